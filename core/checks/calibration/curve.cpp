#include "checks/calibration/curve.hpp"

#include "numeric/quantiles.hpp"
#include "numeric/tile.hpp"

namespace lackfit {

CurveErrors errorsOf(std::span<const double> p, std::vector<double> fitted,
                     std::span<const double> trials) {
  std::vector<double>& distances = fitted;
  double n = 0;
  double sum = 0;
  double greatest = 0;
  forEachTile(p.size(), [&](RowRange range) {
    double ownTrials = 0;
    double ownSum = 0;
    double ownGreatest = greatest;
    for (std::size_t block = range.first; block < endOf(range); ++block) {
      const double distance = std::abs(fitted[block] - p[block]);
      distances[block] = distance;
      ownTrials += trials[block];
      ownSum += trials[block] * distance;
      ownGreatest = std::max(ownGreatest, distance);
    }
    n += ownTrials;
    sum += ownSum;
    greatest = ownGreatest;
  });
  const std::vector<double> quantiles = quantilesOf(distances, trials, std::array{0.5, 0.9});
  return {sum / n, quantiles[0], quantiles[1], greatest};
}

}  // namespace lackfit
