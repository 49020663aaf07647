#pragma once

#include "formula/evaluate.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Works expressions out on a table's rows before the incomplete ones are left out.
class Screen {
 public:
  // The roles give each row's number of cases, by which summaries are weighted.
  Screen(const Table& table, const Roles& roles, const std::shared_ptr<const Rows>& copy)
      : roles_(roles), rows_(table, copy), screening_{copy} {}

  // All that follows sees only the rows where the condition holds.
  void choose(Source source, const Expression& condition);

  // Takes a term's summaries, and marks the rows in which it has no value.
  void examine(Source source, const Expression& term, const std::string& label);

  // Missing in the rows that were not chosen. A factor's words are in the order of its levels.
  struct Worked {
    Column column;
    bool isOrdered = false;
  };
  Worked workOut(Source source, const Expression& expression) const;

  // Where the trials are worked out too.
  void countBy(const Column& trials) { trials_ = trials.cells; }

  const Screening& screening() const { return screening_; }

 private:
  Dataset datasetFor(const Expression& expression) const;
  Numbers counts() const;

  const Roles& roles_;
  Selection rows_;
  Numbers trials_;
  Screening screening_;
};

}  // namespace lackfit
