#pragma once

#include "sample/dataset.hpp"

namespace lackfit {

// What expressions have found out about a table's rows, before the roles are applied. Rows are
// marked by their place in the table.
struct Screening {
  // The rows of the imputed copy in hand. Null for the whole table.
  std::shared_ptr<const Rows> copy;
  // Where the condition holds. Empty if there is none.
  std::vector<bool> chosen;
  std::size_t undecided = 0;
  // The chosen rows in which a term has no value, by the column or else the term at fault.
  std::map<std::string, std::vector<bool>> lacking;
  Summaries summaries;
  std::vector<Note> notes;
};

}  // namespace lackfit
