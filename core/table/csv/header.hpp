#pragma once

#include "table/csv/excerpt.hpp"

namespace lackfit {

// For each of the excerpt's columns, whether its later rows hold more numbers than words.
std::vector<bool> numericColumns(const Excerpt& excerpt);

// The row that holds the headings: among titles and comments, the one that is least like the data.
std::optional<std::size_t> findHeader(const Excerpt& excerpt);

// Where a table with no headings begins, below any titles and comments.
std::size_t firstDataRow(const Excerpt& excerpt);

}  // namespace lackfit
