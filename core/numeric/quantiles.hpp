#pragma once

#include <cmath>

#include "numeric/tile.hpp"

namespace lackfit {

// R's type-7 quantile of n values. valueAt(count) is the first at which the running count reaches
// it.
template <typename ValueAt>
double quantileOf(double probability, double n, ValueAt valueAt) {
  // Sums of weights are rounded, differently in each order, and must not miss a rank for that.
  const double slack = std::min(1e-11 * n, 1e-3);
  if (std::abs(n - std::round(n)) < slack) n = std::round(n);
  const double position = 1 + (n - 1) * probability;
  const double rank = std::floor(position);
  const double below = valueAt(rank - slack);
  return position > rank ? below + (position - rank) * (valueAt(rank + 1 - slack) - below) : below;
}

// R's type 7; or its type 1, the least value with that share at or below it.
enum class Quantile { interpolated, value };

// Of unsorted values, each counted so many times (once, if `counts` is empty).
std::vector<double> quantilesOf(std::span<const double> values, std::span<const double> counts,
                                std::span<const double> probabilities,
                                Quantile type = Quantile::interpolated);

// 1/bins, 2/bins and so on, short of 1.
std::vector<double> evenShares(std::size_t bins);

struct Extremes {
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
};

inline void widen(Extremes& range, double value) {
  range = {std::min(range.least, value), std::max(range.most, value)};
}

// It passes over NaN.
Extremes extremesOf(std::span<const double> values);

// Equal cells from the least of some values to the greatest.
class EqualCells {
 public:
  EqualCells(std::span<const double> values, std::size_t count);

  std::size_t cellOf(double value) const {
    return static_cast<std::size_t>(static_cast<int>((value - least_) * perUnit_));
  }

  // The same for a tile of the values at once.
  void place(std::span<const double> values, RowRange range, GroupStrip& cells) const;

 private:
  double least_ = 0;
  double perUnit_ = 0;
};

}  // namespace lackfit
