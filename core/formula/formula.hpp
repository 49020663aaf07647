#pragma once

#include "formula/names.hpp"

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

}  // namespace lackfit
