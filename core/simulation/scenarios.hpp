#pragma once

#include "simulation/drawn.hpp"

namespace lackfit {

// The large-sample study of Nattino, Pennell and Lemeshow (2020). Scenarios count from 1.

std::string describeScenario(int number, const SimulationOptions& options);
Run runScenario(int number, const SimulationOptions& options, Random& random);

}  // namespace lackfit
