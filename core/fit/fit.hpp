#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "inference/sampling.hpp"

namespace lackfit {

std::size_t parametersOf(const Design& design, const Outcomes& outcomes);

// Maximum likelihood in any family. Without a start, many rows begin from the fit to a few.
Maximum fitModel(const Design& design, const Outcomes& outcomes,
                 const std::optional<Vector>& start = {}, double tolerance = fullPrecision);

// A column for each of `outcomes.counts`. Equal rows of X get identical values.
std::vector<Numbers> probabilitiesOf(const Design& design, const Outcomes& outcomes,
                                     const Vector& estimate);

// binary.cpp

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

// multilevel.cpp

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

// firth.cpp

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

// estimator.cpp

// How coefficients are found. Every refit and every cache takes it whole.
struct Estimator {
  enum class Penalty { none, firth };
  Penalty penalty = Penalty::none;

  bool isPenalised() const { return penalty != Penalty::none; }
  bool operator==(const Estimator&) const = default;
};

Maximum fitBy(const Estimator& estimator, const Design& design, const Outcomes& outcomes,
              const std::optional<Vector>& start = {});

// The sandwich estimate for a fit to the weighted outcomes. Rows whose `mask` is 0 took no part in
// it.
Matrix sandwichCovariance(const Sampling& sampling, const Design& design, const Maximum& maximum,
                          const Numbers& mask = nullptr);

}  // namespace lackfit
