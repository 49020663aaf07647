#pragma once

#include "scores/evaluation.hpp"

namespace lackfit {

// The area under the ROC curve, with ties counting a half. There must be both outcomes.
double aucOf(const Blocks& blocks);

// Independent rows take the variance of DeLong, DeLong and Clarke-Pearson (1988). There is none
// where that is 0 or undefined.
Result<Linearised> auc(const Evaluation& rows);

// Second minus first, on the same rows; for independent ones, with DeLong's paired variance.
Result<Linearised> aucDifference(const Evaluation& first, const Evaluation& second);

}  // namespace lackfit
