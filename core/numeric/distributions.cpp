#include "numeric/distributions.hpp"

#include "numeric/boost_math.hpp"

#include <algorithm>
#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/erf.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <numbers>

namespace lackfit {
namespace {

namespace math = boost::math;

double normalTail(double z) { return std::erfc(z / std::numbers::sqrt2) / 2; }

// Sankaran (1959). Its error falls with the square of the noncentrality.
double sankaranTail(double x, double df, double noncentrality) {
  const double mean = df + noncentrality;
  const double halfVariance = df + 2 * noncentrality;
  const double h = 1 - 2 * mean * (df + 3 * noncentrality) / (3 * halfVariance * halfVariance);
  const double p = halfVariance / (mean * mean);
  const double m = (h - 1) * (1 - 3 * h);
  const double centred =
      std::expm1(h * std::log1p((x - mean) / mean)) - h * p * (h - 1 - (2 - h) * m * p / 2);
  return normalTail(centred / (h * std::sqrt(2 * p) * (1 + m * p / 2)));
}

// The quantile of Beta(a, b) that lies z normal deviates from the centre.
double betaQuantile(double a, double b, double probability, double z) {
  // Boost's continued fraction takes √min(a, b) steps, and its start fails for a vast ratio.
  if (std::min(a, b) > 1e5) {
    const double n = a + b;
    const double skew = 2 * (b - a) * std::sqrt(n + 1) / ((n + 2) * std::sqrt(a * b));
    return a / n + std::sqrt(a * b / (n + 1)) / n * (z + skew * (z * z - 1) / 6);
  }
  if (a > b) return 1 - betaQuantile(b, a, 1 - probability, -z);
  if (b > 1e7 * a) return -std::expm1(-math::gamma_p_inv(a, probability) / (b + (a - 1) / 2));
  return math::ibeta_inv(a, b, probability);
}

}  // namespace

double chiSquaredTail(double x, double df) {
  if (std::isinf(x)) return 0;
  return x <= 0 ? 1 : math::gamma_q(df / 2, x / 2);
}

double chiSquaredCritical(double alpha, double df) { return 2 * math::gamma_q_inv(df / 2, alpha); }

double noncentralTail(double x, double df, double noncentrality) {
  if (x <= 0) return 1;
  // √X is 1-Lipschitz in normal variables, so 40 deviates from its centre nothing is left.
  const double distance = std::sqrt(x) - std::sqrt(df + noncentrality);
  if (std::abs(distance) > 40) return distance > 0 ? 0 : 1;
  // Boost's series takes √noncentrality terms, and counts them in an int.
  if (noncentrality > 1e6) return sankaranTail(x, df, noncentrality);
  const math::non_central_chi_squared_distribution<double> law(df, noncentrality);
  return math::cdf(math::complement(law, x));
}

// A Poisson mixture of beta tails. Its terms change slowly where they are many, so a few will do.
double fTail(double x, double df1, double df2, double noncentrality) {
  const double share = df2 / (df2 + df1 * x);
  if (noncentrality <= 0) return math::ibeta(df2 / 2, df1 / 2, share);
  const double mean = noncentrality / 2;
  const double spread = std::sqrt(mean);
  const double step = std::max(1.0, std::floor(spread / 4));
  double tail = 0;
  for (double j = std::max(0.0, std::floor(mean - 9 * spread)); j < mean + 30 * spread + 40;
       j += step)
    tail += step * math::gamma_p_derivative(j + 1, mean) * math::ibeta(df2 / 2, df1 / 2 + j, share);
  return std::min(1.0, tail);
}

double normalBelow(double z) { return normalTail(-z); }

double normalQuantile(double probability) {
  return -normalCritical(2 * std::clamp(probability, 1e-300, 1 - 1e-16));
}

double normalP(double z) { return 2 * normalTail(std::abs(z)); }

double normalCritical(double alpha) { return std::numbers::sqrt2 * math::erfc_inv(alpha); }

double studentP(double t, double df) { return df > 1e7 ? normalP(t) : fTail(t * t, 1, df); }

double studentCritical(double alpha, double df) {
  if (df > 1e7) return normalCritical(alpha);
  double complement = 0;
  const double share = math::ibeta_inv(df / 2, 0.5, alpha, &complement);
  return std::sqrt(df * complement / share);
}

double betaBelow(double x, double a, double b) {
  if (x <= 0 || x >= 1) return x <= 0 ? 0 : 1;
  if (std::min(a, b) <= 1e7) return math::ibeta(a, b, x);
  const double n = a + b;
  return normalTail((a / n - x) * n / std::sqrt(a * b / (n + 1)));
}

Interval clopperPearson(double events, double trials, double alpha) {
  const double z = normalCritical(alpha);
  return {events > 0 ? betaQuantile(events, trials - events + 1, alpha / 2, -z) : 0,
          events < trials ? betaQuantile(events + 1, trials - events, 1 - alpha / 2, z) : 1};
}

double findRoot(const std::function<double(double)>& function, double lower, double upper) {
  boost::uintmax_t iterations = 200;
  const auto bracket = math::tools::toms748_solve(
      function, lower, upper, math::tools::eps_tolerance<double>(45), iterations);
  return (bracket.first + bracket.second) / 2;
}

}  // namespace lackfit
