#pragma once

#include "checks/assessment.hpp"
#include "checks/defaults/default_tests.hpp"
#include "models/method.hpp"

namespace lackfit {

// Each period's totals, O:E and AUC. With a correlation there is always one at least.
std::vector<SubsetReport> periodsOf(const Model& model, const Options& options);

// There must be a correlation.
const Defaults& defaultsOf(const Model& model, const Options& options);

}  // namespace lackfit
