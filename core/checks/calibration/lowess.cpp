#include "checks/calibration/curves.hpp"
#include "numeric/kernels.hpp"

namespace lackfit {
namespace {

// The distance from x to its `count`-th nearest written-out row.
double radiusAt(const Blocks& blocks, double x, double count) {
  const auto scoreAt = [&](double rank) { return blocks.scores()[blocks.reaching(rank)]; };
  // Bisects for the first window of `count` rows that would not gain by sliding to the right.
  double low = 1;
  double high = std::floor(blocks.all().trials) - count + 1;
  while (low < high) {
    const double middle = low + std::floor((high - low) / 2);
    if (x - scoreAt(middle) > scoreAt(middle + count) - x) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return std::max(x - scoreAt(low), scoreAt(low + count - 1) - x);
}

double localFit(const Blocks& blocks, std::size_t block, double count) {
  const double x = blocks.scores()[block];
  const double radius = radiusAt(blocks, x, count);
  if (!std::isnormal(radius)) return blocks.events()[block] / blocks.trials()[block];
  const std::size_t first = blocks.countBelow(x - radius);
  // Weighted sums of 1, u, u², y and uy, with u the distance from x in radii.
  std::array<double, 5> sums{};
  forEachTile(blocks.countAtMost(x + radius) - first, [&](RowRange range) {
    std::array<Strip, 3> strips;
    auto& [scores, n, y] = strips;
    loadStrip(blocks.scores().subspan(first), range, scores);
    loadStrip(blocks.trials().subspan(first), range, n);
    loadStrip(blocks.events().subspan(first), range, y);
    const std::array<double, 5> more = tricubeSums(scores, n, y, x, radius);
    for (std::size_t k = 0; k < sums.size(); ++k) sums[k] += more[k];
  });
  const auto meanOf = [&](std::size_t k) { return sums[k] / sums[0]; };
  const double spread = meanOf(2) - meanOf(1) * meanOf(1);
  const bool hasSlope =
      spread > 0 &&
      std::sqrt(spread) * radius > 0.001 * (blocks.scores().back() - blocks.scores().front());
  return hasSlope ? meanOf(3) - meanOf(1) * (meanOf(4) - meanOf(1) * meanOf(3)) / spread
                  : meanOf(3);
}

}  // namespace

Result<CalibrationCurve> lowessCurve(const Blocks& blocks) {
  if (blocks.size() < 2)
    return Unavailable{"The predictions are all the same, so there is no curve."};
  const std::span<const double> p = blocks.scores();
  const double count = std::max(2.0, std::floor(2.0 / 3 * blocks.all().trials + 1e-7));
  const double delta = 0.01 * (p.back() - p.front());
  CalibrationCurve curve{.smooth = Smooth::lowess, .points = {{p[0], localFit(blocks, 0, count)}}};
  std::vector<double> fitted(p.size(), curve.points[0].observed);
  for (std::size_t last = 0; last + 1 < p.size();) {
    const std::size_t next = std::max(last + 1, blocks.countAtMost(p[last] + delta) - 1);
    fitted[next] = localFit(blocks, next, count);
    for (std::size_t block = last + 1; block < next; ++block) {
      fitted[block] = fitted[last] +
                      (fitted[next] - fitted[last]) * ((p[block] - p[last]) / (p[next] - p[last]));
    }
    curve.points.push_back({p[next], fitted[next]});
    last = next;
  }
  curve.errors = errorsOf(p, std::move(fitted), blocks.trials());
  return curve;
}

}  // namespace lackfit
