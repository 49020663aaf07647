#pragma once

#include "options/options.hpp"

namespace lackfit {

// Data of this kind from a true model, put through the whole report.
enum class TrueModel {
  development,
  external,
  grouped,
  nominal,
  ordinal,
  adjacent,
  survey,
  clustered,
  caseControl,
  censored
};

constexpr std::array<std::string_view, 10> trueModelNames{
    "development", "external", "grouped",   "nominal",      "ordinal",
    "adjacent",    "survey",   "clustered", "case-control", "censored"};

// One of `scenario`, `patterns`, `trueModel` and `fault` names the design.
struct SimulationOptions {
  std::optional<int> scenario{};
  std::size_t extraPredictors = 0;

  std::optional<std::size_t> patterns{};
  std::size_t parameters = 2;
  double noise = 0;

  std::optional<TrueModel> trueModel{};
  std::optional<std::string> fault{};
  std::optional<std::string> predictors{};
  bool rare = false;

  std::size_t n = 0;
  std::size_t runs = 1000;
  // Its groups, alpha, sample, subsamples and seed apply.
  Options analysis{};
};

template <typename Visit>
void forEachOption(SimulationOptions& options, Visit visit) {
  visit("scenario", options.scenario);
  visit("extraPredictors", options.extraPredictors);
  visit("patterns", options.patterns);
  visit("parameters", options.parameters);
  visit("noise", options.noise);
  visit("trueModel", options.trueModel);
  visit("fault", options.fault);
  visit("predictors", options.predictors);
  visit("n", options.n);
  visit("runs", options.runs);
}

struct TestRun {
  std::optional<double> statistic{};
  std::optional<double> df{};
  // 0 or 1; or a randomised test's chance.
  double rejection = 0;
  bool cautioned = false;
};

// A test that could not be had is absent.
struct Run {
  double eventRate = 0;
  std::map<std::string, TestRun> tests{};
  std::optional<double> epsilon{};
  std::optional<double> epsilon0{};
  // Whether each interval held the truth; for a curve or the groups, the share that did.
  std::map<std::string, double> coverage{};
  // Absent unless the whole report was made. "named": a misfit, with the design's own fault first.
  std::map<std::string, double> verdict{};
};

// Refuses a design that cannot be drawn.
void checkSimulation(const SimulationOptions& options);

std::string describe(const SimulationOptions& options);

// Each run has its own random stream, so any worker may take it.
Run simulate(const SimulationOptions& options, std::size_t run);

}  // namespace lackfit
