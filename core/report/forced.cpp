#include "report/forced.hpp"

#include <algorithm>
#include <cmath>

#include "goodness/hosmer_lemeshow.hpp"
#include "model/nesting.hpp"

namespace lackfit {

bool isWithinRounding(const Result<Measure>& measure, double value) {
  return measure && measure->interval &&
         std::abs(measure->estimate - value) <
             0.01 * (measure->interval->upper - measure->interval->lower);
}

bool hasForcedTotals(const Candidate& candidate, const Groups& groups, SampleKind sample) {
  const std::vector<Group>& list = groups.list;
  const auto agrees = [](const Group& group) { return contributionOf(group) < 1e-4; };
  if (!candidate.whole || list.size() < 3 || !std::all_of(list.begin(), list.end(), agrees))
    return false;
  if (const Design* design = designOf(candidate)) {
    return spans(*design, indicatorBasis(membershipOf(groups, candidate.whole->data)));
  }
  return sample == SampleKind::development && groups.grouping == Grouping::column &&
         std::any_of(list.begin(), list.end(),
                     [](const Group& group) { return group.from < group.to; });
}

Unavailable forcedTotals() {
  return {
      "The model's own terms tell these groups apart, so the fit matches each group's total "
      "whether or not the model is right. Let a rule form the groups instead."};
}

void markForcedSubgroups(const Candidate& candidate, ModelReport& model) {
  if (model.sample != SampleKind::development) return;
  const auto isLevel = [](const PartReport& part) {
    return isWithinRounding(part.measures.intercept, 0);
  };
  const bool allLevel = std::all_of(model.subgroups.begin(), model.subgroups.end(), isLevel);
  const Design* design = designOf(candidate);
  for (std::uint32_t level = 0; level < model.subgroups.size(); ++level) {
    PartReport& part = model.subgroups[level];
    if (!isLevel(part)) continue;
    if (design != nullptr ? !spans(*design, indicatorOf(*candidate.sample->subgroups, level))
                          : !allLevel)
      continue;
    Measures& measures = part.measures;
    const bool hasOwnSlope = measures.slope && std::abs(measures.slope->estimate - 1) < 1e-5;
    for (Result<Measure>* measure : {&measures.intercept, &measures.oeRatio}) {
      if (*measure) (*measure)->byConstruction = true;
    }
    for (Result<Measure>* measure : {&measures.slope, &measures.slopeIntercept}) {
      if (*measure) (*measure)->byConstruction = hasOwnSlope;
    }
    part.tests.recalibration =
        Unavailable{"The fit matches this subgroup's total by construction."};
  }
}

}  // namespace lackfit
