#pragma once

#include <span>
#include <vector>

namespace lackfit {

// A few weighted rows that stand for many in any sum of a smooth function of x. In each narrow bin
// the events become two rows with the same count and first three moments, and so do the non-events:
// Gauss's two-point rule, whose error is width⁴/4320 times the function's fourth derivative.
struct Condensed {
  std::vector<double> x;
  std::vector<double> trials;
  std::vector<double> events;
  // The lowest and the highest x of each bin, in turn.
  std::vector<double> edges;
};

// x is in rising order.
Condensed condense(std::span<const double> x, std::span<const double> trials,
                   std::span<const double> events);

}  // namespace lackfit
