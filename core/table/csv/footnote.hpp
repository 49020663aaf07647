#pragma once

#include "table/csv/layout.hpp"

namespace lackfit {

using CellTexts = std::span<const std::string_view>;

struct LineSetting {
  // A blank line or another footnote stands above it.
  bool isApart = false;
  // It has too few cells or too many, or it may be the start of a row that was cut off.
  bool isRagged = false;
  bool mayBeCutOff = false;
};

// Whether a line that no row follows is a remark, and not a row of the table.
bool looksLikeFootnote(CellTexts cells, const Layout& layout, LineSetting setting);

}  // namespace lackfit
