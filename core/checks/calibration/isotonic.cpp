#include "checks/calibration/curves.hpp"

namespace lackfit {
namespace {

IsotonicStep joined(const IsotonicStep& lower, const IsotonicStep& upper) {
  return {lower.from, upper.to, lower.trials + upper.trials, lower.events + upper.events};
}

}  // namespace

std::vector<IsotonicStep> isotonicFit(const Blocks& blocks) {
  std::vector<IsotonicStep> steps;
  forEachIndex(blocks.size(), [&](std::size_t block) {
    const double score = blocks.scores()[block];
    IsotonicStep step{score, score, blocks.trials()[block], blocks.events()[block]};
    // Equal rates must join though their sums of weights are rounded.
    while (!steps.empty() &&
           steps.back().events * step.trials >= (1 - 1e-13) * step.events * steps.back().trials) {
      step = joined(steps.back(), step);
      steps.pop_back();
    }
    steps.push_back(step);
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
