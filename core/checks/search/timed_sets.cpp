#include "checks/search/candidates.hpp"
#include "checks/search/score_tests.hpp"
#include "fit/fit.hpp"
#include "numeric/logistic.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {
namespace {

// As a finished table. A group that is predicted 0 or 1 has no log-odds.
Base baseOfGroups(const Groups& groups) {
  std::array<std::vector<double>, 3> columns;
  for (const Group& group : groups.list) {
    const double p = group.totals.expected / group.totals.trials;
    const bool counts = p > 0 && p < 1;
    columns[0].push_back(counts ? group.totals.trials : 0);
    columns[1].push_back(counts ? group.totals.events : 0);
    columns[2].push_back(counts ? p : 0.5);
  }
  return {{.trials = shared(columns[0]), .counts = {shared(columns[1])}}, shared(columns[2])};
}

// By place, after the groups' intercept and slope; or as they are, if those cannot be had.
std::vector<double> recalibrated(const Cohort& cohort, const Base& groups) {
  const Design line = logitDesign(logitsOf(*groups.probabilities));
  const Maximum maximum = fitModel(line, groups.outcomes);
  const bool isFitted = maximum.status == FitStatus::converged && line.rank() == 2;
  const Vector ab = isFitted ? Vector(product(line.toOriginal(), maximum.estimate)) : Vector();
  return eachOf(cohort.rows, [&](const Followed& one) {
    return isFitted && isUncertain(one.p) ? logistic(ab[0] + ab[1] * logitOf(one.p)) : one.p;
  });
}

// `risks` are by place; without any, the predictions serve.
void addTimedSet(CandidateList& list, Candidate set, const Cohort& cohort, const Rows& places,
                 const std::vector<double>& risks) {
  const HorizonRisk risk = riskOf(cohort, places);
  const double fewest = set.kind == FaultKind::level ? 1 : fewestInSet;
  if (risk.rows < fewest || (fewest > 1 && cohort.all.rows - risk.rows < fewest)) return;
  double p = risks.empty() ? risk.totals.expected / risk.totals.trials : 0;
  for (std::size_t i = 0; i < places.size() && !risks.empty(); ++i)
    p += cohort.rows[places[i]].weight * risks[places[i]] / risk.totals.trials;
  if (risk.followed < fewestFollowed || !(p > 0 && p < 1)) {
    ++list.unchecked;
    return;
  }
  const double variance = risk.size * p * (1 - p);
  set.knownScore = {{std::pow(risk.size * (risk.value - p), 2) / variance, 1}, variance};
  set.knownDrop =
      2 * risk.size * (devianceTerm(risk.value, p) + devianceTerm(1 - risk.value, 1 - p));
  list.candidates.push_back(std::move(set));
}

}  // namespace

CandidateList timedCandidates(const Cohort& cohort, const std::vector<Grouped>& groupings,
                              const std::vector<Probe>& probes,
                              const std::optional<Timeline>& timeline) {
  CandidateList list = noCandidates(baseOfGroups(cohort.groups));
  addRecalibration(list, std::nullopt);
  ScoreTest line = scoreTests(list, {})[0];
  // Its tolerance is that of the table's own size.
  line.variance = 0;
  for (const HorizonRisk& risk : cohort.risks)
    line.variance = line.variance.value_or(0) + risk.size / 4;
  list.candidates[0].knownScore = line;
  for (const Grouped& grouping : groupings) {
    CandidateList levels = noCandidates(list.base);
    addLevels(levels, grouping);
    const std::vector<Rows> places =
        placesBy(cohort, levels.candidates.size(),
                 [&](const Followed& one) { return grouping.factor.factor->codes[one.row]; });
    for (std::size_t level = 0; level < places.size(); ++level)
      addTimedSet(list, std::move(levels.candidates[level]), cohort, places[level], {});
  }
  if (probes.empty() && !timeline) return list;
  const std::vector<double> risks = recalibrated(cohort, list.base);
  const auto add = [&](const Candidate& set) {
    const auto sideOf = [&](const Followed& one) { return isInside(set, one.row) ? 0 : 1; };
    addTimedSet(list, set, cohort, placesBy(cohort, 1, sideOf)[0], risks);
  };
  for (const Probe& probe : probes) {
    for (const Condition& condition : conditionsOf(*probe.column))
      add(pocketOf({condition}, probes));
  }
  for (std::size_t period = 1; timeline && period < timeline->periods->labels.size(); ++period)
    add(driftOf(*timeline, Drift::step, period, timeline->periods->labels.size() - 1));
  return list;
}

}  // namespace lackfit
