#pragma once

#include "formula/parse_equation.hpp"
#include "options/options.hpp"
#include "table/table.hpp"

namespace lackfit {

// A column that is worked out from the file's own.
struct WorkedColumn {
  std::string name;
  // What it stands in, for a refusal.
  std::string text;
  Usage usage = Usage::formula;
  Expression value;
};

// What the options ask of a table's columns.
struct Plan {
  std::vector<Formula> formulas;
  std::vector<Equation> equations;
  std::optional<Expression> where;
  std::vector<WorkedColumn> worked;
  // As they were given, with the columns that the formulas and equations read.
  Roles roles;

  std::vector<Note> notes;
  // For the estimator; and for the groups of timed rows, on which their censoring depends.
  Options options{};
};

Plan planOf(const Table& table, const Options& options);

// The columns to load. Refuses roles that are lacking, unknown or at odds.
std::vector<std::size_t> columnsFor(const Table& table, const Plan& plan);

// One for each outcome that the models name, the first model's first. All use the same columns, so
// that they keep the same rows. What is worked out goes by its label.
std::vector<Roles> rolesByOutcome(const Plan& plan);

}  // namespace lackfit
