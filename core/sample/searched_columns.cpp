#include "base/progress.hpp"
#include "sample/bins.hpp"
#include "sample/steps.hpp"
#include "sample/timeline.hpp"

namespace lackfit {
namespace {

bool areIdentifiers(const std::vector<double>& numbers) {
  std::vector<double> seen;
  // The first rows mostly settle it.
  for (const std::size_t rows : {std::min<std::size_t>(numbers.size(), 4096), numbers.size()}) {
    seen.clear();
    for (std::size_t row = 0; row < rows; ++row) {
      if (isMissing(numbers[row])) continue;
      if (numbers[row] != std::floor(numbers[row])) return false;
      seen.push_back(numbers[row]);
    }
    std::sort(seen.begin(), seen.end());
    if (std::adjacent_find(seen.begin(), seen.end()) != seen.end()) return false;
  }
  return seen.size() > 1;
}

// Why it is skipped, if it is.
std::string addSearched(const Selection& rows, std::size_t column, bool isNamed, bool isRead,
                        Dataset& dataset) {
  const Column& source = rows.table().column(column);
  const bool isChoosy = dataset.roles.isAcrossAll && !isRead;
  const bool isDate = holdsDates(source);
  if (isDate && isChoosy) return "it holds dates";
  if (source.missingCount == source.cells->size()) return "it is empty";
  Variable variable{.name = handleOf(rows.table(), column), .isDate = isDate && !isRead};
  if (variable.isDate) {
    variable.numbers = daysInColumn(rows, column, dataset.roles);
  } else if (source.textCount == 0 && !isLabelled(source)) {
    variable.numbers = rows.cells(column);
    variable.isDate = isDate;
    if (isChoosy && areIdentifiers(*variable.numbers))
      return "it holds whole numbers that never repeat";
  } else {
    const std::size_t most = isChoosy ? 50 : Bins::most;
    std::optional<Factor> factor = rows.factor(column, most);
    if (!factor)
      return (numberCount(source) > source.textCount ? "it holds words among its numbers, and over "
                                                     : "it holds text with over ") +
             std::to_string(most) + " values";
    variable.factor = shared(std::move(*factor));
  }
  dataset.searched.push_back(searchedColumnOf(std::move(variable), dataset.trials, isNamed));
  return "";
}

}  // namespace

void readSearchedColumns(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  if (!searchesColumns(dataset.roles)) return;
  const Stage stage("testing");
  for (const std::size_t column : assigned.columns) {
    reportProgress(static_cast<double>(column) / static_cast<double>(assigned.columns.back() + 1));
    const bool isNamed = contains(assigned.across, column);
    const bool isRead = contains(assigned.predictors, column);
    if (!isNamed && !isRead) continue;
    const std::string reason = addSearched(rows, column, isNamed, isRead, dataset);
    if (!reason.empty()) dataset.skipped.push_back({rows.name(column), reason});
  }
  for (const std::string& name : dataset.roles.across) {
    if (rows.table().head().columns[rows.table().find(name)].fault)
      dataset.skipped.push_back({name, "it cannot be read"});
  }
}

}  // namespace lackfit
