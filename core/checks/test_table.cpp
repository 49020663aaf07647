#include "checks/test_table.hpp"

#include "base/progress.hpp"
#include "checks/calibration/measures.hpp"
#include "checks/goodness/design_tests.hpp"
#include "checks/model_checks.hpp"
#include "resample/lai_liu.hpp"

namespace lackfit {
namespace {

Result<double> dfOf(const TestInput& in, const DfRule& rule) {
  if (in.groups == nullptr) return degreesOfFreedom(in.options.groups, Family::binary, 2, rule);
  return degreesOfFreedom(in.groups->list.size(), in.rows->data.outcomes.family,
                          in.groups->list[0].observed.size(), rule);
}

Result<Test> classicTest(const TestInput& in) {
  if (in.forced) return forcedTotals();
  if (in.groups != nullptr)
    return hosmerLemeshow(*in.groups, in.rows->data.outcomes.family, in.method.df);
  const Result<double> df = dfOf(in, in.method.df);
  return df ? Result<Test>(chiSquaredTest(in.options.statistic.value_or(0), *df)) : df.why();
}

// The user has not said whether the model was fitted on these rows.
bool isSampleOpen(const TestInput& in) {
  return in.method.sample == SampleKind::development && leavesSampleOpen(in.options) &&
         (in.model == nullptr || !in.model->maximum);
}

std::optional<double> externalDf(const TestInput& in) {
  const Result<double> df = dfOf(in, {SampleKind::external});
  return isSampleOpen(in) && df ? std::optional(*df) : std::nullopt;
}

Result<Test> withReading(Result<Test> test, const TestInput& in) {
  if (const std::optional<double> df = externalDf(in); test && df)
    test->ifExternal = {*df, chiSquaredTest(test->statistic, *df).p.value_or(1)};
  return test;
}

Result<Test> withBootstrap(Result<Test> test, Bootstrapped which, const TestInput& in) {
  if (!test || in.totals == nullptr || !in.totals->contains("bootstrap")) return test;
  if (const Tally& tally = in.totals->at("bootstrap"); runsWith(tally, which) > 0)
    test->bootstrapP = bootstrapP(tally, which);
  return test;
}

Result<Test> largeSampleTest(const TestInput& in) {
  const Tolerance& tolerance = in.options.tolerance;
  Result<Test> test = largeSample(classicTest(in), in.n, tolerance, in.options.alpha);
  if (const std::optional<double> df = externalDf(in); test && df) {
    const double epsilon0 = tolerance.epsilon0.value_or(borderlineEpsilon(*df, tolerance.n0));
    test->ifExternal = {*df, largeSampleP(test->statistic, *df, in.n, epsilon0)};
  }
  return test;
}

Result<Test> subsampleTest(const TestInput& in) {
  if (in.forced) return forcedTotals();
  if (const auto why = whyNoSubsamples(in.rows->data, in.method.groupings.classic)) return *why;
  return laiLiu(in.totals->at("subsamples"), in.options.subsamples);
}

const std::pair<Groups, Result<Matrix>>& withCovariance(const Model& model,
                                                        const GroupingRequest& request) {
  return model.cache.get(request, [&] {
    const Fitted fit = *fittedOf(model);
    const Groups groups = formGroups(fit.data, request);
    return std::pair(groups, groupCovariance(fit, groups));
  });
}

Result<Test> generalizedTest(const TestInput& in) {
  const auto& [groups, covariance] = withCovariance(*in.model, in.method.groupings.generalized);
  Result<Test> test = withBootstrap(generalized(groups, covariance), generalizedStatistic, in);
  if (!test) return test;
  test->grouping = nameOf(groups.grouping);
  test->figures["groupCount"] = static_cast<double>(groups.list.size());
  return test;
}

Result<Test> raoScottTest(const TestInput& in) {
  GroupingRequest request = in.method.groupings.generalized;
  request.classes = in.rows->classes;
  if (!request.classes) request.rule = Grouping::variance;
  const Design* design = in.model != nullptr ? designOf(*in.model) : nullptr;
  std::optional<Design> standIn;
  if (design == nullptr && in.method.sample != SampleKind::external)
    design = &standIn.emplace(logitDesign(logitsOfRows(*in.rows)));
  const Groups groups = formGroups(in.rows->data, request);
  Result<Test> test = raoScott(*in.rows->sampling, in.rows->data, groups, design);
  if (!test || !isSampleOpen(in)) return test;
  if (const Result<Test> other = raoScott(*in.rows->sampling, in.rows->data, groups, nullptr))
    test->ifExternal = {other->df.value_or(0), other->p.value_or(1)};
  return test;
}

const AddedColumns& addedColumnsOf(const Model& model) {
  return model.cache.get([&] { return addedColumns(*fittedOf(model)); });
}

struct TestSpec {
  std::string_view key;
  unsigned needs = 0;
  // It has one of these.
  Result<Test> (*ofInput)(const TestInput&) = nullptr;
  Result<Test> (*ofFits)(const Calibration&, SampleKind) = nullptr;
};

constexpr unsigned ofCounts = Need::risks | Need::counts;
constexpr unsigned grouped = Need::risks | Need::independent;
constexpr unsigned ungrouped = grouped | Need::binary | Need::rows | Need::rowByRow;
constexpr unsigned ofModel =
    grouped | Need::binary | Need::rows | Need::predictors | Need::unpenalised;

// wasm/api/test_table.ts has their names and explanations.
const std::vector<TestSpec>& testTable() {
  using In = const TestInput&;
  using Fits = const Calibration&;
  static const std::vector<TestSpec> table{
      {"hosmerLemeshow", ofCounts,
       [](In in) { return withBootstrap(withReading(classicTest(in), in), classicStatistic, in); }},
      {"largeSample", ofCounts, largeSampleTest},
      {"yu", grouped, [](In in) { return yu(classicTest(in), in.n, in.options.alpha); }},
      {"laiLiu", grouped | Need::rows | Need::subsamples, subsampleTest},
      {"generalized", ofModel, generalizedTest},
      {"adjusted", ofModel,
       [](In in) {
         return std::apply(adjusted, withCovariance(*in.model, in.method.adjustedGrouping));
       }},
      {"pearson", ofModel,
       [](In in) {
         return withBootstrap(patternTestsOf(*in.model).pearson, pearsonStatistic, in);
       }},
      {"deviance", ofModel,
       [](In in) {
         return withBootstrap(patternTestsOf(*in.model).deviance, devianceStatistic, in);
       }},
      {"stukel", ofModel, [](In in) { return stukel(addedColumnsOf(*in.model)); }},
      {"sumOfSquares", ofModel, [](In in) { return sumOfSquares(addedColumnsOf(*in.model)); }},
      {"spiegelhalter", ungrouped | Need::external, nullptr,
       [](Fits fits, SampleKind) { return spiegelhalter(fits.blocks); }},
      {"recalibration", ungrouped | Need::external, nullptr,
       [](Fits fits, SampleKind) { return recalibrationTest(fits); }},
      {"belt", ungrouped | Need::unpenalised | Need::ordinaryFit, nullptr,
       [](Fits fits, SampleKind sample) { return belt(fits.logits, fits.line, sample); }},
      {"lipsitz", grouped | Need::ordered | Need::predictors,
       [](In in) { return lipsitz(*fittedOf(*in.model), *in.groups); }},
      {"brant", grouped | Need::cumulative | Need::predictors,
       [](In in) { return in.model->cache.get([&] { return brant(*fittedOf(*in.model)); }); }},
      {"archerLemeshow", Need::risks | Need::design,
       [](In in) { return archerLemeshow(*in.rows->sampling, in.rows->data, *in.groups); }},
      {"raoScott", Need::risks | Need::design, raoScottTest},
      {"namDAgostino", Need::risks | Need::timed,
       [](In in) { return namDAgostino(*in.rows->cohort); }},
      {"defaultLevel", Need::risks | Need::correlated,
       [](In in) { return defaultsOf(*in.model, in.options).level; }},
      {"defaultShape", Need::risks | Need::correlated,
       [](In in) { return defaultsOf(*in.model, in.options).shape; }},
  };
  return table;
}

}  // namespace

Tests testsOf(const TestInput& in, const std::vector<std::string_view>& only) {
  if (in.model != nullptr && isSaturated(*in.model)) return noTests(whyUntestable(*in.model));
  const Stage stage("testing");
  Tests tests;
  for (const TestSpec& spec : testTable()) {
    if (!only.empty() && !contains(only, spec.key)) continue;
    const std::optional<Unavailable> why = in.method.facts.unmet(spec.needs);
    tests[spec.key] =
        why ? *why : (spec.ofInput != nullptr ? spec.ofInput(in) : (*in.ungrouped)[spec.key]);
  }
  return tests;
}

Tests ungroupedTests(const Calibration& fits, const Facts& facts) {
  Tests tests;
  for (const TestSpec& spec : testTable()) {
    if (spec.ofFits != nullptr && facts.meets(spec.needs))
      tests[spec.key] = spec.ofFits(
          fits, facts.meets(Need::external) ? SampleKind::external : SampleKind::development);
  }
  return tests;
}

Tests noTests(const Unavailable& why) {
  Tests tests;
  for (const TestSpec& spec : testTable()) tests[spec.key] = why;
  return tests;
}

}  // namespace lackfit
