#include "checks/goodness/large_sample.hpp"

#include <algorithm>

namespace lackfit {
namespace {

// Roots are sought in r = √λ, on which scale √C has a spread of about 1.
double lowerRoot(const std::function<double(double)>& excess, double statistic) {
  if (excess(0) >= 0) return 0;
  double upper = std::sqrt(statistic);
  while (excess(upper) < 0) upper += 4;
  return findRoot(excess, 0, upper);
}

// Kent and Hainsworth (1995). The symmetric range about r holds the observed √C exactly when a
// draw lands at least as far from r with a chance of alpha or more.
Interval symmetricRange(double statistic, double df, double alpha) {
  const double observed = std::sqrt(statistic);
  const auto excess = [&](double r) {
    const double distance = std::abs(observed - r);
    const double below = std::max(r - distance, 0.0);
    const double above = r + distance;
    return noncentralTail(above * above, df, r * r) +
           (1 - noncentralTail(below * below, df, r * r)) - alpha;
  };
  double far = observed + 4;
  while (excess(far) > 0) far += 4;
  return {lowerRoot(excess, statistic), findRoot(excess, observed, far)};
}

}  // namespace

double epsilonOf(double statistic, double df, double n) {
  return std::sqrt(std::max(statistic - df, 0.0) / n);
}

double borderlineEpsilon(double df, double n0) {
  return epsilonOf(chiSquaredCritical(0.05, df), df, n0);
}

double largeSampleP(double statistic, double df, double n, double epsilon0) {
  return noncentralTail(statistic, df, epsilon0 * epsilon0 * n);
}

Result<Test> largeSample(const Result<Test>& classic, double n, const Tolerance& tolerance,
                         double alpha) {
  if (!classic) return classic.why();
  const double statistic = classic->statistic;
  // Beyond this a double cannot resolve √C to its spread.
  if (!(statistic < 1e24)) {
    return Unavailable{
        "An outcome occurred that the predictions rule out, so the misfit has no finite size. "
        "Check the predictions at or near 0 and 1."};
  }
  const double df = classic->df.value_or(0);
  Test test{statistic, df};
  const double epsilon0 = tolerance.epsilon0.value_or(borderlineEpsilon(df, tolerance.n0));
  test.p = largeSampleP(statistic, df, n, epsilon0);
  test.figures["epsilon"] = epsilonOf(statistic, df, n);
  test.figures["epsilon0"] = epsilon0;
  test.figures["n0"] =
      tolerance.epsilon0 ? std::pow(borderlineEpsilon(df, 1) / epsilon0, 2) : tolerance.n0;
  const double rootN = std::sqrt(n);
  test.figures["lowerBound"] =
      lowerRoot([&](double r) { return noncentralTail(statistic, df, r * r) - alpha; }, statistic) /
      rootN;
  const Interval roots = symmetricRange(statistic, df, alpha);
  test.interval = {roots.lower / rootN, roots.upper / rootN};
  return test;
}

}  // namespace lackfit
