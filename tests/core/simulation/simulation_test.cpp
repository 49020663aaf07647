#include <gmock/gmock.h>

#include "checks/measure_table.hpp"
#include "simulation/designs.hpp"
#include "simulation/summary.hpp"

namespace lackfit::test {
namespace {

Summary summaryOf(const SimulationOptions& options) {
  std::vector<lackfit::Run> runs;
  for (std::size_t run = 0; run < options.runs; ++run) runs.push_back(simulate(options, run));
  return summarize(runs);
}

// Three Monte Carlo errors of a χ²'s mean, which is less than the 1 that a wrong df would give.
TEST(Simulation, ATrueModelsStatisticsHaveTheirDegreesOfFreedomAsMeans) {
  const Summary summary = summaryOf({.patterns = 300, .parameters = 2, .n = 300, .runs = 400});
  EXPECT_NEAR(summary.tests.at("hosmerLemeshow").statistic.value, 8, 0.6);
  EXPECT_NEAR(summary.tests.at("generalized").statistic.value, 9, 0.65);
}

TEST(Simulation, ReplicatesDeflateTheClassicStatisticAlone) {
  const Summary summary = summaryOf({.patterns = 50, .parameters = 25, .n = 500, .runs = 40});
  EXPECT_LT(summary.tests.at("hosmerLemeshow").statistic.value, 5.5);
  EXPECT_GT(summary.tests.at("generalized").statistic.value, 7.5);
}

// By quadrature in R, from tests/reference/core.R.
TEST(Simulation, ScenariosHaveTheirEventRates) {
  const std::map<int, double> rates{{1, 0.01080},  {6, 0.11291},  {12, 0.01921},
                                    {17, 0.20230}, {21, 0.01531}, {27, 0.19061}};
  for (const auto& [scenario, rate] : rates) {
    EXPECT_NEAR(simulate({.scenario = scenario, .n = 30000}, 0).eventRate, rate,
                3.5 * std::sqrt(rate * (1 - rate) / 30000))
        << scenario;
  }
}

TEST(Simulation, EveryTrueModelGoesThroughItsTestsAndIntervals) {
  const std::vector<std::pair<TrueModel, std::string>> kinds{
      {TrueModel::development, "stukel"}, {TrueModel::external, "belt"},
      {TrueModel::grouped, "pearson"},    {TrueModel::nominal, "hosmerLemeshow"},
      {TrueModel::ordinal, "lipsitz"},    {TrueModel::adjacent, "lipsitz"},
      {TrueModel::survey, "raoScott"}};
  for (const auto& [kind, test] : kinds) {
    const Summary summary = summaryOf({.trueModel = kind, .n = 500, .runs = 8});
    EXPECT_EQ(summary.tests.at(test).rejection.runs, 8) << test;
    EXPECT_LT(summary.tests.at(test).rejection.value, 0.4) << test;
    for (const auto& [key, coverage] : summary.coverage) EXPECT_GT(coverage.value, 0.6) << key;
  }
}

TEST(Simulation, ThePopulationsMeasuresMatchALargeDraw) {
  Random random(41, 0);
  const ModelSet set = modelSetOf(drawTrueModel(TrueModel::external, 100000, false, random));
  const PopulationMeasures population = populationMeasures(false);
  const Evaluation& rows = *set.models[0].whole;
  const Calibration fits = calibrationOf(rows, Smooth::spline, 0.05);
  const Measures measures = measuresOf(&rows, &fits, Facts().with(~Need::timed, true), 0.05);
  EXPECT_NEAR(measures["auc"]->estimate, population.auc, 0.005);
  EXPECT_NEAR(measures["brier"]->estimate, population.brier, 0.002);
  EXPECT_NEAR(measures["logLoss"]->estimate, population.logLoss, 0.005);
}

// Three standard errors at 5 % are 6.5 points in 100 runs, and 2.1 in 1,000.
TEST(Simulation, ARateIsNearItsLevelOnlyIfItIsClose) {
  const auto standing = [](const char* test, std::size_t runs, double rate) {
    Mean rejection;
    rejection.runs = runs;
    rejection.value = rate;
    return standingOf(test, rejection, 0.05);
  };
  EXPECT_EQ(standing("stukel", 100, 0), "unsure");
  EXPECT_EQ(standing("stukel", 100, 0.06), "near");
  EXPECT_EQ(standing("stukel", 1000, 0.075), "above");
  EXPECT_EQ(standing("stukel", 1000, 0.025), "below");
  EXPECT_EQ(standing("largeSample", 1000, 0), "");
}

}  // namespace
}  // namespace lackfit::test
