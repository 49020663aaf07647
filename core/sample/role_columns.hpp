#pragma once

#include "base/keyed.hpp"
#include "sample/roles.hpp"
#include "table/table.hpp"

namespace lackfit {

// The columns that play each role.
struct RoleColumns {
  std::size_t outcome = 0;
  std::vector<std::size_t> prob;
  std::vector<std::size_t> predictors;
  std::vector<std::size_t> across;
  // By the options of `roleTable`.
  Keyed<std::optional<std::size_t>> of;
  // All of them, each once, in the file's order.
  std::vector<std::size_t> columns;
  // Those in which a row must have a value: not one that only names subgroups, or that a
  // term can do without.
  std::vector<std::size_t> needed;
};

// Refuses roles that are unknown or at odds, and gives the rest their true headings. The outcome
// must be set.
RoleColumns roleColumnsOf(const Table& table, Roles& roles);

// Those that hold data, and are neither the outcome, predictions, nor in `roleTable`. A name that
// is no column is passed over.
std::vector<std::size_t> columnsWithoutRole(const Table& table, const Roles& roles);

// What finds the column: its heading, or its number if another has the same.
std::string handleOf(const Table& table, std::size_t column);

}  // namespace lackfit
