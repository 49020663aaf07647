#pragma once

#include "simulation/drawn.hpp"

namespace lackfit {

// The true models: x is standard normal, z is 0 or 1 with equal chances, and the logit is
// a + x + z/2, where a gives about 30 % events, or about 5 % if they are rare.
constexpr double trueSlope = 1;

// External data carry the true probabilities, and those of a rival that leaves z out.
Dataset drawTrueModel(TrueModel kind, std::size_t n, bool rare, Random& random);

// What the measures come to in the whole population, by quadrature over x.
struct PopulationMeasures {
  double auc = 0;
  double rivalAuc = 0;
  double brier = 0;
  double logLoss = 0;
};

PopulationMeasures populationMeasures(bool rare);

}  // namespace lackfit
