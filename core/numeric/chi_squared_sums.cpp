#include "numeric/boost_math.hpp"
#include "numeric/distributions.hpp"

#include <algorithm>
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/quadrature/trapezoidal.hpp>
#include <cmath>
#include <complex>
#include <numbers>

namespace lackfit {

using std::numbers::pi;

// Imhof's (1961) inversion of the generating function M, with the path moved to leave the saddle
// point of M(s) exp(−sx) / s along a ray that leans to the right. The integrand then decays
// exponentially, and a far tail keeps its digits, which ½ + an integral does not.
double weightedChiSquaredTail(double x, std::span<const double> weights) {
  const double largest = *std::max_element(weights.begin(), weights.end());
  if (x <= 1e-30 * largest) return 1;
  if (chiSquaredTail(x / largest, static_cast<double>(weights.size())) == 0) return 0;

  const auto slope = [&](double s) {
    double sum = -x - 1 / s;
    for (const double weight : weights) sum += weight / (1 - 2 * weight * s);
    return sum;
  };
  const double pole = 1 / (2 * largest);
  const double saddle = findRoot(slope, pole * 1e-9, pole * (1 - 1e-9));
  const auto logIntegrand = [&](std::complex<double> s) {
    std::complex<double> sum = -s * x - std::log(s);
    for (const double weight : weights) sum -= std::log(1.0 - 2 * weight * s) / 2.0;
    return sum;
  };
  const double peak = logIntegrand(saddle).real();
  const auto alongRay = [&](double logDistance) {
    const std::complex<double> step = std::polar(std::exp(logDistance), 5 * pi / 12);
    return (std::exp(logIntegrand(saddle + step) - peak) * step).imag();
  };
  const double nearest = std::log(std::min(saddle, pole - saddle)) - 30;
  const double farthest = std::log(200 / x + 10 * pole);
  const double integral =
      boost::math::quadrature::trapezoidal(alongRay, nearest, farthest, 1e-9, 14);
  return std::clamp(std::exp(peak) * integral / pi, 0.0, 1.0);
}

// Conditions on the last term u. The substitution u = floor + width sin²θ smooths the square roots
// at both ends.
double truncatedChiSquaredTail(double x, double df, int terms, double floor) {
  if (terms == 0) return chiSquaredTail(x, df);
  const double width = x - terms * floor;
  if (width <= 0) return 1;
  if (chiSquaredTail(width, df + terms) == 0) return 0;
  const auto integrand = [&](double angle) {
    const double u = floor + width * std::sin(angle) * std::sin(angle);
    const double density = std::exp(-u / 2) / std::sqrt(2 * pi * u);
    return density * truncatedChiSquaredTail(x - u, df, terms - 1, floor) * width *
           std::sin(2 * angle);
  };
  const double within =
      boost::math::quadrature::gauss<double, 20>::integrate(integrand, 0.0, pi / 2);
  return std::min(1.0, (within + chiSquaredTail(floor + width, 1)) / chiSquaredTail(floor, 1));
}

}  // namespace lackfit
