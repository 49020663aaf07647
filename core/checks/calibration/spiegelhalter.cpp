#include "checks/calibration/measures.hpp"

namespace lackfit {

Result<Test> spiegelhalter(const Blocks& blocks) {
  const auto [excess, variance] = sumOver(blocks.size(), [&](std::size_t block) {
    const double p = blocks.scores()[block];
    const Totals own = totalsAt(p, blocks.trials()[block], blocks.events()[block]);
    return TwoSums{(own.events - own.expected) * (1 - 2 * p),
                   own.variance * (1 - 2 * p) * (1 - 2 * p)};
  });

  if (!(variance > 0))
    return Unavailable{"Every prediction is 0, ½ or 1, where this test has no variance."};
  return zTest(excess / std::sqrt(variance));
}

}  // namespace lackfit
