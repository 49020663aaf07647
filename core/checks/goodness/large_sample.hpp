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

// large_sample_plots.cpp

struct LargeSamplePlots {
  struct AtN0 {
    double n0 = 0;
    double value = 0;
  };
  struct Pairing {
    double classic = 0;
    double p = 0;
  };
  struct Line {
    double n = 0;
    bool own = false;
    std::vector<Pairing> points;
  };
  std::vector<AtN0> tolerance;
  std::vector<AtN0> pAgainstN0;
  std::vector<Line> pAgainstClassic;
};

LargeSamplePlots plotsOf(const Test& test, double n);

// yu.cpp

// Yu, Xu and Zhu (2017): the chance that this misfit would be rejected in `standardSize` rows.
Result<Test> yu(const Result<Test>& classic, double n, double alpha);

}  // namespace lackfit
