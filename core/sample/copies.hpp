#pragma once

#include "sample/outcomes.hpp"
#include "table/table.hpp"

namespace lackfit {

// One completed copy of the data in a long file.
struct Copy {
  std::string label;
  std::shared_ptr<const Rows> rows;
};

struct Copies {
  std::vector<Copy> list;
  // Of copy 0, the incomplete original.
  std::size_t originalRows = 0;
};

// Refuses fewer than two, and a row that is in none.
Copies copiesIn(const Table& table, const std::string& column);

// The one that is named as programs number their imputed copies. It must be loaded, as the first
// rows may all be of one copy.
std::optional<std::size_t> copyColumn(const Table& table);

}  // namespace lackfit
