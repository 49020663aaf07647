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
  for (auto first = steps.begin(), end = first; first != steps.end(); first = end) {
    end += std::min(static_cast<std::ptrdiff_t>(each), steps.end() - first);
    fewer.push_back(std::accumulate(first + 1, end, *first, joined));
  }
  return fewer;
}

}  // namespace lackfit
