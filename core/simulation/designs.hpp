#pragma once

#include "checks/assessment.hpp"
#include "models/model_set.hpp"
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

// drawn.cpp

// What the designs share: drawn data take the same way through the core as a user's.

std::vector<double> drawColumn(std::size_t rows,
                               const std::function<double(std::size_t row)>& valueAt);

std::vector<double> drawNormals(std::size_t rows, Random& random);

// Outcomes drawn from these logits, beside the predictors.
Dataset drawBinaryDataset(const std::vector<double>& logits, std::vector<Variable> predictors,
                          Random& random);
Dataset binaryDataset(std::vector<double> events, Numbers trials, std::vector<Variable> predictors);

// Of its supplied predictions if it has any; otherwise of the model with all its predictors.
ModelSet modelSetOf(Dataset dataset, const Options& options = {});

// These tests of the first model, without the rest of its report.
Tests quickTests(const ModelSet& set, const Options& options,
                 const std::vector<std::string_view>& keys);

Run runOf(const Tests& tests, const Dataset& dataset, double alpha);
// With the verdict.
Run runOf(const ModelReport& model, const Dataset& dataset, double alpha);

// population.cpp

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
