#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "numeric/distributions.hpp"
#include "sample/outcomes.hpp"

namespace lackfit {

// Firth (1993): the maximum of ℓ + ½ log det(XᵀVX), which is finite even under separation. Its
// `logLik` is the plain ℓ, and its covariance is (XᵀVX)⁻¹.
Maximum fitFirth(const Design& design, const Outcomes& outcomes,
                 const std::optional<Vector>& start = {});

struct Profile {
  Interval interval;
  // Of the value 0.
  double p = 1;
};

// Heinze and Schemper (2002): the profile of the penalised likelihood along weights · parameters,
// with the whole X always in the penalty. Absent if it cannot be followed.
std::optional<Profile> firthProfile(const Design& design, const Outcomes& outcomes,
                                    const Maximum& maximum, const Vector& weights, double alpha);

}  // namespace lackfit
