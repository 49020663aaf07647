#include "checks/model_checks.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Far nearer to the value than chance would bring it.
bool isWithinRounding(const Result<Estimate>& measure, double value) {
  return measure && measure->interval &&
         std::abs(measure->estimate - value) <
             0.01 * (measure->interval->upper - measure->interval->lower);
}

void mark(Measures& measures, bool level, bool slope) {
  for (auto& [key, measure] : measures) {
    if (measure && isAmong(key, "intercept oeRatio")) measure->byConstruction = level;
    if (measure && isAmong(key, "slope slopeIntercept")) measure->byConstruction = slope;
  }
}

}  // namespace

bool hasForcedTotals(const Model& model, const Groups& groups, SampleKind sample) {
  const std::vector<Group>& list = groups.list;
  const auto agrees = [](const Group& group) { return contributionOf(group) < 1e-4; };
  // A penalty moves each total a little, which is no evidence either.
  if (!model.whole || list.size() < 3 ||
      !(model.spec.estimator.isPenalised() || allOf(list, agrees)))
    return false;
  if (const Design* design = designOf(model))
    return spans(*design, indicatorBasis(membershipOf(groups, model.whole->data)));
  return sample == SampleKind::development && groups.grouping == Grouping::column &&
         anyOf(list, [](const Group& group) { return group.from < group.to; });
}

Unavailable forcedTotals() {
  return {
      "The model's own terms tell these groups apart, so the fit matches each group's total "
      "whether or not the model is right. Let a rule form the groups instead."};
}

// A logistic fit with an intercept has intercept 0 on its own rows, and without an offset slope 1.
void markByConstruction(const Model& model, ModelReport& report) {
  if (report.sample != SampleKind::development || model.spec.estimator.isPenalised()) return;
  const Design* design = designOf(model);
  const Measures& whole = report.measures;
  const bool level = design != nullptr ? matchesTotal(model)
                                       : isWithinRounding(whole["intercept"], 0) &&
                                             isWithinRounding(whole["slope"], 1);
  mark(report.measures, level, level && (design == nullptr || !design->matrix().offset));

  const auto isLevel = [](const SubsetReport& one) {
    return isWithinRounding(one.measures["intercept"], 0);
  };
  for (SubsetReport& outcome : report.outcomes)
    mark(outcome.measures, isLevel(outcome), isWithinRounding(outcome.measures["slope"], 1));
  const bool allLevel = allOf(report.subgroups, isLevel);
  for (std::uint32_t k = 0; k < report.subgroups.size(); ++k) {
    SubsetReport& subgroup = report.subgroups[k];
    if (!isLevel(subgroup)) continue;
    if (design != nullptr ? !spans(*design, indicatorOf(*model.dataset->subgroups, k)) : !allLevel)
      continue;
    const Result<Estimate>& slope = subgroup.measures["slope"];
    mark(subgroup.measures, true, slope && std::abs(slope->estimate - 1) < 1e-5);
    subgroup.tests["recalibration"] =
        Unavailable{"The fit matches this subgroup's total by construction."};
  }
}

}  // namespace lackfit
