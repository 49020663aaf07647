#pragma once

#include <vector>

#include "formula/formula.hpp"
#include "report/options.hpp"
#include "table/table.hpp"

namespace lackfit {

// What the options ask of a table's columns.
struct Plan {
  std::vector<Formula> formulas;
  // One for each outcome that the models name, the first model's first. All use the same columns,
  // so that they keep the same rows.
  std::vector<Roles> roles;
  bool firth = false;
};

Plan planOf(const Table& table, const Options& options);

// The columns to load. Refuses roles that are lacking, unknown or at odds.
std::vector<std::size_t> columnsFor(const Table& table, const Plan& plan);

}  // namespace lackfit
