#pragma once

#include <functional>

#include "checks/assessment.hpp"

namespace lackfit {

// What one model's results come to. `notes` are those on this model and its rows. `dataset` is null
// for a published statistic.
Verdict verdictOf(const ModelReport& report, const std::vector<Note>& notes, const Dataset* dataset,
                  double n, double alpha, const std::function<Finding()>& findingIfExternal = {});

}  // namespace lackfit
