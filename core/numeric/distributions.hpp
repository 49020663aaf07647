#pragma once

#include <functional>
#include <span>

namespace lackfit {

struct Interval {
  double lower = 0;
  double upper = 0;
};

// Tails are upper tails, computed as such. A critical value has the upper tail alpha.
double chiSquaredTail(double x, double df);
double chiSquaredCritical(double alpha, double df);
double noncentralTail(double x, double df, double noncentrality);
double fTail(double x, double df1, double df2, double noncentrality = 0);

// The standard normal distribution function, and its inverse.
double normalBelow(double z);
double normalQuantile(double probability);

// Two-sided.
double normalP(double z);
double normalCritical(double alpha);
double studentP(double t, double df);
double studentCritical(double alpha, double df);

// The distribution function of Beta(a, b).
double betaBelow(double x, double a, double b);
Interval clopperPearson(double events, double trials, double alpha);

// The function must change sign between the ends.
double findRoot(const std::function<double(double)>& function, double lower, double upper);

// chi_squared_sums.cpp

// P(Σ weight × χ²₁ > x), for weights of at least 0, one of them above it.
double weightedChiSquaredTail(double x, std::span<const double> weights);

// P(χ²(df) + the sum of `terms` χ²₁, each conditioned to exceed `floor`, > x).
double truncatedChiSquaredTail(double x, double df, int terms, double floor);

}  // namespace lackfit
