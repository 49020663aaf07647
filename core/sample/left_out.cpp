#include "base/wording.hpp"
#include "sample/steps.hpp"

namespace lackfit {
namespace {

std::string leftOut(std::size_t some, std::size_t all) {
  return wholeNumber(some) + " of " + counted(all, "row") + (some == 1 ? " was" : " were") +
         " left out";
}

std::size_t missingAmong(const Selection& rows, std::size_t index) {
  const Column& column = rows.table().column(index);
  if (rows.size() == column.cells->size() || column.missingCount == 0) return column.missingCount;
  std::size_t count = 0;
  for (std::size_t row = 0; row < rows.size(); ++row)
    count += isMissing((*column.cells)[rows.tableRow(row)]) ? 1 : 0;
  return count;
}

}  // namespace

void keepChosen(Selection& rows, const Screening& screening, Dataset& dataset) {
  if (screening.chosen.empty()) return;
  rows.keepRows(screening.chosen);
  append(dataset.notes, screening.notes);
  dataset.rowsUndecided = screening.undecided;
  dataset.rowsExcluded = dataset.rowsRead - rows.size() - screening.undecided;
  if (rows.size() == dataset.rowsRead) return;
  std::string message = leftOut(dataset.rowsRead - rows.size(), dataset.rowsRead) +
                        " by the condition " + inQuotes(dataset.roles.where.value_or(""));
  if (screening.undecided > 0) {
    message += ", " + wholeNumber(screening.undecided) +
               " of them because it needs a value that is missing";
  }
  const bool isDomain = hasDesign(dataset.roles);
  dataset.notes.push_back(
      {"rows-excluded",
       message +
           (isDomain ? ". The intervals still allow for how the whole file was sampled." : ".")});
}

void dropIncomplete(Selection& rows, const RoleColumns& assigned, const Screening& screening,
                    Dataset& dataset) {
  const Selection chosen = rows;
  for (const std::size_t column : assigned.needed) {
    const std::size_t count = missingAmong(chosen, column);
    if (count == 0) continue;
    rows.keep(column, [](double cell) { return !isMissing(cell); });
    dataset.missing.push_back({rows.name(column), count});
  }
  for (const auto& entry : screening.lacking) {
    const auto isCounted = [&](const MissingCount& known) { return known.column == entry.first; };
    std::vector<bool> marks = entry.second;
    if (noneOf(dataset.missing, isCounted))
      dataset.missing.push_back({entry.first, countOf(marks, true)});
    marks.flip();
    rows.keepRows(marks);
  }
  dataset.rowsDropped = chosen.size() - rows.size();
  if (dataset.rowsDropped == 0) return;
  std::vector<std::string> tallies;
  for (const auto& [column, count] : dataset.missing)
    tallies.push_back(wholeNumber(count) + " in " + inQuotes(column));
  if (rows.size() == 0) {
    refuse("no-complete-rows", "No rows are left of the " + counted(chosen.size(), "row") +
                                   ", because each lacks a value in a column in use. Missing: " +
                                   listed(tallies) + ". Choose other columns, or fill them in.");
  }
  dataset.notes.push_back({"rows-dropped", leftOut(dataset.rowsDropped, chosen.size()) +
                                               " for missing values: " + listed(tallies, 20) +
                                               "."});
}

void dropEmpty(Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  for (const auto& column : {assigned.of["freq"], assigned.of["trials"], assigned.of["weight"]}) {
    if (!column) continue;
    const std::size_t before = rows.size();
    rows.keep(*column, [](double cell) { return cell > 0; });
    dataset.rowsEmpty += before - rows.size();
    const std::string name = inQuotes(rows.name(*column));
    if (rows.size() == 0) {
      refuseColumn(
          rows.name(*column), "no-complete-rows",
          "Column " + name + " is 0 in every complete row, so no rows are left. Choose another.");
    }
    if (column != assigned.of["weight"] || rows.size() == before) continue;
    dataset.notes.push_back(
        {"zero-weights",
         "Column " + name + " gives a weight of 0 to " + counted(before - rows.size(), "row") +
             ", left out of the analysis. Their clusters still count in the design."});
  }
}

}  // namespace lackfit
