#include "options/options.hpp"

#include "base/wording.hpp"
#include "sample/score.hpp"

namespace lackfit {
namespace {

void checkPublished(const Options& options) {
  refuseOptionIf(!options.statistic || !options.n,
                 "A published statistic needs both its value (statistic) and the number of rows "
                 "behind it (n).");
  const Roles& roles = options.roles;
  refuseIf(
      roles.outcome || !roles.prob.empty() || !roles.equations.empty() || roles.where ||
          roles.risks || !options.formulas.empty() || hasDesign(roles) || roles.by ||
          roles.groupBy || roles.freq || roles.trials || roles.imputation || roles.time ||
          roles.over || roles.correlation || !roles.across.empty(),
      "A published statistic takes the place of a table, so it goes with no columns or formula.",
      "Analyse the table", {"statistic", "n"});
  refuseIf(options.automaticGroups,
           "A published statistic needs the number of groups that it was computed on.",
           "Use 10 groups", {"groups"});
  if (const auto groups = static_cast<double>(options.groups); *options.n < groups)
    refuse("conflicting-options", counted(*options.n, "observation") + " cannot form " +
                                      counted(groups, "group") +
                                      ". N is the number of rows on which the test was run.");
  refuseIf(options.bootstrap + options.subsamples > 0,
           "Resampling needs the rows, which a published statistic does not have.",
           "Do not resample", {"bootstrap", "subsamples"});
  refuseIf(roles.family != Family::binary && !options.df,
           "With more than two outcomes, a published statistic needs its degrees of freedom (df).",
           "Take the outcome as binary", {"family"});
}

void checkGrouping(const Options& options) {
  const Roles& roles = options.roles;
  const auto asks = [&](Grouping rule) { return options.grouping == rule; };
  refuseIf((roles.groupBy || roles.expected || roles.risks) && (options.grouping || options.binEps),
           "The file already says which rows form each group, so there is no rule to apply.",
           "Use the file's groups", {"grouping", "binEps"});
  refuseIf(roles.family != Family::binary &&
               (asks(Grouping::variance) || (asks(Grouping::width) && isOrdered(roles.family))),
           "The rule \"" + std::string(nameOf(options.grouping.value_or(Grouping::quantile))) +
               "\" has no meaning for this outcome's score. Use quantile, stata, sas or spss.",
           "Use the default rule", {"grouping"});
  refuseIf(hasDesign(roles) && (asks(Grouping::quantile) || asks(Grouping::sas) ||
                                asks(Grouping::spss) || asks(Grouping::variance)),
           "That grouping rule counts rows, and with weights, strata or clusters the groups follow "
           "the weights. Use stata or width.",
           "Group by the weights", {"grouping"});
}

void checkEquationsAndRisks(const Options& options) {
  const Roles& roles = options.roles;
  const bool hasEquations = !roles.equations.empty();
  refuseIf(hasEquations && roles.family != Family::binary,
           "An equation gives the risk of one event, so its outcome must be binary.",
           "Take the outcome as binary", {"family"});
  refuseIf(hasEquations && roles.expected,
           "Expected counts take the place of an equation, so give only one of these.",
           "Do without expected counts", {"expected"});
  refuseIf(
      roles.risks && (roles.prob.size() != 1 || roles.family != Family::binary),
      "Risks belong to one points score for a binary outcome. Name its column as the predictions.",
      "Do without the risks", {"risks"});
}

void checkFitting(const Options& options) {
  const bool fitting = !options.formulas.empty();
  const bool binary = options.roles.family == Family::binary;
  refuseIf(options.firth && !fitting,
           "Firth's penalty is a way to fit a model, so it needs a formula.",
           "Do without the penalty", {"firth"});
  refuseIf(options.firth && (!binary || hasDesign(options.roles)),
           "Firth's fit is for a binary outcome with no weights, strata or clusters.",
           "Use the ordinary fit", {"firth"});
  refuseIf(options.validate > 0 && !fitting,
           "Correcting for overfitting refits the model in each run, so it needs a formula. "
           "Predictions for external rows need no correction.",
           "Do without the correction", {"validate"});
}

void checkFollowUp(const Options& options) {
  const Roles& roles = options.roles;
  const std::vector<std::string> all{"time", "horizon", "competing", "censoring"};
  const std::string without = "Do without follow-up times";
  refuseIf(!roles.time && (roles.horizon || !roles.competing.empty()),
           "A horizon and competing events need the column of follow-up times (time).", without,
           all);
  if (!roles.time) return;
  refuseIf(!options.formulas.empty(),
           "No model is fitted to follow-up times, so time does not go with a formula. Give the "
           "model's predicted risks, or its equation.",
           "Do without the formula", {"formula", "firth", "validate"});
  if (!roles.horizon)
    refuse("horizon-needed",
           "Give the horizon: the time by which the risks are predicted, in the unit of " +
               inQuotes(*roles.time) + ".",
           {removing(without, {"time", "competing", "censoring"})});
  if (roles.cluster)
    refuse("conflicting-options",
           "Follow-up times (time) cannot be combined with clusters (cluster). Assess each cluster "
           "as a subgroup, and their figures are pooled.",
           {{"Take the clusters as subgroups", {{"cluster", {}}, {"by", *roles.cluster}}},
            removing("Take the rows as independent", {"cluster"})});
  refuseIf(roles.trials || roles.expected || roles.family != Family::binary,
           "With follow-up times (time), each row has one status: they do not go with trials, "
           "expected counts or another family.",
           without, all);
  refuseIf(options.bootstrap + options.subsamples > 0,
           "The bootstrap and the subsamples do not go with follow-up times (time).",
           "Do not resample", {"bootstrap", "subsamples"});
}

void checkSearches(const Options& options) {
  const Roles& roles = options.roles;
  refuseIf(
      (!roles.across.empty() || roles.over || roles.correlation) && roles.family != Family::binary,
      "Other columns (across), periods (over) and a correlation are only for the binary "
      "family.",
      "Do without them", {"across", "over", "correlation"});
  refuseIf(!roles.across.empty() && (options.search == Switch::off || options.firth),
           std::string("Other columns (across) are checked by the search, which ") +
               (options.firth ? "does not go with Firth's penalty (firth)." : "is turned off."),
           "Do not search other columns", {"across"});
  for (const auto& [isGiven, name] : {std::pair{!options.formulas.empty(), "a formula"},
                                      {hasDesign(roles), "a weight, strata or a cluster"},
                                      {roles.time.has_value(), "follow-up times (time)"},
                                      {roles.imputation.has_value(), "an imputation"},
                                      {!roles.across.empty(), "other columns (across)"},
                                      {options.bootstrap > 0, "the bootstrap"}})
    refuseIf(isGiven && roles.correlation,
             "A correlation of defaults does not go with " + std::string(name) + ".",
             "Do without the correlation", {"correlation"});
  refuseIf((roles.time || roles.correlation) && options.sample == SampleKind::development,
           "With follow-up times (time) or a correlation, the sample is always taken as external.",
           "Treat the rows as external", {"sample"});
}

}  // namespace

Facts factsOf(const Options& options, const Roles* used) {
  const Roles& roles = used != nullptr ? *used : options.roles;
  const bool binary = roles.family == Family::binary;
  return Facts()
      .with(Need::risks, roles.risks != noRisks || !roles.equations.empty() || roles.fitting)
      .with(Need::timed, roles.time.has_value())
      .with(Need::untimed, !roles.time)
      .with(Need::correlated, roles.correlation.has_value())
      .with(Need::uncorrelated, !roles.correlation)
      .with(Need::independent, !hasDesign(roles) && !roles.time)
      .with(Need::counts, !hasDesign(roles) || roles.time)
      .with(Need::design, hasDesign(roles) && !roles.time)
      .with(Need::plainTimes, !hasDesign(roles) && roles.competing.empty())
      .with(Need::binary, binary)
      .with(Need::ordered, isOrdered(roles.family))
      .with(Need::cumulative, roles.family == Family::ordinal)
      .with(Need::rows, used != nullptr)
      .with(Need::rowByRow, !roles.expected)
      .with(Need::unpenalised | Need::ordinaryFit, true)
      .with(Need::subsamples, options.subsamples > 0)
      .with(Need::predictions, !roles.prob.empty() || !roles.equations.empty())
      .with(Need::ruleForGroups, !roles.groupBy && !roles.expected && !roles.risks)
      .with(Need::levels, !roles.trials && !(binary && options.roles.event))
      .with(Need::referenceLevel, !isOrdered(roles.family))
      .with(Need::openDf, !options.df)
      .with(Need::draws, options.bootstrap + options.subsamples + options.validate > 0);
}

void checkOptions(const Options& options) {
  if (isPublished(options)) checkPublished(options);
  checkGrouping(options);
  checkEquationsAndRisks(options);
  checkFitting(options);
  checkFollowUp(options);
  checkSearches(options);
  const Roles& roles = options.roles;
  const bool fitting = !options.formulas.empty();
  const bool binary = roles.family == Family::binary;
  refuseIf(fitting && roles.prob.empty() && roles.equations.empty() &&
               options.sample == SampleKind::external,
           "A formula is fitted on these rows, so they cannot be external to it. To validate a "
           "model from elsewhere, give its predictions or its equation.",
           "Treat the rows as development data", {"sample"});
  refuseIf(fitting && roles.expected, "A finished table of groups has no rows to fit a formula to.",
           "Test the table", {"formula"});
  refuseIf(hasDesign(roles) && !binary,
           "Weights, strata and clusters can be allowed for only with a binary outcome.",
           "Do without them", {"weight", "strata", "cluster"});
  refuseIf(hasDesign(roles) && roles.expected, "A finished table of groups has no rows to weight.",
           "Do without weights, strata and clusters", {"weight", "strata", "cluster"});
  refuseIf(roles.imputation && roles.expected, "A finished table of groups has no imputed copies.",
           "Test the table", {"imputation"});
  refuseIf(roles.by && (!binary || roles.expected),
           "Subgroups can be assessed only for a binary outcome, given row by row.",
           "Leave out the subgroups", {"by"});
}

std::size_t groupsFor(const Options& options, const Dataset& dataset) {
  if (!options.automaticGroups || dataset.n > largeN) return options.groups;
  return automaticGroups(dataset.n,
                         *std::min_element(dataset.levelTotals.begin(), dataset.levelTotals.end()));
}

}  // namespace lackfit
