#pragma once

#include "sample/dataset.hpp"
#include "table/table.hpp"

namespace lackfit {

// A formula's term for the log-odds of predictions, which `text` gives on this scale. Empty if some
// are infinite.
std::string logOddsTerm(const std::string& text, Scale scale,
                        const std::vector<double>& probabilities);

// Sets that of each column of predictions, and of a score.
void writeLogOdds(const Table& table, Dataset& dataset);

}  // namespace lackfit
