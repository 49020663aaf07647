#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"

namespace lackfit {

// Models of K levels through K − 1 linear predictors η.
//
//   nominal    log P(level) / P(reference) = xβ, with a β for each other level
//   ordinal    logit P(Y > k)              = αₖ + xβ
//   adjacent   log P(k + 1) / P(k)         = αₖ + xβ
//
// Nominal parameters run level by level. In the others the α come first, in the intercept's place.
std::size_t multilevelParameters(const Design& design, const Outcomes& outcomes);

Derivatives multilevelDerivatives(const Design& design, const Outcomes& outcomes,
                                  const Vector& parameters, std::size_t stride = 1);
Vector multilevelStart(const Design& design, const Outcomes& outcomes);
std::vector<Numbers> multilevelProbabilities(const Design& design, const Outcomes& outcomes,
                                             const Vector& parameters);

// Spreads a map of one predictor's coefficients, such as Design::toOriginal, over all parameters.
Matrix spreadOverLevels(const Matrix& map, const Outcomes& outcomes);

}  // namespace lackfit
