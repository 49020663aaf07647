#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formula/expression.hpp"
#include "sample/roles.hpp"

namespace lackfit {

// The variables that are multiplied, as rising indices into Formula::variables.
using Term = std::vector<std::size_t>;

// A formula with its operators expanded, as R's terms() does it.
struct Formula {
  std::string text;
  std::optional<std::string> outcome;
  bool intercept = true;
  std::vector<Expression> variables;
  // Main effects first, then interactions by their order.
  std::vector<Term> terms;
  std::vector<Expression> offsets;
};

struct FormulaColumns {
  // The true heading of a name. It may refuse.
  std::function<std::string(const std::string&)> headingOf;
  // What a dot stands for, apart from the outcome.
  std::vector<std::string> free;
};

Formula parseFormula(std::string_view text, const FormulaColumns& columns);

// Adds the columns that the formula reads to those of other formulas.
void addPredictors(const Formula& formula, std::vector<PredictorRole>& predictors);

[[noreturn]] void refuseParameters(const std::string& cause);

}  // namespace lackfit
