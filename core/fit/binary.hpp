#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"

namespace lackfit {

// The logistic model of events out of trials. Empty `trials` are all 1.
Derivatives binaryDerivatives(const Design& design, std::span<const double> trials,
                              std::span<const double> events, const Vector& coefficients,
                              std::size_t stride = 1);
// Its gradient alone, which costs half as much or less.
Vector binaryScore(const Design& design, std::span<const double> trials,
                   std::span<const double> events, const Vector& coefficients);

// The intercept that roughly matches the share of events, with no other effect.
Vector binaryStart(const Design& design, std::span<const double> trials,
                   std::span<const double> events);

std::vector<double> binaryProbabilities(const Design& design, const Vector& coefficients);

}  // namespace lackfit
