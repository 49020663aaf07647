#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "numeric/distributions.hpp"

namespace lackfit {

// What is read from a finished fit.

// coefficients.cpp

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

// explained.cpp

struct RSquared {
  double mcFadden = 0;
  double coxSnell = 0;
  double nagelkerke = 0;
  // For a binary outcome: the mean prediction of events less that of non-events.
  std::optional<double> tjur{};
};

// Of the model that has only its intercepts and its offset. Absent if that cannot be fitted.
std::optional<double> nullLogLik(const Design& design, const Outcomes& outcomes,
                                 const std::vector<double>& levelTotals);

RSquared rSquared(double logLik, double nullLogLik, double n);

// Van Houwelingen and le Cessie (1990): about the calibration slope to expect on new data.
double shrinkage(double likelihoodRatio, double slopes);

// separation.cpp

// The rows whose outcome becomes certain as a separated fit runs off to infinity.
Rows separatedRows(const Design& design, const Outcomes& outcomes, const Maximum& maximum);

// equation_of.cpp

// A binary fit's log-odds as an equation over the file's columns, which reads back to the same
// predictions. Knots, means and levels are written as the numbers and labels that they came to.
// The design must be a formula's, and `estimate` that of its maximum.
Result<std::string> equationOf(const Design& design, const Vector& estimate);

// influence.cpp

// As R's glm defines them: of one written-out row where there are frequencies, and of the binomial
// row where there are trials.
struct RowInfluence {
  std::uint64_t line = 0;
  double predicted = 0;
  double leverage = 0;
  // Infinite where the leverage is 1.
  double cook = 0;
  double pearson = 0;
  double deviance = 0;
};

struct Residuals {
  double pearson = 0;
  double deviance = 0;
};

Residuals residualsOf(const Dataset& dataset, std::size_t row, double p);

// Of these rows of a binary fit, whose probabilities are `p`.
std::vector<RowInfluence> influenceOf(const Dataset& dataset, const Design& design,
                                      const Maximum& maximum, std::span<const double> p,
                                      const Rows& rows);

// By Cook's distance, then by line.
Rows mostInfluential(const Dataset& dataset, const Design& design, const Maximum& maximum,
                     std::span<const double> p, std::size_t count);

}  // namespace lackfit
