#pragma once

#include "checks/assessment.hpp"
#include "models/model_set.hpp"
#include "simulation/simulation.hpp"

namespace lackfit {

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

}  // namespace lackfit
