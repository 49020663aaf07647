#include "sample/row_hints.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "base/wording.hpp"
#include "sample/head_columns.hpp"
#include "sample/headings.hpp"
#include "sample/role_columns.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// A column in those of the first rows that are in use.
struct Glimpse {
  std::string name;
  std::string handle;
  std::size_t rows = 0;
  // The different values among non-events and among events.
  std::array<std::set<std::uint64_t>, 2> values{};
  std::set<std::uint64_t> all{};
  std::array<double, 2> counts{};
  std::array<double, 2> sums{};
  bool isAmount = true;
};

Glimpse glimpseOf(const Selection& rows, std::size_t column, const Dataset& dataset) {
  const std::vector<double>& cells = *rows.table().head().columns[column].cells;
  Glimpse seen{inQuotes(rows.name(column)), handleOf(rows.table(), column)};
  for (std::size_t row = 0; row < rows.size() && rows.tableRow(row) < cells.size(); ++row) {
    const double cell = cells[rows.tableRow(row)];
    if (isMissing(cell)) continue;
    const std::size_t side = dataset.events && (*dataset.events)[row] > 0 ? 1 : 0;
    ++seen.rows;
    seen.values[side].insert(bitsOf(cell));
    seen.all.insert(bitsOf(cell));
    ++seen.counts[side];
    seen.sums[side] += cell;
    seen.isAmount = seen.isAmount && cell >= 0;
  }
  return seen;
}

std::optional<Note> copiesNote(const Selection& rows, const Roles& roles) {
  const std::optional<std::size_t> column = copyColumn(rows.table());
  if (!column || roles.imputation || roles.by == handleOf(rows.table(), *column))
    return std::nullopt;
  const Numbers cells = rows.cells(*column);
  if (std::all_of(cells->begin(), cells->end(),
                  [&](double cell) { return bitsOf(cell) == bitsOf(cells->front()); }))
    return std::nullopt;
  return Note{
      "possible-imputations",
      "Column " + inQuotes(rows.name(*column)) +
          " seems to number imputed copies of one data set. Stacked, they count each "
          "person several times, and any test rejects too easily.",
      {{"Assess each copy, and pool them", {{"imputation", handleOf(rows.table(), *column)}}}},
      Bearing::stackedCopies};
}

std::optional<Note> censoringNote(const Glimpse& time, const Roles& given, const Roles& used) {
  if (!time.isAmount || time.values[0].size() < 2) return std::nullopt;
  Note note{"possible-censoring",
            "Column " + time.name +
                " looks like a follow-up time, and differs among those with no event. Anyone who "
                "left early counts as event-free, which makes risks look too high.",
            {},
            Bearing::caveat};
  if (given.outcome) return note;
  note.bearing = Bearing::guessedStatus;
  note.remedies = {
      {"Everyone was followed for long enough", {{"outcome", used.outcome.value_or("")}}}};
  return note;
}

std::optional<Note> clustersNote(const Glimpse& id, bool isWhole) {
  // With few values it is a kind of person, not a person.
  if (id.all.size() == id.rows || id.all.size() < 10) return std::nullopt;
  return Note{"possible-clusters",
              "Column " + id.name + " repeats: " + (isWhole ? "" : "in the first ") +
                  counted(static_cast<double>(id.rows), "row") + ", " +
                  counted(static_cast<double>(id.all.size()), "value") +
                  ". One person's rows are alike, which makes the tests too harsh and the "
                  "intervals too narrow.",
              {{"Allow for rows that share " + id.name, {{"cluster", id.handle}}}},
              Bearing::caveat};
}

std::optional<Note> weightsNote(const Glimpse& weight, bool isSurelyNamed) {
  const double ratio = weight.sums[0] / weight.counts[0] / (weight.sums[1] / weight.counts[1]);
  const bool followsOutcome = weight.all.size() <= 12 && weight.rows >= 4 * weight.all.size() &&
                              (ratio > 1.4 || ratio < 1 / 1.4);
  if (!weight.isAmount || weight.all.size() < 2 || !(isSurelyNamed || followsOutcome))
    return std::nullopt;
  return Note{"possible-weights",
              "Column " + weight.name +
                  " looks like sampling weights, and was not used. Without them, right risks can "
                  "look too high or too low.",
              {{"Weight the rows by " + weight.name, {{"weight", weight.handle}}}},
              Bearing::caveat};
}

}  // namespace

std::optional<std::size_t> copyColumn(const Table& table) {
  for (std::size_t column = 0; column < table.names().size(); ++column) {
    if (isAmong(folded(table.names()[column]), ".imp _imputation_ imputation_ _mi_m _mj") &&
        !table.head().columns[column].fault)
      return column;
  }
  return std::nullopt;
}

void noteRowHints(const Selection& rows, const Roles& given, Dataset& dataset) {
  const Roles& roles = dataset.roles;
  const Table& table = rows.table();
  const std::optional<Note> copies = copiesNote(rows, roles);
  if (copies) return dataset.notes.push_back(*copies);
  if (roles.trials) return;
  std::array<std::optional<Note>, 3> notes;
  auto& [censoring, clusters, weights] = notes;
  const bool binary = dataset.family == Family::binary;
  for (const std::size_t column : freeColumns(table, roles)) {
    const std::string& name = table.names()[column];
    if (!censoring && binary && namesFollowUp(name))
      censoring = censoringNote(glimpseOf(rows, column, dataset), given, roles);
    if (!clusters && !roles.cluster && !roles.freq && namesPerson(name))
      clusters = clustersNote(glimpseOf(rows, column, dataset), table.head().whole);
    if (!weights && !roles.weight && !roles.freq &&
        (namesSamplingWeight(name) || isAmong(folded(name), "w wt wts wgt weight weights")))
      weights = weightsNote(glimpseOf(rows, column, dataset), namesSamplingWeight(name));
  }
  for (std::optional<Note>& note : notes) {
    if (note && !binary) note->remedies.clear();
    if (note) dataset.notes.push_back(std::move(*note));
  }
}

}  // namespace lackfit
