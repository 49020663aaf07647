#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "numeric/distributions.hpp"

namespace lackfit {

struct Coefficient {
  std::string term;
  // With more than two outcomes: the level, or the cut between two, that it belongs to.
  std::optional<std::string> level{};
  bool isIntercept = false;
  double estimate = 0;
  double se = 0;
  double z = 0;
  double p = 1;
  Interval interval{};
  std::optional<double> df{};
};

// Fills in all that follows from its estimate, standard error and df.
void complete(Coefficient& coefficient, double alpha);

struct CoefficientCovariance {
  Matrix matrix;
  // With it, tests and intervals use Student's t.
  std::optional<double> df{};
};

// In the predictors' own units. A cumulative model's intercepts are given as R's polr and Stata's
// ologit give them: the cuts in logit P(Y ≤ k) = cut − xβ.
std::vector<Coefficient> coefficientsOf(const Design& design, const Outcomes& outcomes,
                                        const std::vector<std::string>& levels,
                                        const Vector& estimate,
                                        const CoefficientCovariance& covariance, double alpha);

// Puts the profile's intervals and p-values in place of Wald's, and names the terms where it
// cannot.
std::vector<std::string> useFirthProfiles(std::vector<Coefficient>& coefficients,
                                          const Design& design, const Outcomes& outcomes,
                                          const Maximum& maximum, double alpha);

// The terms along which a fit ran off, or failed to settle.
std::vector<std::string> runawayTerms(const Design& design, const Outcomes& outcomes,
                                      const Maximum& maximum);

}  // namespace lackfit
