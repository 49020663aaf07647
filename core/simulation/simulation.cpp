#include "simulation/simulation.hpp"

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "base/wording.hpp"
#include "simulation/replicates.hpp"
#include "simulation/scenarios.hpp"
#include "simulation/true_model.hpp"

namespace lackfit {

void checkSimulation(const SimulationOptions& options) {
  const auto refuse = [](const std::string& message) {
    throw Refusal({.code = "bad-option", .message = message});
  };
  const int designs =
      (options.scenario ? 1 : 0) + (options.patterns ? 1 : 0) + (options.trueModel ? 1 : 0);
  if (designs != 1) {
    refuse(
        "A simulation needs exactly one design: a scenario, a number of patterns with one of "
        "parameters, or a kind of true model.");
  }
  if (options.patterns > options.n) {
    refuse("There cannot be more patterns than the " +
           counted(static_cast<double>(options.n), "row") + ".");
  }
  if (options.patterns && options.n % *options.patterns != 0) {
    refuse(
        "Each pattern is repeated equally often, so the number of rows must be a multiple of that "
        "of patterns.");
  }
  if (options.patterns && options.noise == 0 && options.parameters >= *options.patterns) {
    refuse("With no noise there must be more patterns than parameters, or the model is saturated.");
  }
  if (options.trueModel && options.n < 100) {
    refuse("A true model is simulated with at least 100 rows.");
  }
  const auto columns = static_cast<double>(options.parameters + options.extraPredictors +
                                           (options.trueModel ? 30 : 10));
  limits::checkMemory(8 * static_cast<double>(options.n) * columns, "A data set of this size");
}

std::string describe(const SimulationOptions& options) {
  if (options.scenario) return describeScenario(*options.scenario, options);
  if (options.trueModel) return describeTrueModel(*options.trueModel, options);
  return describeReplicates(options.patterns.value_or(1), options);
}

Run simulate(const SimulationOptions& options, std::size_t run) {
  const Stage silent("simulating");
  Random random(options.analysis.seed, run);
  if (options.scenario) return runScenario(*options.scenario, options, random);
  if (options.trueModel) return runTrueModel(*options.trueModel, options, random);
  return runReplicates(options.patterns.value_or(1), options, random);
}

}  // namespace lackfit
