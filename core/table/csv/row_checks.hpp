#pragma once

#include "table/csv/layout.hpp"
#include "table/csv/record.hpp"

namespace lackfit {

// False for a line that holds no data: a blank, a comment, a rule, or a database's count of rows.
// Refuses rows that stray quotes have run together.
bool isDataRow(const Record& record, const Layout& layout, std::uint64_t line);

// The refusal of a row with too few cells or too many.
std::optional<RefusalDetail> raggednessOf(const Record& record, const Layout& layout,
                                          std::uint64_t line);

}  // namespace lackfit
