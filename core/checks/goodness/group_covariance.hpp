#pragma once

#include "checks/goodness/fitted.hpp"
#include "checks/goodness/test.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// Why these groups are too many for a test that needs their covariance, if they are.
std::optional<Unavailable> tooManyGroups(const Groups& groups);

// Σ = AVAᵀ − (AVX)(XᵀVX)⁻¹(AVX)ᵀ, the covariance of the groups' O − E once the model is fitted.
Result<Matrix> groupCovariance(const Fitted& fit, const Groups& groups);

// Of two groupings by score, in one pass over X.
std::array<Result<Matrix>, 2> groupCovariances(const Fitted& fit, const Groups& first,
                                               const Groups& second);

// The groups' O − E are then fixed by the fit, and say nothing.
Result<Spectrum> spectrumUnlessFixed(const Result<Matrix>& covariance, const Groups& groups);

}  // namespace lackfit
