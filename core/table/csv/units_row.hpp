#pragma once

#include "table/csv/excerpt.hpp"

namespace lackfit {

// The row that gives the columns' units, such as years or (mmHg), right below a row of words.
std::optional<std::size_t> findUnitsRow(const Excerpt& excerpt);

}  // namespace lackfit
