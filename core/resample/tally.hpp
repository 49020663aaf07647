#pragma once

#include <vector>

namespace lackfit {

// What one random run gives; or the sum of what several gave.
using Tally = std::vector<double>;

inline void add(const Tally& more, Tally& sum) {
  if (sum.size() < more.size()) sum.resize(more.size());
  for (std::size_t k = 0; k < more.size(); ++k) sum[k] += more[k];
}

}  // namespace lackfit
