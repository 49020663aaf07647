#pragma once

#include "scores/blocks.hpp"

namespace lackfit {

struct IsotonicStep {
  double from = 0;
  double to = 0;
  double trials = 0;
  double events = 0;
};

// The rising step function nearest the outcomes, by pooling adjacent violators (Ayer et al. 1955).
std::vector<IsotonicStep> isotonicFit(const Blocks& blocks);

// Neighbours pooled until at most so many steps are left.
std::vector<IsotonicStep> thinned(const std::vector<IsotonicStep>& steps, std::size_t most);

}  // namespace lackfit
