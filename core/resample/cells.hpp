#pragma once

#include <vector>

#include "scores/fit_and_score.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// The rows pooled into cells that share their predictions, in order of score. Random draws made
// from these depend neither on the rows' order nor on whether frequencies were written out.
struct Cells {
  Outcomes outcomes;
  std::vector<Numbers> probabilities;
  std::shared_ptr<const Factor> classes;
  // The model at these cells.
  ModelSpec spec;
  // The written-out rows up to and with each cell.
  std::vector<double> through{};
};

// A finished table's rows are kept apart.
Cells cellsOf(const Scored& data, const ModelSpec& spec, const GroupingRequest& request);

// What one random run gives; or the sum of what several gave.
using Tally = std::vector<double>;

inline void add(const Tally& more, Tally& sum) {
  if (sum.size() < more.size()) sum.resize(more.size());
  for (std::size_t k = 0; k < more.size(); ++k) sum[k] += more[k];
}

}  // namespace lackfit
