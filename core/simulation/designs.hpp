#pragma once

#include "numeric/random.hpp"
#include "simulation/drawn.hpp"
#include "simulation/simulation.hpp"

namespace lackfit {

// The designs, each under the file that holds it.

// scenarios.cpp

// The large-sample study of Nattino, Pennell and Lemeshow (2020). Scenarios count from 1.

std::string describeScenario(int number, const SimulationOptions& options);
Run runScenario(int number, const SimulationOptions& options, Random& random);

// replicates.cpp

// The study of Surjanovic and Loughin (2023): a true model, fitted to rows that repeat.
std::string describeReplicates(std::size_t patterns, const SimulationOptions& options);
Run runReplicates(std::size_t patterns, const SimulationOptions& options, Random& random);

// true_model.cpp

// The level of every test and the coverage of every interval, as the report gives them.
std::string describeTrueModel(TrueModel kind, const SimulationOptions& options);
Run runTrueModel(TrueModel kind, const SimulationOptions& options, Random& random);

// faults.cpp

// Six predictors, a to f, and a truth that departs from the model in one known way.
std::string describeFault(const std::string& fault, const SimulationOptions& options);
Run runFault(const std::string& fault, const SimulationOptions& options, Random& random);

}  // namespace lackfit
