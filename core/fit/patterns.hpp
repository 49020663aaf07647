#pragma once

#include "fit/model_matrix.hpp"

namespace lackfit {

// The distinct rows of some columns.
struct Patterns {
  std::size_t count = 0;
  // Each row's pattern, and each pattern's first row. Empty when every row is its own pattern.
  Rows ofRow{};
  Rows firstRow{};
};

// Of X and the offset. Rows are told apart by 64-bit hashes: the chance that two of ten million
// distinct rows are taken for one is 3 in a million.
Patterns patternsOf(const ModelMatrix& matrix);

// With the counts of each pattern's rows added up.
Outcomes pooled(const Outcomes& outcomes, const Patterns& patterns);

}  // namespace lackfit
