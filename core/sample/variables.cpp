#include "base/wording.hpp"
#include "sample/steps.hpp"
#include "table/number.hpp"

namespace lackfit {
namespace {

// A condition may name an identifier. A model meets its limit on parameters long before.
constexpr std::size_t mostLevels = 5'000'000;

// Whether a predictor's words are mistakes: they are, where most of its cells, or of its different
// values, are numbers.
bool mustBeNumbers(const Column& column, const PredictorRole& role) {
  if (role.categorical || numberCount(column) == 0) return false;
  if (numberCount(column) >= column.textCount || !column.verbatim) return true;
  // A measurement with "not done" in most rows.
  const auto numbers = countIf(column.words, isNumber);
  return numbers >= 5 && 2 * numbers > column.words.size();
}

}  // namespace

void checkPredictors(const Table& table, const RoleColumns& assigned, const Roles& roles) {
  for (std::size_t i = 0; i < assigned.predictors.size(); ++i) {
    if (!mustBeNumbers(table.column(assigned.predictors[i]), roles.predictors[i])) continue;
    requireNumbers(table, assigned.predictors[i],
                   " If the column holds categories, put it inside factor() in the formula.");
  }
}

void readVariables(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  for (std::size_t i = 0; i < assigned.predictors.size(); ++i) {
    const std::size_t column = assigned.predictors[i];
    const Column& source = rows.table().column(column);
    const PredictorRole& role = dataset.roles.predictors[i];
    Variable variable{.name = role.column};
    if (source.textCount == 0 && !isLabelled(source) && !(role.categorical && source.asLabels)) {
      variable.numbers = rows.cells(column);
      variable.isDate = source.unit == Unit::date;
    } else {
      variable.factor = readFactor(rows, column, mostLevels, "a factor's levels", dataset);
    }
    const bool lacks = role.mayLack && missingCountOf(variable) > 0;
    (lacks ? dataset.incomplete : dataset.predictors).push_back(std::move(variable));
  }
}

void noteKeptMissing(Dataset& dataset) {
  for (const Variable& variable : dataset.incomplete) {
    const auto isSummarised = [&](const PredictorRole& role) {
      return role.column == variable.name && role.isSummarised;
    };
    if (anyOf(dataset.roles.predictors, isSummarised)) continue;
    dataset.notes.push_back(
        {"missing-kept", "Column " + inQuotes(variable.name) + " is missing in " +
                             counted(missingCountOf(variable), "row") +
                             " in use. As in R, the terms that read it have a value even so: %in% "
                             "is false there, for example."});
  }
}

}  // namespace lackfit
