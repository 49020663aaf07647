#include "calibration/spiegelhalter.hpp"

#include "numeric/pair.hpp"
#include "numeric/tile.hpp"

namespace lackfit {

Result<Test> spiegelhalter(const Blocks& blocks) {
  const Pair sums = sumOver(blocks.size(), [&](std::size_t block) {
    const double p = blocks.scores()[block];
    const Totals own = totalsAt(p, blocks.trials()[block], blocks.events()[block]);
    return Pair{own.events - own.expected, own.variance * (1 - 2 * p)} * (1 - 2 * p);
  });
  const double variance = sums[1];
  if (!(variance > 0)) {
    return Unavailable{"Every prediction is 0, ½ or 1, where this test has no variance."};
  }
  return zTest(sums[0] / std::sqrt(variance));
}

}  // namespace lackfit
