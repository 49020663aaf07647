#include "checks/calibration/curves.hpp"

#include <algorithm>
#include <set>

namespace lackfit {

Result<std::vector<RocPoint>> rocCurve(const Blocks& blocks) {
  constexpr std::size_t steps = 150;
  const Totals& all = blocks.all();
  if (hasOneOutcome(all)) return onlyOneOutcome();
  std::set<std::size_t, std::greater<>> corners{blocks.size() - 1, 0};
  for (std::size_t block = 0; blocks.size() <= 2 * steps && block < blocks.size(); ++block)
    corners.insert(block);
  for (std::size_t k = 1; blocks.size() > 2 * steps && k < steps; ++k) {
    for (const auto total : {&Totals::trials, &Totals::events}) {
      // Sums of weights are rounded, and must not fall short for that.
      corners.insert(
          blocks.reaching(all.*total * (1 - 1e-12) * static_cast<double>(k) / steps, total));
    }
  }
  std::vector<RocPoint> points{{1, 0, 0}};
  for (const std::size_t block : corners) {
    const Totals below = blocks.before(block);
    const auto shareAbove = [](double part, double whole) {
      return std::clamp(1 - part / whole, 0.0, 1.0);
    };
    points.push_back({blocks.scores()[block],
                      shareAbove(below.trials - below.events, all.trials - all.events),
                      shareAbove(below.events, all.events)});
  }
  return points;
}

}  // namespace lackfit
