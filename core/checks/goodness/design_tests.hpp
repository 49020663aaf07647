#pragma once

#include "checks/goodness/test.hpp"
#include "fit/design.hpp"
#include "inference/sampling.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// The tests for rows with weights, strata or clusters.

// archer_lemeshow.cpp

// The linearised covariance of the groups' weighted means of y − p, with p taken as fixed; or, if
// not `ofResiduals`, of y itself.
Matrix covarianceOfMeans(const Sampling& sampling, const Scored& data, const Groups& groups,
                         bool ofResiduals);

// Archer and Lemeshow (2006): the F-adjusted Wald test that those mean residuals are 0. It takes no
// account of the fit, and so is conservative.
Result<Test> archerLemeshow(const Sampling& sampling, const Scored& data, const Groups& groups);

// rao_scott.cpp

// The score test for adding the groups' indicators to a weighted model, with the second-order
// correction of Rao and Scott (1984). Z is the indicators less their wv-weighted projection on
// `fitted`, U = Zᵀw(y − p), S = (ZᵀwvZ)⁺ and V the design's covariance of U: UᵀSU / trace(SV) is F.
// It needs no estimate of each group's own variance, and so keeps its level with few events.
//
// `fitted` is the columns that were fitted to these rows; null for external predictions.
Result<Test> raoScott(const Sampling& sampling, const Scored& data, const Groups& groups,
                      const Design* fitted);

}  // namespace lackfit
