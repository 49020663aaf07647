#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"

namespace lackfit {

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
