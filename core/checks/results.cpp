#include "checks/model_checks.hpp"

#include <tuple>

#include "base/progress.hpp"
#include "checks/calibration/measures.hpp"
#include "checks/measure_table.hpp"

namespace lackfit {
namespace {

GroupTable tableOf(const Evaluation& rows, const Method& method, const Options& options) {
  if (const Cohort* cohort = rows.cohort.get()) {
    GroupTable table = groupTableOf(rows.data, cohort->groups, nullptr, options.alpha);
    for (std::size_t k = 0; k < table.rows.size(); ++k) table.rows[k].rows = cohort->risks[k].rows;
    return table;
  }
  GroupingRequest request = method.groupings.classic;
  request.classes = rows.classes;
  return groupTableOf(rows.data, formGroups(rows.data, request), rows.sampling.get(),
                      options.alpha);
}

// Over several periods, a group has no test of its own.
void allowForEconomy(GroupTable& table, double correlation, bool isOnePeriod, double alpha) {
  for (std::size_t k = 0; k < table.rows.size(); ++k) {
    GroupTable::Row& row = table.rows[k];
    if (isOnePeriod) row.vasicekP = vasicekP(table.groups.list[k].totals, correlation);
    row.mark = row.vasicekP.value_or(1) < alpha ? 1 : 0;
  }
}

// All that does not depend on the groups.
Results ungroupedResults(const Evaluation& rows, const Facts& facts, const Options& options,
                         bool isTested = true) {
  const Stage stage("calibrating");
  if (const std::optional<Unavailable> why =
          facts.unmet(Need::risks | Need::binary | Need::rowByRow)) {
    Results results{{}, measuresOf(&rows, nullptr, facts, options.alpha)};
    if (facts.meets(Need::risks | Need::binary)) results.curves = noCurves(rows.data.blocks, *why);
    if (!facts.meets(Need::binary)) {
      const auto [brier, logLoss] = lossesOverLevels(rows.data);
      results.measures["brier"] =
          estimateOf(brier, {Transform::log, {0, 2}}, nullptr, {}, options.alpha);
      results.measures["logLoss"] =
          estimateOf(logLoss, metricOf("logLoss"), nullptr, {}, options.alpha);
    }
    return results;
  }
  Calibration fits = calibrationOf(rows, options.smooth, options.alpha);
  if (rows.cohort)
    fits.curves.decision = decisionCurveByHorizon(*rows.cohort, fits.curves.histogram.top);
  const Result<Test> refit = recalibrationTest(fits);
  return {isTested ? ungroupedTests(fits, facts) : Tests(),
          measuresOf(&rows, &fits, facts, options.alpha),
          {},
          fits.curves,
          refit ? std::optional(refit->statistic) : std::nullopt};
}

Result<Estimate> expectedCalibrationError(const GroupTable& table, double n) {
  if (table.forced) return forcedTotals();
  double gaps = 0;
  for (const Group& group : table.groups.list) gaps += std::abs(excessOf(group.totals));
  return Estimate{gaps / n};
}

Method methodOn(const Evaluation& subset, const Model& model, const Options& options) {
  Method method = methodOf(model, options);
  method.sample = SampleKind::external;
  method.df = {SampleKind::external};
  method.facts = method.facts.with(Need::external | Need::unpenalised | Need::ordinaryFit, true)
                     .with(Need::predictors | Need::subsamples | Need::correlated, false);
  if (const Totals& all = subset.data.blocks.all();
      options.automaticGroups && all.trials <= largeN) {
    method.groupings.classic.groups = automaticGroups(all.trials, all.events);
  }
  return method;
}

}  // namespace

Results resultsOf(TestInput input) {
  const Options& options = input.options;
  const Facts& facts = input.method.facts;
  if (input.rows == nullptr)
    return {testsOf(input), measuresOf(nullptr, nullptr, facts, options.alpha)};
  const Evaluation& rows = *input.rows;
  const Results& kept =
      rows.cache.get(std::tuple(input.method.sample, options.smooth, options.alpha),
                     [&] { return ungroupedResults(rows, facts, options); });
  Results results = kept;
  input.n = rows.data.blocks.all().trials;
  input.ungrouped = &kept.tests;
  if (facts.meets(Need::risks)) {
    GroupTable& table = results.table.emplace(tableOf(rows, input.method, options));
    input.groups = &table.groups;
    if (rows.cohort) input.n = sizeOf(table);
    if (options.roles.correlation)
      allowForEconomy(table, *options.roles.correlation, input.isOnePeriod, options.alpha);
    table.forced = input.forced =
        input.model != nullptr && hasForcedTotals(*input.model, table.groups, input.method.sample);
    if (facts.meets(Need::binary))
      results.measures["ece"] = expectedCalibrationError(table, input.n);
  }
  results.tests = testsOf(input);
  return results;
}

SubsetReport subgroupReportOf(const Evaluation& subgroup, const Model& model,
                              const Options& options) {
  const Method method = methodOn(subgroup, model, options);
  const Roles& roles = model.dataset->roles;
  SubsetReport report{resultsOf({.options = options,
                                 .method = method,
                                 .rows = &subgroup,
                                 .isOnePeriod = !roles.over || roles.over == roles.by}),
                      subgroup.level, subgroup.data.blocks.all(),
                      methodOf(model, options).sample == SampleKind::development};
  const Sampling* sampling = subgroup.sampling.get();
  report.isSimple =
      !roles.correlation &&
      (sampling == nullptr || (!sampling->weights() && sampling->clusterOfRows().empty()));
  const Totals weighted = subgroup.cohort ? subgroup.cohort->all.totals : report.totals;
  const double risk = weighted.expected / weighted.trials;
  if (subgroup.cohort) {
    const HorizonRisk& all = subgroup.cohort->all;
    report.totals = {all.rows, all.events, risk * all.rows};
  } else if (sampling != nullptr && sampling->weights()) {
    const Outcomes& counts = sampling->counts();
    const TwoSums sums = sumOver(rowsOf(counts), [&](std::size_t row) {
      return TwoSums{trialsOf(counts, row), (*counts.counts[0])[row]};
    });
    report.totals = {sums.first, sums.second, risk * sums.first};
  }
  return report;
}

SubsetReport levelReportOf(const Evaluation& level, const Model& model, const Options& options) {
  const Method method = methodOf(model, options);
  SubsetReport report{level.cache.get(std::tuple(method.sample, options.smooth, options.alpha),
                                      [&] {
                                        return ungroupedResults(
                                            level, method.facts.with(Need::binary, true), options,
                                            false);
                                      }),
                      level.level, level.data.blocks.all()};
  report.table = tableOf(level, methodOn(level, model, options), options);
  report.measures["ece"] = expectedCalibrationError(*report.table, report.totals.trials);
  return report;
}

}  // namespace lackfit
