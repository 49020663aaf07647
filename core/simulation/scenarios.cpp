#include "base/wording.hpp"
#include "simulation/designs.hpp"

namespace lackfit {
namespace {

enum class Misfit { square, interaction, link };

struct Scenario {
  Misfit misfit;
  double intercept;
  double size;
};

Scenario scenarioOf(int number) {
  // Each row is a kind of misfit at about 1 %, 10 % or 20 % events: the intercept, then the size of
  // the small and of the large misfit.
  constexpr std::array<std::array<double, 3>, 9> rows{{
      {-5, 0.025, 0.15},
      {-2.5, 0.01, 0.07},
      {-1.6, 0.008, 0.055},
      {-5.5, 0.11, 0.6},
      {-3.2, 0.05, 0.3},
      {-2.2, 0.038, 0.25},
      {-5, 0.05, 0.3},
      {-2.5, 0.02, 0.15},
      {-1.6, 0.01, 0.12},
  }};
  const auto index = static_cast<std::size_t>(number - 1);
  const std::array<double, 3>& row = rows.at(index / 3);
  // That link would make events far rarer than 1 % with the row's intercept.
  const double intercept = number == 21 ? -3.5 : row[0];
  return {static_cast<Misfit>(index / 9), intercept, index % 3 == 0 ? 0 : row[index % 3]};
}

double trueLogit(const Scenario& scenario, double x, double z) {
  const double linear = scenario.intercept + x;
  const double c = scenario.size;
  if (scenario.misfit == Misfit::square) return linear + c * x * x;
  if (scenario.misfit == Misfit::interaction) return linear + z + c * x * z;
  // Stukel's (1988) link, with the same shape in both tails.
  return c == 0 ? linear : std::copysign(std::expm1(c * std::abs(linear)) / c, linear);
}

Dataset drawScenario(const Scenario& scenario, const SimulationOptions& options, Random& random) {
  const Numbers x = shared(drawNormals(options.n, random));
  std::vector<Variable> predictors{{"x", x}};
  Numbers z;
  if (scenario.misfit == Misfit::interaction) {
    z = shared(drawColumn(options.n,
                          [&](std::size_t) { return static_cast<int>(random.uniform() < 0.5); }));
    predictors.push_back({"z", z});
  }
  for (std::size_t k = 0; k < options.extraPredictors; ++k)
    predictors.push_back({"noise" + std::to_string(k), shared(drawNormals(options.n, random))});
  const auto logitAt = [&](std::size_t row) {
    return trueLogit(scenario, (*x)[row], z ? (*z)[row] : 0);
  };
  return drawBinaryDataset(drawColumn(options.n, logitAt), std::move(predictors), random);
}

}  // namespace

std::string describeScenario(int number, const SimulationOptions& options) {
  const Scenario scenario = scenarioOf(number);
  const std::string c = figure(scenario.size);
  std::string logit = "−" + figure(-scenario.intercept) + " + x" +
                      (scenario.misfit == Misfit::interaction ? " + z" : "");
  if (scenario.size > 0) {
    const std::array<std::string, 3> forms{logit + " + " + c + " x²", logit + " + " + c + " x z",
                                           logit + ", bent by Stukel's link with shape " + c};
    logit = forms.at(static_cast<std::size_t>(scenario.misfit));
  }
  const std::array<std::string, 3> sizes{"no misfit", "a small misfit", "a large misfit"};
  return "Scenario " + std::to_string(number) + ", " +
         sizes.at(static_cast<std::size_t>(number - 1) % 3) + ": the true logit is " + logit +
         ", and y ~ x" + (scenario.misfit == Misfit::interaction ? " + z" : "") +
         (options.extraPredictors > 0
              ? " with " + counted(options.extraPredictors, "noise predictor")
              : "") +
         " is fitted to " + counted(options.n, "row") + ".";
}

Run runScenario(int number, const SimulationOptions& options, Random& random) {
  Options analysis = options.analysis;
  const ModelSet set = modelSetOf(drawScenario(scenarioOf(number), options, random));
  analysis.seed = random.seed();
  const Tests tests = quickTests(set, analysis, {"hosmerLemeshow", "largeSample", "yu", "laiLiu"});
  Run run = runOf(tests, *set.dataset, analysis.alpha);
  if (tests["largeSample"]) {
    run.epsilon = tests["largeSample"]->figures["epsilon"];
    run.epsilon0 = tests["largeSample"]->figures["epsilon0"];
  }
  return run;
}

}  // namespace lackfit
