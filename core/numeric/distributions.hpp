#pragma once

#include <functional>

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

}  // namespace lackfit
