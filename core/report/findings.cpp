#include "report/findings.hpp"

#include "report/cautions.hpp"

namespace lackfit {
namespace {

GroupTable tableOf(Groups groups, Family family, double alpha) {
  GroupTable table{std::move(groups)};
  if (family != Family::binary) return table;
  for (const Group& group : table.groups.list) {
    table.intervals.push_back(clopperPearson(group.totals.events, group.totals.trials, alpha));
  }
  return table;
}

Calibration calibrationOfTable(const Blocks& blocks, double alpha) {
  Calibration calibration = noCalibration(
      blocks,
      inapplicable(
          "It needs each row's prediction, and a finished table has only the groups' totals."));
  calibration.measures.oeRatio = oeRatio(blocks.all(), alpha);
  return calibration;
}

}  // namespace

Method methodOf(const Candidate& candidate, const Options& options) {
  const Sample& sample = *candidate.sample;
  GroupingRequest classic{groupsFor(options, sample), options.grouping, options.binEps,
                          sample.classes};
  if (!classic.rule && isSurvey(sample)) classic.rule = Grouping::stata;
  if (sample.classes) classic.rule = Grouping::column;
  if (candidate.kind == ModelKind::table) classic.rule = Grouping::table;
  GroupingRequest adjusted = classic;
  adjusted.groups = options.groups;
  GroupingRequest generalized = adjusted;
  generalized.rule = classic.rule.value_or(Grouping::variance);
  const SampleKind kind =
      candidate.fit ? SampleKind::development : options.sample.value_or(SampleKind::development);
  return {kind, {classic, generalized}, adjusted, {kind, options.df, options.dfReduce}};
}

Tests inapplicableTests(ModelKind kind, Family family) {
  const Unavailable needsModel =
      inapplicable("It needs the model's predictors. Fit the model here, with a formula.");
  const Unavailable needsRows = inapplicable("It needs the rows, not only a published statistic.");
  const Unavailable needsBinary = inapplicable("It is for a binary outcome.");
  Tests tests =
      noTests(family != Family::binary ? needsBinary
                                       : (kind == ModelKind::statistic ? needsRows : needsModel));
  tests.lipsitz = isOrdered(family) ? needsModel : inapplicable("It is for an ordered outcome.");
  tests.archerLemeshow = inapplicable("It is for survey data, with weights, strata or clusters.");
  tests.raoScott = tests.archerLemeshow;
  tests.laiLiu = kind == ModelKind::statistic
                     ? needsRows
                     : inapplicable("It runs only when a number of subsamples is given.");
  return tests;
}

Findings findingsOf(const Part& part, ModelKind kind, const Method& method,
                    const Options& options) {
  const Family family = part.data.outcomes.family;
  const Blocks& blocks = part.data.blocks;
  Findings findings{inapplicableTests(kind, family),
                    noMeasures(inapplicable(
                        "It is for a binary outcome. Each level has its own calibration plot."))};
  GroupingRequest request = method.groupings.classic;
  request.classes = part.classes;
  const GroupTable& table =
      findings.table.emplace(tableOf(formGroups(part.data, request), family, options.alpha));
  setClassicTests(findings.tests, hosmerLemeshow(table.groups, family, method.df),
                  blocks.all().trials, options.tolerance, options.alpha);
  if (family != Family::binary) return findings;

  const CalibrationRequest wanted{method.sample, options.smooth, options.alpha};
  const Calibration& calibration = part.calibration.get(wanted, [&] {
    return kind == ModelKind::table ? calibrationOfTable(blocks, options.alpha)
                                    : calibrationOf(blocks, wanted);
  });
  findings.measures = calibration.measures;
  findings.curves = calibration.curves;
  findings.tests.spiegelhalter = calibration.spiegelhalter;
  findings.tests.recalibration = calibration.recalibration;
  findings.tests.belt = calibration.belt;
  return findings;
}

PartReport partReportOf(const Part& part, const Candidate& candidate, const Options& options) {
  Method method = methodOf(candidate, options);
  const bool descriptive = method.sample == SampleKind::development;
  method.sample = SampleKind::external;
  method.df = {SampleKind::external};
  if (const Totals& all = part.data.blocks.all(); options.automaticGroups && all.trials <= largeN) {
    method.groupings.classic.groups = automaticGroups(all.trials, all.events);
  }
  PartReport report{findingsOf(part, ModelKind::predictions, method, options), part.level,
                    part.data.blocks.all()};
  addCautions(report, {.sample = SampleKind::external, .n = report.totals.trials});
  if (descriptive) {
    cautionAll(report.tests,
               "The model was fitted on these rows, which makes a subgroup's tests conservative: "
               "they only describe.");
  }
  return report;
}

}  // namespace lackfit
