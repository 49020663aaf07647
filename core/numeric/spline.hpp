#pragma once

#include "numeric/tile.hpp"

namespace lackfit {

constexpr int fewestKnots = 3;
constexpr int mostKnots = 7;

// The quantiles at which Harrell (2015, section 2.4.6) puts so many knots.
std::vector<double> knotProbabilities(int knots);

// A restricted cubic spline: x itself, and curved terms scaled as Harrell's are.
class RestrictedSpline {
 public:
  // The knots are in order. Repeated ones are dropped, and under three the spline is a line.
  explicit RestrictedSpline(std::vector<double> knots);

  const std::vector<double>& knots() const { return knots_; }
  std::size_t curvedTerms() const { return knots_.size() < 3 ? 0 : knots_.size() - 2; }
  void curvedTerm(std::size_t term, StripView x, Strip& values) const;

 private:
  std::vector<double> knots_;
};

// With knots at Harrell's quantiles of the values, each counted so many times (once, if `counts` is
// empty). Where ties leave under three knots, they go at those quantiles of the distinct values.
RestrictedSpline splineOver(std::span<const double> values, std::span<const double> counts,
                            int knots);

}  // namespace lackfit
