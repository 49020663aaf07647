#include "report/results.hpp"

#include "report/cautions.hpp"
#include "report/forced.hpp"
#include "report/group_table.hpp"

namespace lackfit {
namespace {

GroupTable tableOf(const Subset& rows, const Method& method, const Survey* survey,
                   const Options& options) {
  GroupingRequest request = method.groupings.classic;
  request.classes = rows.classes;
  return groupTableOf(rows.data, formGroups(rows.data, request), survey, options.alpha);
}

Calibration calibrationOfTable(const Blocks& blocks, double alpha) {
  Calibration calibration = noCalibration(
      blocks,
      inapplicable(
          "It needs each row's prediction, and a finished table has only the groups' totals."));
  calibration.measures.oeRatio = oeRatio(blocks.all(), alpha);
  return calibration;
}

// Only the curves hold under a survey design, and not their band.
Calibration weightedCalibration(const Blocks& blocks, const CalibrationRequest& request) {
  Calibration weighted = noCalibration(blocks, invalidForSurveys());
  Curves plain = curvesOf(blocks, request);
  weighted.curves.isotonic = std::move(plain.isotonic);
  weighted.curves.calibration = std::move(plain.calibration);
  if (weighted.curves.calibration) {
    for (CurvePoint& point : weighted.curves.calibration->points) point.band.reset();
  }
  return weighted;
}

Result<Measure> expectedCalibrationError(const GroupTable& table, double n) {
  if (table.weighted) return invalidForSurveys();
  if (table.forced) return forcedTotals();
  double gaps = 0;
  for (const Group& group : table.groups.list) gaps += std::abs(excessOf(group.totals));
  return Measure{gaps / n};
}

Method methodOn(const Subset& subset, const Model& model, const Options& options) {
  Method method = methodOf(model, options);
  method.sample = SampleKind::external;
  method.df = {SampleKind::external};
  if (const Totals& all = subset.data.blocks.all();
      options.automaticGroups && all.trials <= largeN) {
    method.groupings.classic.groups = automaticGroups(all.trials, all.events);
  }
  return method;
}

}  // namespace

Results resultsOf(const Subset& rows, TestInput input) {
  const Options& options = input.options;
  Results results{.measures = noMeasures(inapplicable(
                      "It is for a binary outcome. Each level has its own calibration plot.")),
                  .table = tableOf(rows, input.method, input.survey, options)};
  input.family = rows.data.outcomes.family;
  input.n = rows.data.blocks.all().trials;
  input.data = &rows.data;
  input.groups = &results.table->groups;
  input.forced =
      input.model != nullptr && hasForcedTotals(*input.model, *input.groups, input.method.sample);
  results.table->forced = input.forced;
  if (input.family == Family::binary) {
    const CalibrationRequest request{input.method.sample, options.smooth, options.alpha};
    input.calibration = &rows.calibration.get(request, [&] {
      if (input.survey != nullptr) return weightedCalibration(rows.data.blocks, request);
      return input.groups->grouping == Grouping::table
                 ? calibrationOfTable(rows.data.blocks, options.alpha)
                 : calibrationOf(rows.data.blocks, request);
    });
    results.measures = input.calibration->measures;
    results.curves = input.calibration->curves;
    results.measures.ece = expectedCalibrationError(*results.table, input.n);
  }
  results.tests = testsOf(input);
  return results;
}

SubsetReport subgroupReportOf(const Subset& subgroup, const Model& model, const Options& options) {
  const Method method = methodOn(subgroup, model, options);
  SubsetReport report{resultsOf(subgroup, {options, method}), subgroup.level,
                      subgroup.data.blocks.all(),
                      methodOf(model, options).sample == SampleKind::development};
  addCautions(report, {.sample = SampleKind::external,
                       .n = report.totals.trials,
                       .descriptive = report.descriptive});
  return report;
}

SubsetReport levelReportOf(const Subset& level, const Model& model, const Options& options) {
  const CalibrationRequest request{SampleKind::external, options.smooth, options.alpha};
  return {
      {.table = tableOf(level, methodOn(level, model, options), nullptr, options),
       .curves = level.curves.get(request, [&] { return curvesOf(level.data.blocks, request); })},
      level.level,
      level.data.blocks.all()};
}

}  // namespace lackfit
