#pragma once

#include "checks/goodness/test.hpp"
#include "numeric/linear_algebra.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// Surjanovic, Lockhart and Loughin (2020); Tsiatis (1980) for the same groups. SᵀΣ⁺S, with S the
// groups' O − E. It keeps its power with replicated rows, and runs hot with many parameters.
Result<Test> generalized(const Groups& groups, const Result<Matrix>& covariance);

}  // namespace lackfit
