#pragma once

#include <vector>

namespace lackfit {

// A continuous function made of polynomials, each as coefficients of rising powers.
struct Piecewise {
  std::vector<double> breaks;
  // One more than the breaks. The first two are in powers of x − breaks[0], and piece k after them
  // of x − breaks[k − 1].
  std::vector<std::vector<double>> pieces;
};

inline double originOf(const Piecewise& function, std::size_t piece) {
  return function.breaks[piece == 0 ? 0 : piece - 1];
}

double valueAt(const Piecewise& function, double x);

// The bases of R's bs() and ns(), column for column. The breaks are distinct and rise, from one
// boundary knot to the other. Beyond those, the first goes on as its outer pieces do, and the
// second as a line.
std::vector<Piecewise> bSplines(const std::vector<double>& breaks, std::size_t degree,
                                bool intercept);
std::vector<Piecewise> naturalSplines(const std::vector<double>& breaks, bool intercept);

}  // namespace lackfit
