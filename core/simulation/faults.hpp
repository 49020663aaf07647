#pragma once

#include <string>

#include "numeric/random.hpp"
#include "simulation/simulation.hpp"

namespace lackfit {

// Six predictors, a to f, and a truth that departs from the model in one known way.
std::string describeFault(const std::string& fault, const SimulationOptions& options);
Run runFault(const std::string& fault, const SimulationOptions& options, Random& random);

}  // namespace lackfit
