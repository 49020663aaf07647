#include "checks/goodness/large_sample.hpp"

#include <algorithm>

namespace lackfit {
namespace {

std::vector<double> logSpaced(double from, double to) {
  constexpr int steps = 40;
  std::vector<double> values;
  for (int k = 0; k <= steps; ++k)
    values.push_back(from * std::pow(to / from, static_cast<double>(k) / steps));
  return values;
}

}  // namespace

LargeSamplePlots plotsOf(const Test& test, double n) {
  const double df = test.df.value_or(0);
  const double borderlineAtOne = borderlineEpsilon(df, 1);
  LargeSamplePlots plots;
  for (const double n0 : logSpaced(std::min(1e4, n / 2), std::max(1e7, 2 * n)))
    plots.tolerance.push_back({n0, borderlineAtOne / std::sqrt(n0)});
  for (const double n0 : logSpaced(1e5, 1e7)) {
    plots.pAgainstN0.push_back(
        {n0, largeSampleP(test.statistic, df, n, borderlineAtOne / std::sqrt(n0))});
  }

  std::vector<double> sizes{n};
  for (const double size : {1e5, 1e6, 5e6})
    if (std::abs(std::log(size / n)) > 0.4) sizes.push_back(size);
  std::sort(sizes.begin(), sizes.end());
  for (const double size : sizes) plots.pAgainstClassic.push_back({size, size == n, {}});
  for (const double classic : logSpaced(1e-6, 0.999)) {
    const double statistic = chiSquaredCritical(classic, df);
    for (LargeSamplePlots::Line& line : plots.pAgainstClassic) {
      line.points.push_back(
          {classic, largeSampleP(statistic, df, line.n, test.figures["epsilon0"])});
    }
  }
  return plots;
}

}  // namespace lackfit
