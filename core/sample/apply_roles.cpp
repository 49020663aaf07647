#include "sample/apply_roles.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "sample/counts.hpp"
#include "sample/doubts.hpp"
#include "sample/factors.hpp"
#include "sample/guess.hpp"
#include "sample/outcome.hpp"
#include "sample/predictions.hpp"
#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {
namespace {

void checkNumbers(const Table& table, const RoleColumns& assigned, const Roles& roles) {
  for (const std::size_t column : assigned.prob) requireNumbers(table, column);
  for (const auto& column : {assigned.freq, assigned.trials, assigned.expected, assigned.weight}) {
    if (column) requireNumbers(table, *column);
  }
  if (assigned.trials) requireNumbers(table, assigned.outcome);
  for (std::size_t i = 0; i < assigned.predictors.size(); ++i) {
    if (!mustBeNumbers(table.column(assigned.predictors[i]), roles.predictors[i])) continue;
    requireNumbers(table, assigned.predictors[i],
                   " If the column holds categories, put it inside factor() in the formula.");
  }
}

void dropIncomplete(Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  std::vector<std::string> tallies;
  for (const std::size_t column : assigned.needed) {
    const std::size_t count = rows.table().column(column).missingCount;
    if (count == 0) continue;
    rows.keep(column, [](double cell) { return !isMissing(cell); });
    dataset.missing.push_back({rows.name(column), count});
    tallies.push_back(wholeNumber(static_cast<double>(count)) + " in " +
                      inQuotes(rows.name(column)));
  }
  dataset.rowsDropped = dataset.rowsRead - rows.size();
  if (dataset.rowsDropped == 0) return;
  const std::string read = counted(static_cast<double>(dataset.rowsRead), "row");
  if (rows.size() == 0) {
    throw Refusal({.code = "no-complete-rows",
                   .message = "No rows are left of the " + read +
                              ", because each lacks a value in a column in use. Missing: " +
                              listed(tallies) + ". Choose other columns, or fill them in."});
  }
  dataset.notes.push_back(
      {"rows-dropped", wholeNumber(static_cast<double>(dataset.rowsDropped)) + " of " + read +
                           (dataset.rowsDropped == 1 ? " was" : " were") +
                           " left out for missing values: " + listed(tallies, 20) + "."});
}

// A row that stands for nobody is not written out at all, so it does not count as dropped.
void dropEmpty(Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  for (const auto& column : {assigned.freq, assigned.trials, assigned.weight}) {
    if (!column) continue;
    const std::size_t before = rows.size();
    rows.keep(*column, [](double cell) { return cell > 0; });
    const std::string name = inQuotes(rows.name(*column));
    if (rows.size() == 0) {
      throw Refusal({.code = "no-complete-rows",
                     .message = "Column " + name +
                                " is 0 in every complete row, so no rows are left. Choose another.",
                     .column = rows.name(*column)});
    }
    if (column != assigned.weight || rows.size() == before) continue;
    dataset.notes.push_back(
        {"zero-weights",
         "Column " + name + " gives a weight of 0 to " +
             counted(static_cast<double>(before - rows.size()), "row") +
             ", left out of the analysis. Their clusters still count in the design."});
  }
}

void noteOneClass(const std::string& outcome, Dataset& dataset) {
  const std::vector<double>& totals = dataset.levelTotals;
  const auto only = std::find(totals.begin(), totals.end(), dataset.n);
  if (only == totals.end()) return;
  std::string meaning = "every case is " + inQuotes(dataset.levels[only - totals.begin()]);
  if (dataset.family == Family::binary) {
    meaning = only == totals.begin() ? "there are no events" : "every case is an event";
  }
  dataset.notes.push_back({"one-class", "The outcome " + inQuotes(outcome) +
                                            " takes only one value: " + meaning +
                                            ". Whatever compares the outcomes cannot be had."});
}

}  // namespace

std::vector<std::size_t> columnsFor(const Table& table, const Roles& given) {
  Roles roles = completeRoles(table, given);
  return roleColumnsOf(table, roles).columns;
}

Dataset applyRoles(const Table& table, const Roles& given, const Lines& setAside) {
  Dataset dataset{
      .family = given.family, .rowsRead = table.rows(), .roles = completeRoles(table, given)};
  const RoleColumns assigned = roleColumnsOf(table, dataset.roles);
  if (auto note = guessNote(given, dataset.roles)) dataset.notes.push_back(std::move(*note));
  checkNotSwapped(table, assigned, dataset.roles);
  checkNumbers(table, assigned, dataset.roles);

  Selection rows(table);
  dropIncomplete(rows, assigned, dataset);
  checkCounts(rows, assigned);
  dropEmpty(rows, assigned, dataset);
  rows.dropLines(setAside);
  dataset.rows = rows.size();
  dataset.lineOf = rows.lineFinder();
  if (dataset.rows < dataset.rowsRead) {
    const double cells =
        static_cast<double>(dataset.rows) * static_cast<double>(assigned.columns.size());
    limits::checkMemory(table.loadedBytes() + cells * sizeof(double), "Keeping the complete rows");
  }

  if (assigned.trials) {
    readTrials(rows, assigned, dataset);
  } else if (dataset.family == Family::binary) {
    readBinaryOutcome(rows, assigned, dataset);
  } else {
    readOutcomeLevels(rows, assigned.outcome, dataset);
  }
  applyFrequencies(rows, assigned, dataset);
  noteOneClass(rows.name(assigned.outcome), dataset);
  readPredictions(rows, assigned, dataset);
  readPredictors(rows, assigned, dataset);
  readGroupings(rows, assigned, dataset);
  if (assigned.weight) dataset.weights = rows.cells(*assigned.weight);
  if (isSurvey(dataset) && dataset.rows < dataset.rowsRead)
    countClustersInFile(table, assigned, dataset);
  noteDoubts(table, assigned, given, dataset);
  return dataset;
}

}  // namespace lackfit
