#include "sample/draw_sample.hpp"

#include <algorithm>
#include <utility>

#include "numeric/limits.hpp"
#include "numeric/wording.hpp"
#include "sample/cast.hpp"
#include "sample/counts.hpp"
#include "sample/doubts.hpp"
#include "sample/factors.hpp"
#include "sample/guess.hpp"
#include "sample/outcome.hpp"
#include "sample/predictions.hpp"
#include "sample/selection.hpp"

namespace lackfit {
namespace {

void checkNumbers(const Table& table, const Cast& cast, const Roles& roles) {
  for (const std::size_t column : cast.prob) requireNumbers(table, column);
  for (const auto& column : {cast.freq, cast.trials, cast.expected, cast.weight}) {
    if (column) requireNumbers(table, *column);
  }
  if (cast.trials) requireNumbers(table, cast.outcome);
  for (std::size_t i = 0; i < cast.predictors.size(); ++i) {
    if (!mustBeNumbers(table.column(cast.predictors[i]), roles.predictors[i])) continue;
    requireNumbers(table, cast.predictors[i],
                   " If the column holds categories, put it inside factor() in the formula.");
  }
}

void dropIncomplete(Selection& rows, const Cast& cast, Sample& sample) {
  std::vector<std::string> tallies;
  for (const std::size_t column : cast.needed) {
    const std::size_t count = rows.table().column(column).missingCount;
    if (count == 0) continue;
    rows.keep(column, [](double cell) { return !isMissing(cell); });
    sample.missing.push_back({rows.name(column), count});
    tallies.push_back(wholeNumber(static_cast<double>(count)) + " in " +
                      inQuotes(rows.name(column)));
  }
  sample.rowsDropped = sample.rowsRead - rows.size();
  if (sample.rowsDropped == 0) return;
  const std::string read = counted(static_cast<double>(sample.rowsRead), "row");
  if (rows.size() == 0) {
    throw Refusal({.code = "no-complete-rows",
                   .message = "No rows are left of the " + read +
                              ", because each lacks a value in a column in use. Missing: " +
                              listed(tallies) + ". Choose other columns, or fill them in."});
  }
  sample.notes.push_back(
      {"rows-dropped", wholeNumber(static_cast<double>(sample.rowsDropped)) + " of " + read +
                           (sample.rowsDropped == 1 ? " was" : " were") +
                           " left out for missing values: " + listed(tallies, 20) + "."});
}

// A row that stands for nobody is not written out at all, so it does not count as dropped.
void dropEmpty(Selection& rows, const Cast& cast, Sample& sample) {
  for (const auto& column : {cast.freq, cast.trials, cast.weight}) {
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
    if (column != cast.weight || rows.size() == before) continue;
    sample.notes.push_back(
        {"zero-weights",
         "Column " + name + " gives a weight of 0 to " +
             counted(static_cast<double>(before - rows.size()), "row") +
             ", left out of the analysis. Their clusters still count in the design."});
  }
}

void noteOneClass(const std::string& outcome, Sample& sample) {
  const std::vector<double>& totals = sample.levelTotals;
  const auto only = std::find(totals.begin(), totals.end(), sample.n);
  if (only == totals.end()) return;
  std::string meaning = "every case is " + inQuotes(sample.levels[only - totals.begin()]);
  if (sample.family == Family::binary) {
    meaning = only == totals.begin() ? "there are no events" : "every case is an event";
  }
  sample.notes.push_back({"one-class", "The outcome " + inQuotes(outcome) +
                                           " takes only one value: " + meaning +
                                           ". Whatever compares the outcomes cannot be had."});
}

}  // namespace

std::vector<std::size_t> columnsFor(const Table& table, const Roles& given) {
  Roles roles = completeRoles(table, given);
  return castOf(table, roles).columns;
}

Sample drawSample(const Table& table, const Roles& given, const Lines& setAside) {
  Sample sample{
      .family = given.family, .rowsRead = table.rows(), .roles = completeRoles(table, given)};
  const Cast cast = castOf(table, sample.roles);
  if (auto note = guessNote(given, sample.roles)) sample.notes.push_back(std::move(*note));
  checkNotSwapped(table, cast, sample.roles);
  checkNumbers(table, cast, sample.roles);

  Selection rows(table);
  dropIncomplete(rows, cast, sample);
  checkCounts(rows, cast);
  dropEmpty(rows, cast, sample);
  rows.dropLines(setAside);
  sample.rows = rows.size();
  sample.lineOf = rows.lineFinder();
  if (sample.rows < sample.rowsRead) {
    const double cells =
        static_cast<double>(sample.rows) * static_cast<double>(cast.columns.size());
    limits::checkMemory(table.loadedBytes() + cells * sizeof(double), "Keeping the complete rows");
  }

  if (cast.trials) {
    readTrials(rows, cast, sample);
  } else if (sample.family == Family::binary) {
    readBinaryOutcome(rows, cast, sample);
  } else {
    readOutcomeLevels(rows, cast.outcome, sample);
  }
  applyFrequencies(rows, cast, sample);
  noteOneClass(rows.name(cast.outcome), sample);
  readPredictions(rows, cast, sample);
  readPredictors(rows, cast, sample);
  readGroupings(rows, cast, sample);
  if (cast.weight) sample.weights = rows.cells(*cast.weight);
  if (isSurvey(sample) && sample.rows < sample.rowsRead) countClustersInFile(table, cast, sample);
  noteDoubts(table, cast, given, sample);
  return sample;
}

}  // namespace lackfit
