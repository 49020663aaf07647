#include "base/wording.hpp"
#include "checks/survival/survival.hpp"

namespace lackfit {

Result<Classification> classifyByHorizon(const Cohort& cohort, double threshold, double alpha) {
  const std::vector<Rows> places =
      placesBy(cohort, 2, [&](const Followed& one) { return one.p >= threshold ? 0 : 1; });
  const std::array sides{riskOf(cohort, places[0]), riskOf(cohort, places[1])};
  // The variance of the log of the ratio of the two sides' sizes.
  double ofSizes = 0;
  for (std::size_t side = 0; side < 2; ++side) {
    if (sides[side].rows > 0 && !sides[side].isKnown)
      return Unavailable{"Nobody on one side of the threshold " + figure(threshold) +
                         " is followed to the horizon."};
    for (const std::uint32_t place : places[side])
      ofSizes += std::pow(cohort.rows[place].weight / sides[side].totals.trials, 2) /
                 cohort.rows[place].count;
  }
  // A count of events or of others, with the variance of the log of its share of its side.
  const auto cellOf = [&](std::size_t side, bool ofEvents) {
    const double share = ofEvents ? sides[side].value : 1 - sides[side].value;
    return TwoSums{share * sides[side].totals.trials, sides[side].variance / (share * share)};
  };
  const auto share = [&](TwoSums right, TwoSums wrong, double variance,
                         const char* why) -> Result<Estimate> {
    if (right.first + wrong.first == 0) return Unavailable{why};
    return estimateOf(
        right.first / (right.first + wrong.first),
        right.first * wrong.first > 0 ? std::optional(std::sqrt(variance)) : std::nullopt,
        {Transform::logit}, alpha, cohort.df);
  };
  const TwoSums hits = cellOf(0, true);
  const TwoSums alarms = cellOf(0, false);
  const TwoSums misses = cellOf(1, true);
  const TwoSums cleared = cellOf(1, false);
  const auto ofOneSide = [](TwoSums a, TwoSums b) {
    return std::pow(std::sqrt(a.second) + std::sqrt(b.second), 2);
  };
  const Totals& all = cohort.all.totals;
  return Classification{
      threshold,
      hits.first,
      alarms.first,
      misses.first,
      cleared.first,
      netBenefit(hits.first, alarms.first, threshold) / all.trials,
      netBenefit(all.events, all.trials - all.events, threshold) / all.trials,
      share(hits, misses, hits.second + misses.second + ofSizes, "There are no events."),
      share(cleared, alarms, cleared.second + alarms.second + ofSizes, "There are no non-events."),
      share(hits, alarms, ofOneSide(hits, alarms), "No prediction reaches this threshold."),
      share(cleared, misses, ofOneSide(cleared, misses),
            "Every prediction reaches this threshold.")};
}

// All the thresholds in one pass. Each unit of weight at risk carries a mass, which an event adds
// to the risk, and which censoring hands on to those who stay.
Result<std::vector<DecisionPoint>> decisionCurveByHorizon(const Cohort& cohort, double top) {
  const Totals& all = cohort.all.totals;
  if (hasOneOutcome(all)) return onlyOneOutcome();
  constexpr std::size_t count = 99;
  std::array<double, count> thresholds{};
  for (std::size_t k = 0; k < count; ++k) thresholds[k] = top * static_cast<double>(k + 1) / 100;
  const auto reachOf = [&](double p) {
    auto reach = static_cast<std::size_t>(std::clamp(100 * p / top, 1.0, 100.0)) - 1;
    while (reach < count && thresholds[reach] <= p) ++reach;
    return reach;
  };
  std::array<double, count + 1> treated{};
  // The place of each threshold's last row.
  std::array<std::size_t, count + 1> last{};
  forEachIndex(cohort.rows.size(), [&](std::size_t i) {
    const std::size_t reach = reachOf(cohort.rows[i].p);
    if (reach == 0) return;
    treated[reach - 1] += cohort.rows[i].weight;
    last[reach - 1] = i;
  });
  for (std::size_t k = count; k-- > 0;) {
    treated[k] += treated[k + 1];
    last[k] = std::max(last[k], last[k + 1]);
  }
  std::array<double, count + 1> atRisk = treated;
  std::array<double, count> mass{};
  std::array<double, count> events{};
  mass.fill(1);
  forEachTile(cohort.rows.size(), [&](RowRange range) {
    for (const Followed& one : std::span(cohort.rows).subspan(range.first, range.count)) {
      if (one.time >= cohort.horizon && one.status == Status::none) return;
      const double weight = one.weight;
      const double hit = one.status == Status::event ? weight : 0;
      const std::size_t reach = reachOf(one.p);
      for (std::size_t k = 0; k < reach && one.status == Status::none; ++k)
        mass[k] *= atRisk[k] / (atRisk[k] - weight);
      for (std::size_t k = 0; k < reach; ++k) {
        events[k] += mass[k] * hit;
        atRisk[k] -= weight;
      }
    }
  });
  std::vector<DecisionPoint> points;
  for (std::size_t k = 0; k < count; ++k) {
    if (treated[k] > 0 && isCensored(cohort.rows[last[k]], cohort.horizon)) break;
    points.push_back({thresholds[k],
                      netBenefit(events[k], treated[k] - events[k], thresholds[k]) / all.trials,
                      netBenefit(all.events, all.trials - all.events, thresholds[k]) / all.trials});
  }
  return points;
}

}  // namespace lackfit
