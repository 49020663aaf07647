#include <gmock/gmock.h>

#include <cmath>

#include "checks/goodness/hosmer_lemeshow.hpp"
#include "checks/goodness/large_sample.hpp"
#include "numeric/logistic.hpp"
#include "numeric/random.hpp"
#include "support/analysis.hpp"

namespace lackfit::test {
namespace {

using testing::HasSubstr;

Groups groupsOf(const std::vector<Totals>& totals) {
  Groups groups;
  for (const Totals& one : totals) groups.list.push_back({.totals = one});
  return groups;
}

TEST(HosmerLemeshow, ByHand) {
  // 10²/9 + 0 + 5²/16, and an empty term that still counts as a group.
  const Groups groups = groupsOf(
      {totalsAt(0, 7, 0), totalsAt(0.1, 100, 20), totalsAt(0.5, 40, 20), totalsAt(0.8, 100, 75)});
  const Result<lackfit::Test> test = hosmerLemeshow(groups, Family::binary, {});
  EXPECT_NEAR(test->statistic, 100.0 / 9 + 25.0 / 16, 1e-12);
  EXPECT_EQ(test->df, 2);
  EXPECT_NEAR(test->p.value_or(0), std::exp(-test->statistic / 2), 1e-15);
  EXPECT_EQ(hosmerLemeshow(groups, Family::binary, {SampleKind::external})->df, 4);
  EXPECT_EQ(hosmerLemeshow(groups, Family::binary, {.dfReduce = 1})->df, 3);
  EXPECT_THAT(hosmerLemeshow(groups, Family::binary, {.dfReduce = 4}).why().reason,
              HasSubstr("No degree of freedom"));
}

TEST(HosmerLemeshow, AnImpossibleOutcomeIsInfinite) {
  const Groups groups = groupsOf({totalsAt(0, 7, 1), totalsAt(0.5, 40, 20)});
  EXPECT_THAT(hosmerLemeshow(groups, Family::binary, {}).why().reason, HasSubstr("only 2 groups"));
  const Result<lackfit::Test> test = hosmerLemeshow(groups, Family::binary, {SampleKind::external});
  EXPECT_TRUE(std::isinf(test->statistic));
  EXPECT_EQ(test->p, 0);
  EXPECT_THAT(largeSample(test, 47, {}, 0.05).why().reason, HasSubstr("rule out"));
}

// The example of Nattino, Pennell and Lemeshow, to more digits by R's pchisq and uniroot.
TEST(LargeSample, ReproducesThePapersExample) {
  const Result<lackfit::Test> test = largeSample(chiSquaredTest(25.35, 8), 315828, {}, 0.05);
  EXPECT_NEAR(test->figures["epsilon"], 0.00741181250444, 1e-12);
  EXPECT_NEAR(test->figures["epsilon0"], 0.00273994763743, 1e-12);
  EXPECT_NEAR(test->p.value_or(0), 0.0102102564368, 1e-10);
  EXPECT_NEAR(test->figures["lowerBound"], 0.00428011793228, 1e-9);
  EXPECT_NEAR(test->interval->upper, 0.0127137882074, 1e-9);
}

TEST(LargeSample, ItsIntervalNarrowsToANormalOneForAVastStatistic) {
  const Interval interval = *largeSample(chiSquaredTest(1e10, 8), 1e12, {}, 0.05)->interval;
  EXPECT_NEAR(interval.lower * 1e6, 1e5 - 1.96, 0.001);
  EXPECT_NEAR(interval.upper * 1e6, 1e5 + 1.96, 0.001);
}

TEST(Yu, RejectsAtAlphaWhereThereIsNoMisfit) {
  EXPECT_NEAR(yu(chiSquaredTest(7, 8), 1e5, 0.05)->rejectionProbability.value_or(0), 0.05, 1e-12);
}

// R's score tests for the added columns, and rms's sum of squares, from tests/reference/core.R.
TEST(ModelTests, MatchR) {
  const Json tests = fitOf(dataFile("birthwt.csv"), "low ~ age + lwt + smoke",
                           R"(, "grouping": "quantile")")["tests"];
  expectClose(tests["stukel"]["statistic"], 1.61504848278, 1e-6);
  expectClose(tests["sumOfSquares"]["statistic"], 1.13060307107, 1e-6);
  expectClose(tests["generalized"]["statistic"], 7.75459307831, 1e-6);
  EXPECT_TRUE(tests["pearson"]["p"].is_null());
  const Json grouped =
      fitOf(dataFile("menarche.csv"), "Menarche ~ Age", R"(, "trials": "Total")")["tests"];
  expectClose(grouped["pearson"]["statistic"], 21.8698536755);
  expectClose(grouped["deviance"]["statistic"], 26.7034516358);
}

// With an intercept the groups' O − E sum to 0, so ten groups cannot have ten degrees of freedom.
TEST(Generalized, DoesNotTakeRoundingErrorForADegreeOfFreedom) {
  for (std::uint64_t seed = 1; seed <= 12; ++seed) {
    Random random(seed, 0);
    const std::string table = tableOf("y,x", 3000, [&](int) -> std::vector<double> {
      const double x = random.normal();
      return {random.binomial(1, logistic(60 * x)), x};
    });
    EXPECT_EQ(fitOf(table, "y ~ rcs(x, 4)")["tests"]["generalized"]["df"], 9) << seed;
  }
}

TEST(Bootstrap, MatchesAnExactEnumeration) {
  // With one event in each of two groups expected, C ≥ 4 needs both groups to be all alike: ½ × ½.
  const Json test = modelFor(
      "y,p,g\n1,0.5,a\n1,0.5,a\n0,0.5,b\n0,0.5,b\n",
      R"({"outcome": "y", "prob": ["p"], "groupBy": "g", "sample": "external", "bootstrap": 2000})")
      ["tests"]["hosmerLemeshow"];
  expectClose(test["statistic"], 4);
  EXPECT_NEAR(test["bootstrapP"].get<double>(), 0.25, 0.03);
}

TEST(Bootstrap, NearsTheChiSquaredWhereThatHolds) {
  const Json tests = fitOf(dataFile("menarche.csv"), "Menarche ~ Age + I(Age^2)",
                           R"(, "trials": "Total", "bootstrap": 400)")["tests"];
  EXPECT_NEAR(tests["generalized"]["bootstrapP"].get<double>(),
              tests["generalized"]["p"].get<double>(), 0.08);
}

TEST(Bootstrap, IsWithheldForPredictionsThatCannotBeRefitted) {
  const Json report = reportFor(dataFile("pima-validation.csv"), R"({"bootstrap": 10})");
  EXPECT_FALSE(report["models"][0]["tests"]["hosmerLemeshow"].contains("bootstrapP"));
  EXPECT_THAT(noteIn(report, "no-bootstrap"), HasSubstr("refitted"));
}

TEST(LaiLiu, RejectsAGrossMisfitAndNotATrueModel) {
  const auto chanceFor = [](double factor) {
    const std::string table = tableOf("y,n,p", 20, [&](int row) -> std::vector<double> {
      return {(row + 10) * 1e4 * factor, 1e6, (row + 10) / 100.0};
    });
    return modelFor(
               table,
               R"({"outcome": "y", "trials": "n", "prob": ["p"], "sample": "external", "subsamples": 300})")
        ["tests"]["laiLiu"]["rejectionProbability"]
            .get<double>();
  };
  EXPECT_NEAR(chanceFor(1), 0.05, 0.035);
  EXPECT_EQ(chanceFor(2), 1);
}

}  // namespace
}  // namespace lackfit::test
