#include "checks/calibration/curves.hpp"

#include <cmath>

namespace lackfit {
namespace {

double roundAbove(double value) {
  if (!(value > 1e-12)) return value > 0 ? 1e-12 : 1;
  const double power = std::pow(10.0, -std::floor(std::log10(value)));
  for (const double leading : {1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
    if (leading / power >= value) return leading / power;
  return 10 / power;
}

}  // namespace

Histogram histogramOf(const Blocks& blocks) {
  constexpr int bins = 50;
  Histogram histogram{blocks.scores().front(),
                      blocks.scores().back(),
                      roundAbove(blocks.scores()[blocks.reaching(0.995 * blocks.all().trials)]),
                      {}};
  std::size_t first = 0;
  for (int k = 1; k <= bins; ++k) {
    const double to = histogram.top * k / bins;
    const std::size_t end = k == bins ? blocks.size() : blocks.countAtMost(to);
    const Totals totals = blocks.between(first, end);
    histogram.bins.push_back(
        {histogram.top * (k - 1) / bins, to, totals.events, totals.trials - totals.events});
    first = end;
  }
  return histogram;
}

}  // namespace lackfit
