#include "checks/calibration/curves.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {

CurveErrors errorsOf(std::span<const double> p, std::vector<double> fitted,
                     std::span<const double> trials) {
  std::vector<double>& distances = fitted;
  const auto [n, sum] = sumOver(p.size(), [&](std::size_t block) {
    distances[block] = std::abs(fitted[block] - p[block]);
    return TwoSums{trials[block], trials[block] * distances[block]};
  });
  const std::vector<double> quantiles = quantilesOf(distances, trials, std::array{0.5, 0.9});
  return {sum / n, quantiles[0], quantiles[1], extremesOf(distances).most};
}

}  // namespace lackfit
