#pragma once

#include "report/report.hpp"

namespace lackfit {

// What one model's results come to. `notes` are those on this model. `dataset` is null for a
// published statistic.
Verdict verdictOf(const ModelReport& report, const std::vector<Note>& notes, const Dataset* dataset,
                  double n, double alpha);

}  // namespace lackfit
