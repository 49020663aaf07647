#include "base/wording.hpp"
#include "numeric/quantiles.hpp"
#include "sample/copies.hpp"
#include "sample/head_columns.hpp"
#include "sample/headings.hpp"
#include "sample/score.hpp"
#include "sample/steps.hpp"
#include "sample/timeline.hpp"
#include "table/number.hpp"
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
  if (allOf(*cells, [&](double cell) { return bitsOf(cell) == bitsOf(cells->front()); }))
    return std::nullopt;
  return Note{
      "possible-imputations",
      "Column " + inQuotes(rows.name(*column)) +
          " seems to number imputed copies of one data set. Stacked, they count each "
          "person several times, and any test rejects too easily.",
      {{"Assess each copy, and pool them", {{"imputation", handleOf(rows.table(), *column)}}}},
      Bearing::stackedCopies};
}

// The horizon that the predictions' heading names, as in risk_5y, in the unit of the times.
std::optional<double> horizonNamedBy(const std::string& heading, const std::string& unit) {
  const std::string name = folded(heading);
  const std::size_t first = name.find_first_of("123456789");
  const std::size_t end = std::min(name.find_first_not_of("0123456789", first), name.size());
  const std::size_t letter = name.find_first_not_of(" -_", end);
  if (first == std::string::npos || letter == std::string::npos || unit.empty()) return {};
  const auto daysIn = [](char initial) {
    return initial == 'y' ? 365.25 : initial == 'm' ? 30.4375 : initial == 'w' ? 7 : initial == 'd';
  };
  const double horizon = readNumber(name.substr(first, end - first), '.').value_or(Number{}).value *
                         daysIn(name[letter]) / daysIn(unit[0]);
  if (horizon <= 0) return {};
  return unit == "days" ? std::floor(horizon) : horizon;
}

std::optional<Note> censoringNote(const Glimpse& time, const Roles& given, const Roles& used) {
  if (!time.isAmount || time.values[0].size() < 2) return std::nullopt;
  Note note{"possible-censoring",
            "Column " + time.name +
                " looks like a follow-up time, and differs among those with no event. Anyone who "
                "left early counts as event-free, which makes risks look too high; and events "
                "count however late they came.",
            {},
            given.outcome ? Bearing::caveat : Bearing::guessedStatus};
  if (!used.fitting && !used.cluster) {
    Remedy& remedy = note.remedies.emplace_back(
        Remedy{"Allow for follow-up in " + time.name, {{"time", time.handle}}});
    const std::string unit = timeUnitOf(time.handle);
    if (const auto horizon = horizonNamedBy(used.prob.empty() ? "" : used.prob[0], unit)) {
      remedy.label += ", to " + numberText(*horizon) + " " + unit;
      remedy.options.emplace_back("horizon", *horizon);
    }
  }
  if (!given.outcome)
    note.remedies.push_back(
        {"Everyone was followed for long enough", {{"outcome", used.outcome.value_or("")}}});
  return note;
}

// The search's offers: of the other columns, and of the first that holds dates or years.
void offerSearches(const Table& table, Dataset& dataset) {
  const Roles& roles = dataset.roles;
  std::size_t others = 0;
  std::optional<std::size_t> dated;
  for (const std::size_t column : columnsWithoutRole(table, roles)) {
    const Column& head = table.head().columns[column];
    const std::string name = handleOf(table, column);
    const auto isOwn = [&](const PredictorRole& role) { return role.column == name; };
    if (head.fault || distinctCells(head, 1) || anyOf(roles.predictors, isOwn)) continue;
    const auto [least, most] = extremesOf(*head.cells);
    if (holdsDates(head) ||
        (hasWord(name, "year date month period vintage") && least >= 1900 && least < most)) {
      if (!dated && !hasWord(name, "birth dob born death died end exit last")) dated = column;
    } else if (head.words.size() <= 50 && !namesPerson(name) && !namesFrequency(name) &&
               !namesSamplingWeight(name)) {
      ++others;
    }
  }
  if (others > 0 && !searchesColumns(roles) && !roles.fitting && !roles.correlation)
    dataset.notes.push_back(
        {"other-columns",
         "Risks can be right overall and wrong for one kind of person. The file's other columns "
         "were not searched for that.",
         {{"Check the other columns", {{"across", std::vector<std::string>{"all"}}}}},
         Bearing::offer});
  if (dated && !roles.over)
    dataset.notes.push_back(
        {"possible-dates",
         "Column " + inQuotes(table.names()[*dated]) + " looks like a date. " +
             (roles.correlation ? "Without it, all rows were taken as one period."
                                : "The risks were not checked for a change over time."),
         {{"Check over " + inQuotes(table.names()[*dated]), {{"over", handleOf(table, *dated)}}}},
         roles.correlation ? Bearing::caveat : Bearing::offer});
}

// A table of counts by a lender's grades. A tumour has grades too.
std::optional<Note> defaultsNote(const Roles& roles) {
  if (!roles.trials || roles.correlation || roles.fitting || roles.risks || hasDesign(roles) ||
      roles.imputation || searchesColumns(roles))
    return std::nullopt;
  const std::string counts = roles.outcome.value_or("") + " " + *roles.trials;
  const std::string classes = roles.groupBy.value_or("");
  if (!hasWord(counts + " " + classes + " " + (roles.prob.empty() ? "" : roles.prob[0]),
               "default defaults defaulted pd obligor obligors borrowers loans accounts issuers "
               "counterparties rating") &&
      !(hasWord(classes, "grade") && !hasWord(counts, "deaths died dead patients cases")))
    return std::nullopt;
  Remedy remedy{"Allow for an asset correlation of 0.12", {{"correlation", 0.12}}};
  if (roles.by && !roles.over && hasWord(*roles.by, "year date period vintage"))
    remedy.options.emplace_back("over", *roles.by);
  return Note{"independent-defaults",
              "Defaults are taken as independent. In a moving economy they come together, and "
              "right risks then look wrong.",
              {remedy},
              Bearing::caveat};
}

std::optional<Note> clustersNote(const Glimpse& id, bool isWhole) {
  // With few values it is a kind of person, not a person.
  if (id.all.size() == id.rows || id.all.size() < 10) return std::nullopt;
  return Note{"possible-clusters",
              "Column " + id.name + " repeats: " + (isWhole ? "" : "in the first ") +
                  counted(id.rows, "row") + ", " + counted(id.all.size(), "value") +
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

void noteRowHints(const Selection& rows, const Roles& given, Dataset& dataset) {
  const Roles& roles = dataset.roles;
  const Table& table = rows.table();
  const std::optional<Note> copies = copiesNote(rows, roles);
  if (copies) return dataset.notes.push_back(*copies);
  const bool binary = dataset.family == Family::binary;
  if (binary && roles.risks != noRisks) offerSearches(table, dataset);
  append(dataset.notes, defaultsNote(roles));
  if (roles.trials || roles.correlation) return;
  std::array<std::optional<Note>, 3> notes;
  auto& [censoring, clusters, weights] = notes;
  for (const std::size_t column : freeColumns(table, roles)) {
    const std::string& name = table.names()[column];
    if (!censoring && binary && !roles.time && namesFollowUp(name))
      censoring = censoringNote(glimpseOf(rows, column, dataset), given, roles);
    if (!clusters && !roles.cluster && !roles.freq && namesPerson(name))
      clusters = clustersNote(glimpseOf(rows, column, dataset), table.head().whole);
    if (!weights && !roles.weight && !roles.freq &&
        (namesSamplingWeight(name) || isAmong(folded(name), "w wt wts wgt weight weights")))
      weights = weightsNote(glimpseOf(rows, column, dataset), namesSamplingWeight(name));
  }
  for (std::optional<Note>& note : notes) {
    if (note && (!binary || (roles.time && note->code == "possible-clusters")))
      note->remedies.clear();
    append(dataset.notes, note);
  }
}

}  // namespace lackfit
