#pragma once

#include <vector>

#include "checks/goodness/test.hpp"
#include "numeric/distributions.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// vasicek.cpp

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

// default_tests.cpp

// What defaults show, once those of a period are allowed to move together.
struct Defaults {
  struct Period {
    // Of the defaults that the economy allows.
    Interval range;
    double deviate = 0;
  };

  // Are there too many or too few in all? Each names the period or the group that is furthest off.
  Result<Test> level;
  // Are they shared out among the groups as predicted?
  Result<Test> shape;
  std::vector<Period> periods;
};

// Without `periods`, all rows share one.
Defaults defaultsOf(const Scored& data, const Groups& groups, const Bins* periods,
                    double correlation, double alpha);

// The chance of a group's defaults or more, in one period.
double vasicekP(const Totals& group, double correlation);

}  // namespace lackfit
