#include "simulation/simulation.hpp"

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "base/wording.hpp"
#include "simulation/designs.hpp"

namespace lackfit {

void checkSimulation(const SimulationOptions& options) {
  const auto refuse = [](const std::string& message) { lackfit::refuse("bad-option", message); };
  const int designs = (options.scenario ? 1 : 0) + (options.patterns ? 1 : 0) +
                      (options.trueModel ? 1 : 0) + (options.fault ? 1 : 0);
  if (designs != 1) {
    refuse(
        "A simulation needs exactly one design: a scenario, a number of patterns with one of "
        "parameters, a kind of true model, or a fault.");
  }
  if (options.predictors && !options.fault) refuse("The option predictors goes only with fault.");
  if (options.analysis.sample && options.fault != "none")
    refuse("The option sample goes only with the fault none.");
  if (options.rare && !options.trueModel && !options.fault)
    refuse("The option prevalence goes only with trueModel or fault.");
  if (options.patterns > options.n) {
    refuse("There cannot be more patterns than the " + counted(options.n, "row") + ".");
  }
  if (options.patterns && options.n % *options.patterns != 0) {
    refuse(
        "Each pattern is repeated equally often, so the number of rows must be a multiple of that "
        "of patterns.");
  }
  if (options.patterns && options.noise == 0 && options.parameters >= *options.patterns) {
    refuse("With no noise there must be more patterns than parameters, or the model is saturated.");
  }
  if ((options.trueModel || options.fault) && options.n < 100) {
    refuse("This design is simulated with at least 100 rows.");
  }
  const auto columns = static_cast<double>(options.parameters + options.extraPredictors +
                                           (options.trueModel || options.fault ? 30 : 10));
  limits::checkMemory(8 * static_cast<double>(options.n) * columns, "A data set of this size");
}

std::string describe(const SimulationOptions& options) {
  if (options.scenario) return describeScenario(*options.scenario, options);
  if (options.fault) return describeFault(*options.fault, options);
  if (options.trueModel) return describeTrueModel(*options.trueModel, options);
  return describeReplicates(options.patterns.value_or(1), options);
}

Run simulate(const SimulationOptions& options, std::size_t run) {
  const Stage silent("simulating");
  Random random(options.analysis.seed, run);
  if (options.scenario) return runScenario(*options.scenario, options, random);
  if (options.fault) return runFault(*options.fault, options, random);
  if (options.trueModel) return runTrueModel(*options.trueModel, options, random);
  return runReplicates(options.patterns.value_or(1), options, random);
}

}  // namespace lackfit
