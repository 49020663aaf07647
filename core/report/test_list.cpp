#include "report/test_list.hpp"

#include <algorithm>

#include "base/progress.hpp"
#include "goodness/generalized.hpp"
#include "goodness/group_covariance.hpp"
#include "goodness/lipsitz.hpp"
#include "goodness/rao_scott.hpp"
#include "goodness/stukel.hpp"
#include "goodness/sum_of_squares.hpp"
#include "goodness/yu.hpp"
#include "report/forced.hpp"
#include "report/notes.hpp"
#include "resample/lai_liu.hpp"

namespace lackfit {
namespace {

enum Need {
  independent,
  survey,
  rows,
  binary,
  ordered,
  cumulative,
  predictors,
  unpenalised,
  ordinaryFit,
  subsamples
};

std::optional<Unavailable> unmet(Need need, const TestInput& in) {
  const auto unless = [](bool met, Unavailable why) {
    return met ? std::nullopt : std::optional(std::move(why));
  };
  const Design* design = in.model != nullptr ? designOf(*in.model) : nullptr;
  switch (need) {
    case Need::independent:
      return unless(in.survey == nullptr, invalidForSurveys());
    case Need::survey:
      return unless(in.survey != nullptr,
                    inapplicable("It is for survey data, with weights, strata or clusters."));
    case Need::rows:
      return unless(in.data != nullptr,
                    inapplicable("It needs the rows, not only a published statistic."));
    case Need::binary:
      return unless(in.family == Family::binary, inapplicable("It is for a binary outcome."));
    case Need::ordered:
      return unless(isOrdered(in.family), inapplicable("It is for an ordered outcome."));
    case Need::cumulative:
      return unless(in.family == Family::ordinal,
                    inapplicable("It is for a cumulative-logit model."));
    case Need::unpenalised:
      return unless(in.model == nullptr || !in.model->spec.firth, invalidForFirth());
    case Need::predictors:
      return unless(
          design != nullptr,
          inapplicable("It needs the model's predictors. Fit the model here, with a formula."));
    case Need::ordinaryFit:
      return unless(
          design == nullptr || (matchesTotal(*in.model) && !design->matrix().offset),
          {"On its own rows, this test holds only for a model with an intercept and no offset."});
    case Need::subsamples:
      return unless(in.totals != nullptr && in.options.subsamples > 0,
                    inapplicable("It runs only when a number of subsamples is given."));
  }
  return std::nullopt;
}

std::optional<Unavailable> firstUnmet(std::initializer_list<Need> needs, const TestInput& in) {
  for (const Need need : needs) {
    if (std::optional<Unavailable> why = unmet(need, in)) return why;
  }
  return std::nullopt;
}

std::string_view keyOf(const Tests& tests, const void* result) {
  std::string_view key;
  forEachTest(tests,
              [&](std::string_view own, const auto& test) { key = &test == result ? own : key; });
  return key;
}

Result<double> dfOf(const TestInput& in, const DfRule& rule) {
  if (in.groups == nullptr) return degreesOfFreedom(in.options.groups, Family::binary, 2, rule);
  return degreesOfFreedom(in.groups->list.size(), in.family, in.groups->list[0].observed.size(),
                          rule);
}

Result<Test> classicTest(const TestInput& in) {
  if (in.forced) return forcedTotals();
  if (in.groups != nullptr) return hosmerLemeshow(*in.groups, in.family, in.method.df);
  const Result<double> df = dfOf(in, in.method.df);
  return df ? Result<Test>(chiSquaredTest(in.options.statistic.value_or(0), *df)) : df.why();
}

// The df for external data, while the user has not said whether these are.
std::optional<double> externalDf(const TestInput& in) {
  const bool isOpen = in.method.sample == SampleKind::development && leavesSampleOpen(in.options) &&
                      (in.model == nullptr || !in.model->maximum);
  const Result<double> df = dfOf(in, {SampleKind::external});
  return isOpen && df ? std::optional(*df) : std::nullopt;
}

Result<Test> withReading(Result<Test> test, const TestInput& in) {
  if (const std::optional<double> df = externalDf(in); test && df) {
    test->ifExternal = {*df, chiSquaredTest(test->statistic, *df).p.value_or(1)};
  }
  return test;
}

Result<Test> withBootstrap(Result<Test> test, Bootstrapped which, const TestInput& in) {
  if (!test || in.totals == nullptr || !in.totals->contains("bootstrap")) return test;
  if (const Tally& tally = in.totals->at("bootstrap"); runsWith(tally, which) > 0)
    test->bootstrapP = bootstrapP(tally, which);
  return test;
}

Result<LargeSampleTest> largeSampleTest(const Result<Test>& classic, const TestInput& in) {
  const Tolerance& tolerance = in.options.tolerance;
  Result<LargeSampleTest> test = largeSample(classic, in.n, tolerance, in.options.alpha);
  if (const std::optional<double> df = externalDf(in); test && df) {
    const double epsilon0 = tolerance.epsilon0.value_or(borderlineEpsilon(*df, tolerance.n0));
    test->ifExternal = {*df, largeSampleP(test->statistic, *df, in.n, epsilon0)};
  }
  return test;
}

Result<RandomizedTest> subsampleTest(const TestInput& in) {
  if (in.forced) return forcedTotals();
  if (const auto why = whyNoSubsamples(*in.data, in.method.groupings.classic)) return *why;
  return laiLiu(in.totals->at("subsamples"), in.options.subsamples);
}

// Of the generalized test's groups and of the adjusted test's, in one pass over X.
const TestInput::Covariances& covariancesOf(const Fitted& fit, const TestInput& in) {
  return in.covariances.get([&] {
    const GroupingRequest& first = in.method.groupings.generalized;
    const GroupingRequest& second = in.method.adjustedGrouping;
    Grouper grouper(fit.data);
    TestInput::Covariances both{{grouper.form(first), grouper.form(second)}, {}};
    if (first == second) {
      both.matrices.fill(groupCovariance(fit, both.groups[0]));
    } else {
      both.matrices = groupCovariances(fit, both.groups[0], both.groups[1]);
    }
    return both;
  });
}

Result<GeneralizedTest> generalizedTest(const Fitted& fit, const TestInput& in) {
  const Groups& groups = covariancesOf(fit, in).groups[0];
  const Result<Test> test = withBootstrap(generalized(groups, covariancesOf(fit, in).matrices[0]),
                                          generalizedStatistic, in);
  if (!test) return test.why();
  return GeneralizedTest{*test, groups.grouping, groups.list.size()};
}

Result<SurveyTest> raoScottTest(const TestInput& in) {
  GroupingRequest request = in.method.groupings.generalized;
  if (!request.classes) request.rule = Grouping::variance;
  const Groups groups = formGroups(*in.data, request);
  if (designOf(*in.model) != nullptr || in.method.sample == SampleKind::external) {
    return raoScott(*in.survey, *in.data, groups, designOf(*in.model));
  }
  const Design standIn = logitDesign(*in.data);
  return raoScott(*in.survey, *in.data, groups, &standIn);
}

}  // namespace

Unavailable invalidForSurveys() {
  return inapplicable(
      "It assumes independent rows of equal weight, which a survey design does not give.");
}

Unavailable invalidForFirth() {
  return inapplicable("It rests on an ordinary fit, and this one is penalised.");
}

Tests testsOf(const TestInput& in, const std::vector<std::string_view>& only) {
  if (in.model != nullptr && isSaturated(*in.model)) return noTests(whyUntestable(*in.model));
  const Stage stage("testing");
  Tests tests;
  const auto run = [&](auto& result, std::initializer_list<Need> needs, const auto& compute) {
    if (!only.empty() && std::find(only.begin(), only.end(), keyOf(tests, &result)) == only.end())
      return;
    if (const std::optional<Unavailable> why = firstUnmet(needs, in)) {
      result = *why;
    } else {
      result = compute();
    }
  };

  const Options& options = in.options;
  const std::optional<Fitted> fit = in.model != nullptr ? fittedOf(*in.model) : std::nullopt;
  const auto columns = [&]() -> const AddedColumns& {
    return in.model->addedColumns.get([&] { return addedColumns(*fit); });
  };
  const Result<Test> classic = classicTest(in);

  run(tests.hosmerLemeshow, {independent},
      [&] { return withBootstrap(withReading(classic, in), classicStatistic, in); });
  run(tests.largeSample, {independent}, [&] { return largeSampleTest(classic, in); });
  run(tests.yu, {independent}, [&] { return yu(classic, in.n, options.alpha); });
  run(tests.laiLiu, {independent, rows, subsamples}, [&] { return subsampleTest(in); });
  run(tests.generalized, {independent, binary, rows, predictors, unpenalised},
      [&] { return generalizedTest(*fit, in); });
  run(tests.adjusted, {independent, binary, rows, predictors, unpenalised}, [&] {
    return adjusted(covariancesOf(*fit, in).groups[1], covariancesOf(*fit, in).matrices[1]);
  });
  run(tests.pearson, {independent, binary, rows, predictors, unpenalised},
      [&] { return withBootstrap(patternTestsOf(*in.model, *fit).pearson, pearsonStatistic, in); });
  run(tests.deviance, {independent, binary, rows, predictors, unpenalised}, [&] {
    return withBootstrap(patternTestsOf(*in.model, *fit).deviance, devianceStatistic, in);
  });
  run(tests.stukel, {independent, binary, rows, predictors, unpenalised},
      [&] { return stukel(columns()); });
  run(tests.sumOfSquares, {independent, binary, rows, predictors, unpenalised},
      [&] { return sumOfSquares(columns()); });
  run(tests.spiegelhalter, {independent, binary, rows},
      [&] { return in.calibration->spiegelhalter; });
  run(tests.recalibration, {independent, binary, rows},
      [&] { return in.calibration->recalibration; });
  run(tests.belt, {independent, binary, rows, unpenalised, ordinaryFit},
      [&] { return in.calibration->belt; });
  run(tests.lipsitz, {independent, ordered, predictors}, [&] { return lipsitz(*fit, *in.groups); });
  run(tests.brant, {independent, cumulative, predictors},
      [&] { return in.model->brant.get([&] { return brant(*fit); }); });
  run(tests.archerLemeshow, {survey},
      [&] { return archerLemeshow(*in.survey, *in.data, *in.groups); });
  run(tests.raoScott, {survey}, [&] { return raoScottTest(in); });
  return tests;
}

}  // namespace lackfit
