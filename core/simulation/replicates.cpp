#include "base/wording.hpp"
#include "simulation/designs.hpp"

namespace lackfit {
namespace {

Dataset drawReplicates(std::size_t patterns, const SimulationOptions& options, Random& random) {
  const double slope = 0.535 / std::sqrt(static_cast<double>(options.parameters - 1));
  const double spread = std::sqrt(options.noise);
  std::vector<double> logits(options.n, 0.1);
  std::vector<Variable> predictors;
  for (std::size_t j = 1; j < options.parameters; ++j) {
    const std::vector<double> values = drawNormals(patterns, random);
    const Numbers x = shared(drawColumn(options.n, [&](std::size_t row) {
      return values[row % patterns] + (spread > 0 ? spread * random.normal() : 0);
    }));
    for (std::size_t row = 0; row < options.n; ++row) logits[row] += slope * (*x)[row];
    predictors.push_back({"x" + std::to_string(j), x});
  }
  return drawBinaryDataset(logits, std::move(predictors), random);
}

}  // namespace

std::string describeReplicates(std::size_t patterns, const SimulationOptions& options) {
  return "A true model with " + counted(options.parameters, "parameter") + " is fitted to " +
         counted(options.n, "row") + " that repeat " + counted(patterns, "pattern") +
         (options.noise > 0 ? ", with added noise of variance " + figure(options.noise) : "") + ".";
}

Run runReplicates(std::size_t patterns, const SimulationOptions& options, Random& random) {
  Options analysis = options.analysis;
  analysis.grouping = Grouping::variance;
  const ModelSet set = modelSetOf(drawReplicates(patterns, options, random));
  return runOf(quickTests(set, analysis, {"hosmerLemeshow", "generalized", "adjusted"}),
               *set.dataset, analysis.alpha);
}

}  // namespace lackfit
