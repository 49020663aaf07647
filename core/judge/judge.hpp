#pragma once

#include "checks/assessment.hpp"
#include "options/options.hpp"

namespace lackfit {

// Adds to a checked model its cautions, its advice, its findings' claims and its verdict, and gives
// the notes on it. `model` is null for a published statistic. `onRows` are the notes on its rows.
std::vector<Note> judge(ModelReport& report, const Model* model, const std::vector<Note>& onRows,
                        const Options& options,
                        const std::function<Finding()>& findingIfExternal = {});

}  // namespace lackfit
