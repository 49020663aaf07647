#include "base/wording.hpp"
#include "numeric/logistic.hpp"
#include "numeric/quantiles.hpp"
#include "sample/guess.hpp"
#include "sample/headings.hpp"
#include "sample/score.hpp"
#include "sample/steps.hpp"

namespace lackfit {
namespace {

// Sums in floating point can end so far outside [0, 1].
constexpr double roundingError = 1e-9;

// The first row outside [0, 1], or the number of rows.
std::size_t firstOutside(const std::vector<double>& values, double room = 0) {
  return firstWhere(values, [room](double p) { return p < -room || p > 1 + room; });
}

std::size_t countOutside(const std::vector<double>& values, double least, double most) {
  return countIf(values, [=](double value) { return value < least || value > most; });
}

bool hasPercentSigns(const Selection& rows, std::size_t column) {
  return !rows.table().column(column).percent.empty();
}

// One value, or one code such as 99, in a column that is otherwise in range.
bool isStray(const std::vector<double>& cells, std::size_t row, double top) {
  const std::size_t outside = countOutside(cells, 0, top);
  return countOf(cells, cells[row]) == outside && 2 * outside < cells.size();
}

bool looksLikePoints(const Selection& rows, std::size_t column) {
  const std::string& name = rows.name(column);
  const bool isNamed = hasWord(name, "score points pts");
  if (hasPercentSigns(rows, column) || (!isNamed && namesPrediction(name))) return false;
  const Numbers cells = rows.cells(column);
  if (!allOf(*cells, isWhole)) return false;
  const std::size_t row = firstOutside(*cells);
  return row < cells->size() && ((*cells)[row] == 2 || !isStray(*cells, row, 1));
}

[[noreturn]] void refuseRange(const Selection& rows, std::size_t column, std::size_t row,
                              const std::vector<double>& cells, const Roles& roles) {
  const Scale scale = roles.scale.value_or(Scale::probability);
  const bool hasSigns = hasPercentSigns(rows, column);
  const bool inPercent = hasSigns || scale == Scale::percent;
  std::string rest = inPercent ? ", but a percentage lies between 0 and 100. "
                               : ", but a probability lies between 0 and 1. ";
  const double top = inPercent ? 100 : 1;
  const std::size_t outside = countOutside(cells, 0, top);
  const auto [least, most] = std::minmax_element(cells.begin(), cells.end());
  const bool mayBePercent = !inPercent && *least >= 0 && *most <= 100;
  const bool mayBeLogit = *least < 0 && *least > -50 && *most < 50;
  if (!inPercent && looksLikePoints(rows, column)) {
    rows.refuseCell(
        column, row, "out-of-range",
        rest + "It holds whole numbers from " + figure(*least) + " to " + figure(*most) +
            ", as a points score does. A score is no probability: assess it by itself, with the "
            "risk that each score stands for. If they are rounded percentages, set the scale to "
            "percent.");
  }
  if (hasSigns || isStray(cells, row, top) || (!mayBePercent && !mayBeLogit)) {
    rows.refuseCell(column, row, "out-of-range",
                    rest + "Correct it, write NA if it means missing, or choose another column.");
  }
  const std::string kind = mayBePercent ? "percentages" : "log-odds (logits)";
  if (outside == 1) {
    rest += "It is the only such value: correct it, unless the column holds " + kind + ".";
  } else {
    rest += "The values run from " + figure(*least) + " to " + figure(*most) + ", so they may be " +
            kind + ". If so, say so; otherwise correct the " + counted(outside, "value") +
            " out of range.";
  }
  std::vector<Remedy> remedies{readAs(mayBePercent ? Scale::percent : Scale::logit)};
  if (scale == Scale::survival) remedies.clear();
  if (scale == Scale::survival || (roles.prob.size() > 1 && scale == Scale::probability)) {
    std::vector<std::string> prob = roles.prob;
    const std::string name = inFormula(rows.name(column));
    std::replace(prob.begin(), prob.end(), handleOf(rows.table(), column),
                 mayBePercent ? name + " / 100" : "plogis(" + name + ")");
    remedies.push_back({"Read only this column so", {{"prob", prob}}});
  }
  rows.refuseCell(column, row, "out-of-range", rest, remedies);
}

// Cells with a percent sign were divided by 100 as they were read. The rest follow `scale`.
Numbers rescaled(const Selection& rows, std::size_t column, const std::vector<double>& cells,
                 std::optional<Scale> scale) {
  const Column& source = rows.table().column(column);
  auto values = std::make_shared<std::vector<double>>(cells);
  for (std::size_t row = 0; row < cells.size(); ++row) {
    double& value = (*values)[row];
    if (isPercentAt(source, rows.tableRow(row))) {
      if (scale == Scale::survival) value = 1 - value;
      if (scale != Scale::logit) continue;
      rows.refuseCell(column, row, "conflicting-options", ", a percentage, so it is not log-odds.",
                      {readAs(Scale::percent)});
    }
    if (!scale && value != 0) {
      rows.refuseCell(column, row, "mixed-scales",
                      " with no percent sign, though other cells have one. Say whether such cells "
                      "are percentages or probabilities.",
                      {readAs(Scale::percent), readAs(Scale::probability)});
    }
    if (scale == Scale::percent) value /= 100;
    if (scale == Scale::logit) value = logistic(value);
    if (scale == Scale::survival) value = 1 - value;
  }
  return values;
}

// The scale that every column's heading names, where their values are no probabilities.
void takeScaleFromHeadings(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  const std::optional<Scale> named = scaleNamedBy(rows.name(assigned.prob[0]));
  bool isNeeded = false;
  for (const std::size_t column : assigned.prob) {
    if (!named || scaleNamedBy(rows.name(column)) != named || hasPercentSigns(rows, column)) return;
    const Numbers cells = rows.cells(column);
    const std::size_t outside = countOutside(*cells, -roundingError, 1 + roundingError);
    // broom's .fitted may be on either scale, so a stray value must not decide.
    isNeeded =
        isNeeded || (rows.name(column) == ".fitted" ? 10 * outside > cells->size() : outside > 0);
  }
  // Beside times, a linear predictor is likelier to be a Cox model's.
  if (!isNeeded || (named == Scale::logit && dataset.followUp)) return;
  dataset.roles.scale = named;
  dataset.notes.push_back(
      {"scale-named", "Going by its name and values, " + inQuotes(rows.name(assigned.prob[0])) +
                          " was read as " +
                          (named == Scale::logit ? "log-odds." : "percentages.")});
}

Numbers probabilitiesOf(const Selection& rows, std::size_t column, Dataset& dataset) {
  const Scale scale = dataset.roles.scale.value_or(Scale::probability);
  const bool hasSigns = hasPercentSigns(rows, column);
  const Numbers cells = rows.cells(column);
  const bool asTheyAre = scale == Scale::probability && !hasSigns;
  Numbers values = asTheyAre ? cells : rescaled(rows, column, *cells, dataset.roles.scale);
  if (const auto [least, most] = extremesOf(*values); least < 0 || most > 1) {
    if (const std::size_t row = firstOutside(*values, roundingError); row < values->size())
      refuseRange(rows, column, row, *cells, dataset.roles);
    auto within = std::make_shared<std::vector<double>>(*values);
    for (double& p : *within) p = std::clamp(p, 0.0, 1.0);
    values = std::move(within);
  }
  if (!asTheyAre && !hasSigns && scale != Scale::survival && dataset.family == Family::binary &&
      firstOutside(*cells) == cells->size()) {
    dataset.notes.push_back({"looks-like-probabilities",
                             "Column " + inQuotes(rows.name(column)) + " was read as " +
                                 (scale == Scale::logit ? "log-odds" : "percentages") +
                                 ", yet all its values lie between 0 and 1.",
                             {readAs(Scale::probability)}});
  }
  return values;
}

// Rounding to three decimals is always allowed for, and to two in a row that shows no more.
double roundingRoom(const std::vector<Variable>& columns, std::size_t row) {
  const bool isCoarse = allOf(columns, [row](const Variable& column) {
    const double hundredths = (*column.numbers)[row] * 100;
    return std::abs(hundredths - std::round(hundredths)) < 1e-9;
  });
  return static_cast<double>(columns.size()) * (isCoarse ? 0.005 : 0.0005) + 1e-12;
}

void scaleToSumOne(const Selection& rows, std::vector<Variable>& columns) {
  std::vector<double> sums(rows.size());
  std::vector<std::string> names;
  for (const Variable& column : columns) {
    std::transform(sums.begin(), sums.end(), column.numbers->begin(), sums.begin(), std::plus<>());
    names.push_back(column.name);
  }
  for (std::size_t row = 0; row < sums.size(); ++row) {
    const double gap = std::abs(sums[row] - 1);
    if (gap < 1e-4 || gap <= roundingRoom(columns, row)) continue;
    throw Refusal({.code = "probabilities-sum",
                   .message = "On line " + std::to_string(rows.lineOf(row)) +
                              " the probabilities in " + quotedList(names) + " sum to " +
                              figure(sums[row], 6) +
                              ", but they must sum to 1, apart from rounding. Give each level's "
                              "own probability, not cumulative ones.",
                   .line = rows.lineOf(row),
                   .value = figure(sums[row], 6)});
  }
  for (Variable& column : columns) {
    auto scaled = std::make_shared<std::vector<double>>(sums.size());
    std::transform(column.numbers->begin(), column.numbers->end(), sums.begin(), scaled->begin(),
                   std::divides<>());
    column.numbers = std::move(scaled);
  }
}

}  // namespace

void readPredictions(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  if (assigned.prob.empty()) return;
  const bool isOneALevel = dataset.family != Family::binary;
  if (isOneALevel && assigned.prob.size() != dataset.levels.size()) {
    refuse("probabilities-count", "The outcome has " + std::to_string(dataset.levels.size()) +
                                      " levels, " + quotedList(dataset.levels) + ", but there " +
                                      (assigned.prob.size() == 1 ? "is " : "are ") +
                                      counted(assigned.prob.size(), "column") +
                                      " of probabilities. Give one column for each level, in their "
                                      "order, and list any level that does not occur.");
  }
  Roles& roles = dataset.roles;
  if (!roles.scale && !roles.risks) takeScaleFromHeadings(rows, assigned, dataset);
  if (!roles.scale && !roles.risks && assigned.prob.size() == 1 &&
      looksLikePoints(rows, assigned.prob[0])) {
    roles.risks = noRisks;
  }
  if (roles.risks) return readScore(rows, assigned.prob[0], dataset);
  for (const std::size_t column : assigned.prob)
    dataset.predictions.push_back({rows.name(column), probabilitiesOf(rows, column, dataset)});
  if (isOneALevel) scaleToSumOne(rows, dataset.predictions);
  if (!isOneALevel) dataset.origins.resize(assigned.prob.size());
  if (roles.scale) return;
  // So that the settings, given again, read every column the same way.
  const bool allHaveSigns =
      allOf(assigned.prob, [&](std::size_t i) { return hasPercentSigns(rows, i); });
  roles.scale = allHaveSigns ? Scale::percent : Scale::probability;
}

}  // namespace lackfit
