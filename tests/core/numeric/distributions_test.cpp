#include <gmock/gmock.h>

#include <array>
#include <cmath>

#include "numeric/distributions.hpp"

namespace lackfit::test {
namespace {

// Expected values are R's, from tests/reference/core.R.

TEST(Distributions, TailsAreUpperTails) {
  EXPECT_NEAR(chiSquaredTail(900, 8) / 5.64765207046e-189, 1, 1e-10);
  EXPECT_NEAR(noncentralTail(25.35, 8, 2.371), 0.0102101323046, 1e-12);
  EXPECT_NEAR(fTail(0.9, 9, 12), 0.553470518994, 1e-11);
  EXPECT_NEAR(studentP(-2.5, 7), 0.0409922185858, 1e-12);
  EXPECT_NEAR(studentCritical(0.05, 7), 2.36462425159, 1e-10);
  EXPECT_NEAR(chiSquaredCritical(0.05, 8), 15.5073130559, 1e-9);
}

TEST(Distributions, TheNoncentralTailIsContinuousWhereItsMethodChanges) {
  for (const double x : {0.996e6, 1e6, 1.005e6}) {
    EXPECT_NEAR(noncentralTail(x, 8, 1e6 - 1e-6), noncentralTail(x, 8, 1e6 + 1e-6), 1e-8);
  }
}

TEST(Distributions, ClopperPearsonHoldsAtAnySize) {
  EXPECT_NEAR(clopperPearson(3, 40, 0.05).lower, 0.015742179851, 1e-11);
  EXPECT_NEAR(clopperPearson(3, 40, 0.05).upper, 0.203864748733, 1e-11);
  EXPECT_NEAR(clopperPearson(2e6, 1e7, 0.05).lower, 0.19975211886, 1e-9);
  EXPECT_NEAR(clopperPearson(3, 1e12, 0.05).upper / 8.76727306972e-12, 1, 1e-8);
  EXPECT_EQ(clopperPearson(0, 10, 0.05).lower, 0);
  EXPECT_NEAR(clopperPearson(0, 10, 0.05).upper, 1 - std::pow(0.025, 0.1), 1e-12);
}

TEST(ChiSquaredSums, MatchQuadrature) {
  EXPECT_NEAR(weightedChiSquaredTail(6, std::array{0.3, 1.0, 1.0}), 0.0595037942055, 1e-9);
  EXPECT_NEAR(truncatedChiSquaredTail(11, 2, 1, chiSquaredCritical(0.05, 1)), 0.106697604429, 1e-8);
}

TEST(ChiSquaredSums, EqualWeightsGiveAChiSquaredFarIntoTheTail) {
  // Two degrees of freedom have the tail exp(−x/2).
  for (const double x : {0.01, 3.0, 40.0, 400.0}) {
    EXPECT_NEAR(weightedChiSquaredTail(x, std::array{0.0, 0.5, 0.5}) / std::exp(-x), 1, 1e-6) << x;
  }
}

}  // namespace
}  // namespace lackfit::test
