#pragma once

#include "formula/evaluate.hpp"
#include "formula/names.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The variables that are multiplied, as rising indices into Formula::variables.
using Term = std::vector<std::size_t>;

// A formula with its operators expanded, as R's terms() does it.
struct Formula {
  std::string text;
  // The left side, as text.
  std::string response;
  // Its heading; or, if it is worked out from columns, its label.
  std::optional<std::string> outcome;
  std::optional<Expression> workedOutcome;
  // From cbind(events, others) or events / trials.
  std::optional<Expression> trials;
  bool intercept = true;
  std::vector<Expression> variables;
  // Main effects first, then interactions by their order.
  std::vector<Term> terms;
  std::vector<Expression> offsets;
};

Formula parseFormula(std::string_view text, const FormulaColumns& columns);

// Adds the columns that the formula reads to those of other formulas.
void addPredictors(const Formula& formula, std::vector<PredictorRole>& predictors);

[[noreturn]] void refuseParameters(const std::string& cause);

// typed_coefficients.cpp

// A formula's coefficients are fitted. Refitting a published equation hides the very misfit that
// its owner came to look for, so text with coefficients of its own is sent to `equation`.

// For text that failed as a formula.
void refuseIfEquation(std::string_view text, const FormulaColumns& columns);

// Of a term that sums several columns with such coefficients.
std::optional<Note> refittedNote(const Formula& formula);

// screen.cpp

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
