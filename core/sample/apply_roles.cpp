#include "sample/apply_roles.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "sample/score.hpp"
#include "sample/steps.hpp"
#include "sample/timeline.hpp"

namespace lackfit {
namespace {

void checkNumbers(const Table& table, const RoleColumns& assigned, const Roles& roles) {
  for (const std::size_t column : assigned.prob) {
    // A score with its risks may be a grade, such as AA.
    if (!hasRisks(roles)) requireNumbers(table, column);
  }
  for (const RoleSpec& role : roleTable) {
    if (const auto column = assigned.of[role.option]; column && role.noun != nullptr)
      requireNumbers(table, *column);
  }
  if (assigned.of["trials"]) requireNumbers(table, assigned.outcome);
  checkPredictors(table, assigned, roles);
}

void noteOneClass(const std::string& outcome, Dataset& dataset) {
  const std::size_t only = placeIn(dataset.levelTotals, dataset.n);
  if (only == dataset.levelTotals.size()) return;
  std::string meaning = "every case is " + inQuotes(dataset.levels[only]);
  if (dataset.family == Family::binary)
    meaning = only == 0 ? "there are no events" : "every case is an event";
  dataset.notes.push_back(noteOf(Bearing::oneOutcome, "one-class",
                                 "The outcome " + inQuotes(outcome) + " takes only one value: " +
                                     meaning + ". Whatever compares the outcomes cannot be had."));
}

}  // namespace

std::vector<std::size_t> columnsFor(const Table& table, const Roles& given) {
  Roles roles = completeRoles(table, given);
  return roleColumnsOf(table, roles).columns;
}

Dataset applyRoles(const Table& table, const Roles& given, const Lines& setAside,
                   const Screening& screening) {
  Selection rows(table, screening.copy);
  Dataset dataset{.family = given.family,
                  .summaries = screening.summaries,
                  .rowsRead = rows.size(),
                  .roles = completeRoles(table, given)};
  const RoleColumns assigned = roleColumnsOf(table, dataset.roles);
  append(dataset.notes, guessNote(given, dataset.roles));
  checkNotSwapped(table, assigned, dataset.roles);
  checkNumbers(table, assigned, dataset.roles);

  keepChosen(rows, screening, dataset);
  dropIncomplete(rows, assigned, screening, dataset);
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

  if (assigned.of["trials"]) {
    readTrials(rows, assigned, dataset);
  } else if (assigned.of["time"]) {
    readFollowUp(rows, assigned, dataset);
  } else if (dataset.family == Family::binary) {
    readBinaryOutcome(rows, assigned, dataset);
  } else {
    readOutcomeLevels(rows, assigned.outcome, dataset);
  }
  applyFrequencies(rows, assigned, dataset);
  noteOneClass(rows.name(assigned.outcome), dataset);
  readPredictions(rows, assigned, dataset);
  readVariables(rows, assigned, dataset);
  noteKeptMissing(dataset);
  readGroupings(rows, assigned, dataset);
  readSearchedColumns(rows, assigned, dataset);
  if (assigned.of["over"]) readTimeline(rows, *assigned.of["over"], dataset);
  if (!dataset.classes && hasRisks(dataset.roles)) dataset.classes = originOf(dataset, 0).bands;
  if (assigned.of["weight"]) dataset.weights = rows.cells(*assigned.of["weight"]);
  if (hasDesign(dataset) && dataset.rows < dataset.rowsRead)
    countClustersInFile(Selection(table, screening.copy), assigned, dataset);
  noteDoubts(table, assigned, given, dataset);
  noteRowHints(rows, given, dataset);
  return dataset;
}

}  // namespace lackfit
