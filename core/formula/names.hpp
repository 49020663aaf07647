#pragma once

#include "formula/expression.hpp"
#include "sample/roles.hpp"

namespace lackfit {

struct FormulaColumns {
  // The true heading of a name, or the column's number if another has the same. It may refuse, with
  // remedies whose value is a column that may have been meant.
  std::function<std::string(const std::string&)> headingOf;
  // What a dot stands for, apart from the outcome.
  std::vector<std::string> free;
  std::vector<std::string> headings{};
  // Of a column that has few values, in its first rows. Else none.
  std::function<std::vector<std::string>(const std::string&)> levelsOf{};
};

// Turns each name into a true heading, or a constant such as TRUE. The remedies for an unknown name
// are the text with a column in its place.
void resolveNames(Expression& whole, Source source, const FormulaColumns& columns);

// Adds the columns that it reads to those that others read.
void addColumns(const Expression& expression, std::vector<PredictorRole>& predictors);
std::vector<PredictorRole> columnsIn(const Expression& expression);
bool reads(const Expression& expression, const std::string& column);

// It can have a value where an operand is missing.
bool isBlindToMissing(const Expression& node);

}  // namespace lackfit
