#include "sample/head_columns.hpp"

#include "sample/headings.hpp"
#include "sample/levels.hpp"
#include "sample/role_columns.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// By a level's label, or else by its code.
std::optional<std::size_t> levelInHeading(const std::string& heading, const Table& table,
                                          std::size_t outcome,
                                          const std::vector<std::string>& levels) {
  const std::string& name = table.names()[outcome];
  const std::optional<std::size_t> byLabel = levelNamedBy(heading, name, levels);
  return byLabel ? byLabel
                 : levelNamedBy(heading, name, codesOf(table.head().columns[outcome], levels));
}

}  // namespace

Columns freeColumns(const Table& table, const Roles& roles) {
  Columns free = where(columnsWithoutRole(table, roles),
                       [&](std::size_t i) { return table.head().columns[i].unit == Unit::plain; });
  for (const PredictorRole& role : roles.predictors) std::erase(free, table.find(role.column));
  return free;
}

std::vector<std::string> levelsIn(const Column& column) {
  const std::vector<double> cells = distinctCells(column, 12).value_or(std::vector<double>{});
  if (isLabelled(column)) return orderedLabels(column, cells);
  std::vector<std::string> labels;
  for (const double cell : cells) {
    const std::string label = labelOf(column, cell);
    const auto meansTheSame = [&](const std::string& known) {
      return truthOf(label) && truthOf(label) == truthOf(known) &&
             (label.size() > 1 || known.size() > 1);
    };
    if (!findLevel(labels, label) && noneOf(labels, meansTheSame)) labels.push_back(label);
  }
  return valuesAt(labels, labelOrder(labels));
}

std::size_t likelyEvent(const Column& outcome, const std::vector<std::string>& levels,
                        const Roles& roles) {
  const auto placeOf = [&](const std::string& name) {
    return findBinaryLevel(levels, labelMeant(outcome, name));
  };
  if (roles.event) return placeOf(*roles.event).value_or(1);
  if (roles.ref) return 1 - placeOf(*roles.ref).value_or(0);
  if (!roles.level.empty()) return placeOf(roles.level.back()).value_or(1);
  if (codesOf(outcome, levels) == std::vector<std::string>{"0", "1"}) return 1;
  return customaryEvent(levels).value_or(1);
}

bool isPredictedClass(const Table& table, std::size_t column) {
  const Column& cells = table.head().columns[column];
  return namesPredictedClass(table.names()[column], table.names()) && !hasFractions(cells) &&
         distinctCells(cells, 12);
}

Columns columnsOfLevels(const Table& table, std::size_t outcome,
                        const std::vector<std::string>& levels) {
  const std::vector<Column>& columns = table.head().columns;
  Columns found(levels.size(), columns.size());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (!hasFractions(columns[i]) && (levels.size() < 3 || distinctCells(columns[i], 2))) continue;
    // R puts an X before a name that starts with a digit.
    const std::string& name = table.names()[i];
    const bool isMended = name.size() > 1 && name[0] == 'X' && isDigit(name[1]);
    if (const auto level = levelInHeading(name.substr(isMended ? 1 : 0), table, outcome, levels))
      found[*level] = i;
  }
  if (levels.size() < 2 || contains(found, columns.size())) return {};
  for (std::size_t row = 0; row < columns[outcome].cells->size(); ++row) {
    double sum = 0;
    for (const std::size_t column : found) sum += (*columns[column].cells)[row];
    if (std::abs(sum - 1) > 0.021 && (levels.size() < 3 || std::abs(sum - 100) > 2.1)) return {};
  }
  return found;
}

std::optional<std::size_t> levelPredictedBy(const Table& table, std::size_t column,
                                            std::size_t outcome,
                                            const std::vector<std::string>& levels) {
  const Columns ofLevels = columnsOfLevels(table, outcome, levels);
  if (contains(ofLevels, column)) return placeIn(ofLevels, column);
  const std::string& name = table.names()[column];
  const auto isSibling = [&](const std::string& other) {
    return other != name && other.size() == name.size() && isDigit(other.back()) &&
           isDigit(name.back()) && other.starts_with(name.substr(0, name.size() - 1));
  };
  if (name.empty() || anyOf(table.names(), isSibling)) return std::nullopt;
  return levelInHeading(name, table, outcome, levels);
}

}  // namespace lackfit
