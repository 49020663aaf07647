#include "checks/calibration/isotonic.hpp"

#include "numeric/tile.hpp"

namespace lackfit {
namespace {

IsotonicStep joined(const IsotonicStep& lower, const IsotonicStep& upper) {
  return {lower.from, upper.to, lower.trials + upper.trials, lower.events + upper.events};
}

struct Runs {
  std::size_t count = 0;
  // Of each: one past its last block, and its trials and events.
  std::array<std::size_t, tileRows> ends;
  std::array<TwoSums, tileRows> totals;
};

// Blocks along which the rate never rises end in one step anyway. Pooling them first takes no
// branch, and leaves few of the comparisons that a processor cannot foresee.
void findFallingRuns(const Blocks& blocks, RowRange range, Runs& runs) {
  const double* trials = blocks.trials().data();
  const double* events = blocks.events().data();
  std::size_t run = 0;
  TwoSums total;
  for (std::size_t block = range.first, last = block; block < endOf(range); last = block++) {
    const int rises = static_cast<int>(events[last] * trials[block] < events[block] * trials[last]);
    run += static_cast<std::size_t>(rises);
    const auto kept = static_cast<double>(1 - rises);
    total = {total.first * kept + trials[block], total.second * kept + events[block]};
    runs.ends[run] = block + 1;
    runs.totals[run] = total;
  }
  runs.count = run + 1;
}

}  // namespace

std::vector<IsotonicStep> isotonicFit(const Blocks& blocks) {
  std::vector<IsotonicStep> steps;
  forEachTile(blocks.size(), [&](RowRange range) {
    Runs runs;
    findFallingRuns(blocks, range, runs);
    for (std::size_t run = 0, first = range.first; run < runs.count; first = runs.ends[run++]) {
      IsotonicStep step{blocks.scores()[first], blocks.scores()[runs.ends[run] - 1],
                        runs.totals[run].first, runs.totals[run].second};
      // Equal rates must join though their sums of weights are rounded.
      while (!steps.empty() &&
             steps.back().events * step.trials >= (1 - 1e-13) * step.events * steps.back().trials) {
        step = joined(steps.back(), step);
        steps.pop_back();
      }
      steps.push_back(step);
    }
  });
  return steps;
}

std::vector<IsotonicStep> thinned(const std::vector<IsotonicStep>& steps, std::size_t most) {
  const std::size_t each = (steps.size() + most - 1) / most;
  std::vector<IsotonicStep> fewer;
  for (std::size_t k = 0; k < steps.size(); ++k) {
    if (k % each == 0) {
      fewer.push_back(steps[k]);
    } else {
      fewer.back() = joined(fewer.back(), steps[k]);
    }
  }
  return fewer;
}

}  // namespace lackfit
