#include "base/limits.hpp"
#include "base/wording.hpp"
#include "numeric/quantiles.hpp"
#include "sample/guess.hpp"
#include "sample/steps.hpp"
#include "table/number.hpp"

namespace lackfit {
namespace {

[[noreturn]] void refuseNegative(const Selection& rows, std::size_t column, std::size_t row,
                                 const std::string& code, const std::string& noun) {
  rows.refuseCell(
      column, row, code,
      ", but " + noun + " cannot be negative. Correct it, or write NA if it means missing.");
}

void requireCounts(const Selection& rows, std::size_t column, const std::string& noun,
                   const std::string& ifFractional, const std::vector<Remedy>& remedies = {}) {
  const Numbers cells = rows.cells(column);
  const std::size_t row =
      firstWhere(*cells, [](double cell) { return cell < 0 || !isWhole(cell); });
  if (row == cells->size()) return;
  if ((*cells)[row] < 0) refuseNegative(rows, column, row, "negative-count", noun);
  rows.refuseCell(column, row, "fractional-count",
                  ", but " + noun + " must be a whole number. " + ifFractional, remedies);
}

// For an outcome that holds each row's rate, as a share or in percent.
std::vector<Remedy> rateRemedies(const Selection& rows, std::size_t column, std::size_t trials) {
  const double most = extremesOf(*rows.cells(column)).most;
  const std::string product =
      "round(" + inFormula(rows.name(column)) + " * " + inFormula(rows.name(trials));
  std::vector<Remedy> remedies;
  if (most <= 1)
    remedies.push_back({"Count the events from their share", {{"outcome", product + ")"}}});
  if (most <= 100 && rows.table().column(column).percent.empty())
    remedies.push_back(
        {"Count the events from their percentage", {{"outcome", product + " / 100)"}}});
  return remedies;
}

void requireWithinTrials(const Selection& rows, std::size_t column, std::size_t trialsColumn) {
  const Numbers cells = rows.cells(column);
  const Numbers trials = rows.cells(trialsColumn);
  const auto [cell, limit] =
      std::mismatch(cells->begin(), cells->end(), trials->begin(),
                    [](double events, double most) { return events >= 0 && events <= most; });
  if (cell == cells->end()) return;
  rows.refuseCell(column, static_cast<std::size_t>(cell - cells->begin()), "events-exceed-trials",
                  ", but it must lie between 0 and that row's " + numberText(*limit) +
                      " trials in " + inQuotes(rows.name(trialsColumn)) +
                      ". Correct the row, or check that the columns are not swapped.");
}

double sumOf(const std::vector<double>& values) {
  return sumOver(values.size(), [&](std::size_t row) { return values[row]; });
}

// A table pasted from a paper often ends in its totals, which would count everyone twice.
void checkNoTotalsRow(const Selection& rows, std::size_t column, const Dataset& dataset) {
  const auto endsInTotal = [](const Numbers& values) {
    return sumOf(*values) == 2 * values->back();
  };
  if (rows.size() < 4 || dataset.trials->back() < 30) return;
  if (!endsInTotal(dataset.trials) || !endsInTotal(dataset.events)) return;
  rows.refuseCell(column, rows.size() - 1, "totals-row",
                  ", the sum of the rows above, and the events add up in the same way. Delete "
                  "this row of totals; if it is a true group, move it up.");
}

Numbers combined(const std::vector<double>& left, const std::vector<double>& right,
                 const auto& operation) {
  auto values = std::make_shared<std::vector<double>>(left.size());
  std::transform(left.begin(), left.end(), right.begin(), values->begin(), operation);
  return values;
}

}  // namespace

void checkCounts(const Selection& rows, const RoleColumns& assigned) {
  if (const auto freq = assigned.of["freq"]) {
    requireCounts(rows, *freq, "a frequency",
                  "If these are sampling weights, give the column as the weights instead.",
                  {{"Use it as sampling weights",
                    {{"freq", {}}, {"weight", handleOf(rows.table(), *freq)}}}});
  }
  if (const auto trials = assigned.of["trials"]) {
    requireCounts(rows, *trials, "a count of trials", "Give each row's number of cases.");
    requireCounts(rows, assigned.outcome, "a count of events",
                  "With trials, give the number of events, not their share.",
                  rateRemedies(rows, assigned.outcome, *trials));
    requireWithinTrials(rows, assigned.outcome, *trials);
    if (assigned.of["expected"]) requireWithinTrials(rows, *assigned.of["expected"], *trials);
  }
  if (const auto weight = assigned.of["weight"]) {
    const std::size_t row = firstWhere(*rows.cells(*weight), [](double cell) { return cell < 0; });
    if (row < rows.size()) refuseNegative(rows, *weight, row, "negative-weight", "a weight");
  }
}

void readTrials(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  dataset.levels = {"no event", "event"};
  dataset.trials = rows.cells(*assigned.of["trials"]);
  dataset.events = rows.cells(assigned.outcome);
  checkNoTotalsRow(rows, *assigned.of["trials"], dataset);
  if (!assigned.of["expected"]) return;
  dataset.predictions = {
      {rows.name(*assigned.of["expected"]),
       combined(*rows.cells(*assigned.of["expected"]), *dataset.trials, std::divides<>())}};
}

void applyFrequencies(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  if (assigned.of["freq"]) {
    dataset.frequency = rows.cells(*assigned.of["freq"]);
    const auto timesFrequency = [&](const Numbers& values) {
      return combined(*values, *dataset.frequency, std::multiplies<>());
    };
    dataset.trials = dataset.trials ? timesFrequency(dataset.trials) : dataset.frequency;
    if (dataset.events) dataset.events = timesFrequency(dataset.events);
  }
  dataset.n = dataset.trials ? sumOf(*dataset.trials) : static_cast<double>(dataset.rows);
  if (dataset.n > limits::totalFrequency) {
    refuse("count-limit", "The counts add up to " + figure(dataset.n) +
                              ", and at most 9e+15 cases can be counted exactly. Check that the "
                              "right column was given as the frequencies or trials.");
  }
  if (dataset.events) {
    const double events = sumOf(*dataset.events);
    dataset.levelTotals = {dataset.n - events, events};
    return;
  }
  dataset.levelTotals.assign(dataset.levels.size(), 0);
  for (std::size_t row = 0; row < dataset.rows; ++row)
    dataset.levelTotals[dataset.outcomes[row]] += trialsOf(dataset, row);
}

}  // namespace lackfit
