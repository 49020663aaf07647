#pragma once

#include "checks/goodness/archer_lemeshow.hpp"
#include "fit/design.hpp"

namespace lackfit {

// The score test for adding the groups' indicators to a weighted model, with the second-order
// correction of Rao and Scott (1984). Z is the indicators less their wv-weighted projection on
// `fitted`, U = Zᵀw(y − p), S = (ZᵀwvZ)⁺ and V the design's covariance of U: UᵀSU / trace(SV) is F.
// It needs no estimate of each group's own variance, and so keeps its level with few events.
//
// `fitted` is the columns that were fitted to these rows; null for external predictions.
Result<Test> raoScott(const Sampling& sampling, const Scored& data, const Groups& groups,
                      const Design* fitted);

}  // namespace lackfit
