#pragma once

#include "checks/goodness/test.hpp"

namespace lackfit {

// Nattino, Pennell and Lemeshow (2020). The classic statistic C grows with N until every model
// fails. This asks whether the misfit exceeds one that would be borderline in n0 rows.

struct Tolerance {
  double n0 = 1e6;
  // It takes the place of n0.
  std::optional<double> epsilon0{};
};

double epsilonOf(double statistic, double df, double n);
double borderlineEpsilon(double df, double n0);
double largeSampleP(double statistic, double df, double n, double epsilon0);

Result<Test> largeSample(const Result<Test>& classic, double n, const Tolerance& tolerance,
                         double alpha);

}  // namespace lackfit
