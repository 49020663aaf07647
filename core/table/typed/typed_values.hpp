#pragma once

#include "table/column.hpp"
#include "table/missing_values.hpp"

namespace lackfit {

// A column whose types are known.
struct TypedValues {
  // NaN where the cell is missing, or is text.
  std::vector<double> numbers;
  // Empty; or each cell's index in `words`, and −1 where it is no text.
  std::vector<std::int32_t> codes{};
  std::vector<std::string> words{};
  // Of any of its numbers.
  ValueLabels labels{};
  WordLabels wordLabels{};
  Unit unit = Unit::plain;
  std::optional<RefusalDetail> fault{};
};

// `mark` is for numbers that are given as text.
Column columnOf(TypedValues values, std::optional<char> mark, const MissingValues& missing);

}  // namespace lackfit
