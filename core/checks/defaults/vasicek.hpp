#pragma once

#include <vector>

#include "numeric/distributions.hpp"

namespace lackfit {

// Obligors of one group whose risks are all but equal.
struct Exposure {
  double probit = 0;
  double n = 0;
  double defaults = 0;
  std::size_t group = 0;
};

// One period's defaults under Vasicek's (2002) model: given a standard normal x, binomial at the
// mean of Φ((Φ⁻¹(p) + x√ρ)/√(1 − ρ)).
class Portfolio {
 public:
  Portfolio(const std::vector<Exposure>& exposures, double correlation);

  double chanceOfAtLeast(double defaults) const { return tail(defaults, true, fineStep); }

  // Φ⁻¹ of the chance of fewer, with half that of as many.
  double deviateOf(double defaults) const;

  // The counts that hold the central 1 − alpha.
  Interval range(double alpha) const;

 private:
  static constexpr double fineStep = 0.04;

  double riskAt(double x) const;
  double tail(double count, bool isUpper, double step) const;

  const std::vector<Exposure>& exposures_;
  double correlation_;
  double n_ = 0;
};

}  // namespace lackfit
