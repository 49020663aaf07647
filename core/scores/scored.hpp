#pragma once

#include "sample/outcomes.hpp"
#include "scores/blocks.hpp"

namespace lackfit {

// Outcomes beside their predictions.
struct Scored {
  Outcomes outcomes;
  // A column for each of `outcomes.counts`.
  std::vector<Numbers> probabilities;
  // What rows are grouped by: p; 1 − P(reference) if nominal; Σ i P(level i) if ordered.
  Numbers scores;
  Blocks blocks;
};

Scored scored(Outcomes outcomes, std::vector<Numbers> probabilities, Ties ties);

}  // namespace lackfit
