#pragma once

#include "sample/outcomes.hpp"

namespace lackfit {

// A bin for each value, if there are no more than `most`. Otherwise ranges that end at these shares
// of the written-out rows.
Bins binsOfNumbers(const Variable& variable, const Numbers& trials, std::size_t most,
                   std::span<const double> shares);

// As the search takes a column. A factor must have no more than `Bins::most` levels.
SearchedColumn searchedColumnOf(Variable variable, const Numbers& trials, bool isNamed);

}  // namespace lackfit
