#include "checks/survival/survival.hpp"

namespace lackfit {

Result<Linearised> observedRisk(const Evaluation& rows) {
  const HorizonRisk& all = rows.cohort->all;
  return Linearised{
      all.value,
      {},
      all.variance > 0 ? std::optional(std::sqrt(all.variance) / all.value) : std::nullopt};
}

Result<Linearised> timedRatio(const Evaluation& rows) {
  const Totals& all = rows.cohort->all.totals;
  if (all.expected == 0) return Unavailable{"Every prediction is 0, so no events are expected."};
  return Linearised{all.events / all.expected, {}, observedRisk(rows)->se};
}

Result<Test> namDAgostino(const Cohort& cohort) {
  if (cohort.risks.size() < 2) return Unavailable{"It needs two groups or more."};
  double statistic = 0;
  for (const HorizonRisk& risk : cohort.risks) {
    if (risk.variance <= 0)
      return Unavailable{"A group has no event, or only events. Use fewer groups."};
    statistic +=
        std::pow(risk.value - risk.totals.expected / risk.totals.trials, 2) / risk.variance;
  }
  Test test = chiSquaredTest(statistic, static_cast<double>(cohort.risks.size()) - 1);
  test.caution = "This test rejects true predictions too often, so the verdict does not use it.";
  return test;
}

Incidence incidenceOf(const Cohort& cohort) {
  constexpr int steps = 60;
  const std::size_t groups = cohort.risks.size();
  const std::size_t count = groups <= 4 ? groups : 4 - (groups % 4 == 0 ? 0 : 1);
  const auto bandOf = [&](std::size_t group) { return (2 * group + 1) * count / (2 * groups); };
  Incidence incidence{{}, std::vector<Incidence::Band>(count, {{.from = 1}})};
  struct Running {
    double weight = 0;
    double rows = 0;
    double free = 1;
    double risk = 0;
  };
  std::vector<Running> running(count);
  for (std::size_t k = 0; k < groups; ++k) {
    const Group& group = cohort.groups.list[k];
    Group& band = incidence.bands[bandOf(k)].group;
    band = {count == groups ? group.label : std::nullopt, std::min(band.from, group.from),
            std::max(band.to, group.to), band.totals += cohort.risks[k].totals};
    running[bandOf(k)].weight = band.totals.trials;
    running[bandOf(k)].rows += cohort.risks[k].rows;
  }
  std::size_t next = 0;
  const auto passWhile = [&](const auto& isDue) {
    for (; next < cohort.rows.size() && isDue(cohort.rows[next].time); ++next) {
      if (cohort.groupOf[next] == noLevel) continue;
      const Followed& one = cohort.rows[next];
      Running& own = running[bandOf(cohort.groupOf[next])];
      const double share = one.weight / std::max(own.weight, one.weight);
      if (one.status == Status::event) own.risk += own.free * share;
      if (one.status != Status::none) own.free *= 1 - share;
      own.weight -= one.weight;
      own.rows -= one.count;
    }
  };
  for (int step = 0; step <= steps; ++step) {
    const double time =
        incidence.times.emplace_back(step < steps ? cohort.horizon * step / steps : cohort.horizon);
    passWhile([&](double own) { return own < time; });
    for (std::size_t k = 0; k < count; ++k) incidence.bands[k].atRisk.push_back(running[k].rows);
    passWhile([&](double own) { return own <= time; });
    for (std::size_t k = 0; k < count; ++k)
      incidence.bands[k].risks.push_back(std::min(1.0, running[k].risk));
  }
  return incidence;
}

}  // namespace lackfit
