#pragma once

#include "checks/goodness/test.hpp"
#include "numeric/linear_algebra.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// The classic statistic against its own limit law (Moore and Spruill 1975): Σ λ χ²₁ over the
// eigenvalues of D^−½ Σ D^−½, with D = diag(E(1 − E/n)).
Result<Test> adjusted(const Groups& groups, const Result<Matrix>& covariance);

}  // namespace lackfit
