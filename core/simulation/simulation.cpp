#include "simulation/simulation.hpp"

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "base/wording.hpp"
#include "simulation/designs.hpp"

namespace lackfit {

void checkSimulation(const SimulationOptions& options) {
  const int designs = (options.scenario ? 1 : 0) + (options.patterns ? 1 : 0) +
                      (options.trueModel ? 1 : 0) + (options.fault ? 1 : 0);
  refuseOptionIf(designs != 1,
                 "A simulation needs exactly one design: a scenario, a number of patterns with one "
                 "of parameters, a kind of true model, or a fault.");
  refuseOptionIf(options.predictors && !options.fault,
                 "The option predictors goes only with fault.");
  refuseOptionIf(options.analysis.sample && options.fault != "none",
                 "The option sample goes only with the fault none.");
  refuseOptionIf(options.rare && !options.trueModel && !options.fault,
                 "The option prevalence goes only with trueModel or fault.");
  refuseOptionIf(options.patterns > options.n,
                 "There cannot be more patterns than the " + counted(options.n, "row") + ".");
  refuseOptionIf(options.patterns && options.n % *options.patterns != 0,
                 "Each pattern is repeated equally often, so the number of rows must be a multiple "
                 "of that of patterns.");
  refuseOptionIf(
      options.patterns && options.noise == 0 && options.parameters >= *options.patterns,
      "With no noise there must be more patterns than parameters, or the model is saturated.");
  refuseOptionIf((options.trueModel || options.fault) && options.n < 100,
                 "This design is simulated with at least 100 rows.");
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
