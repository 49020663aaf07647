#pragma once

#include "scores/evaluation.hpp"

namespace lackfit {

// Harrell's C: of the pairs in which one row is known to have had the event first, the share where
// that row has the higher prediction, ties counting a half. Its variance is the infinitesimal
// jackknife's.
Result<Linearised> concordance(const Evaluation& rows);

}  // namespace lackfit
