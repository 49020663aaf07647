#include "numeric/spline.hpp"

#include <utility>

#include "base/lists.hpp"
#include "numeric/pair.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {

std::vector<double> knotProbabilities(int knots) {
  const double outer = knots == 3 ? 0.1 : (knots == 7 ? 0.025 : 0.05);
  return eachOf(numbersBelow(knots),
                [&](int k) { return outer + (1 - 2 * outer) * k / (knots - 1); });
}

RestrictedSpline::RestrictedSpline(std::vector<double> knots) : knots_(std::move(knots)) {
  knots_.erase(std::unique(knots_.begin(), knots_.end()), knots_.end());
}

RestrictedSpline splineOver(std::span<const double> values, std::span<const double> counts,
                            int knots) {
  const std::vector<double> probabilities = knotProbabilities(knots);
  RestrictedSpline spline(quantilesOf(values, counts, probabilities));
  if (spline.curvedTerms() > 0) return spline;
  const auto distinct = sortedOnce(std::vector(values.begin(), values.end()));
  return RestrictedSpline(quantilesOf(distinct, {}, probabilities));
}

void RestrictedSpline::curvedTerm(std::size_t term, StripView x, Strip& values) const {
  const double own = knots_[term];
  const double last = knots_.back();
  const double beforeLast = knots_[knots_.size() - 2];
  const double range = last - knots_.front();
  const double perRange = 1 / range;
  const double lever = (last - own) / (last - beforeLast);
  // Past the last knot the cubes cancel to a line, which is continued as one to keep its digits.
  const double finalSlope = 3 * ((last - own) * perRange) * ((beforeLast - own) * perRange);
  const auto cubeAbove = [&](Pair value, double knot) {
    const Pair excess = greater(value - knot, Pair{}) * perRange;
    return excess * excess * excess;
  };
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair value = load(&x[row]);
    const Pair within = lesser(value, both(last));
    const Pair cubic = cubeAbove(within, own) - lever * cubeAbove(within, beforeLast);
    store(&values[row], cubic * range + (value - within) * finalSlope);
  }
}

}  // namespace lackfit
