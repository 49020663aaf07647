#include "sample/guess.hpp"
#include "sample/headings.hpp"
#include "sample/levels.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Only names that say "outcome" outright. Died and readmitted are equally likely.
constexpr std::string_view outcomeNames =
    "y outcome event events observed obs actual target label response truth y_true y_test y_obs";

constexpr std::string_view outcomeWords =
    "y outcome event observed actual target label response truth status class result died death "
    "dead mortality survived default defaulted bad churn fraud readmitted relapse disease "
    "diagnosis";

// An outcome with a few stray codes must not lose to some other column of two values.
bool isNearlyBinary(const Column& column) {
  std::vector<std::size_t> counts;
  for (const double value : distinctCells(column, 12).value_or(std::vector<double>{})) {
    const auto isSame = [value](double cell) { return bitsOf(cell) == bitsOf(value); };
    counts.push_back(countIf(*column.cells, isSame));
  }
  if (counts.size() < 2) return false;
  std::sort(counts.rbegin(), counts.rend());
  const std::size_t all = std::accumulate(counts.begin(), counts.end(), std::size_t{0});
  return 20 * (all - counts[0] - counts[1]) <= all;
}

// The scale that a column would be read on.
Scale scaleOf(const Table& table, std::size_t column, const Roles& roles) {
  return roles.scale.value_or(scaleNamedBy(table.names()[column]).value_or(Scale::probability));
}

// The event's column, of two that are named after the outcome's levels.
std::optional<std::size_t> columnOfEvent(const Table& table, const Roles& roles) {
  if (!roles.outcome || roles.trials) return std::nullopt;
  const std::size_t outcome = table.find(*roles.outcome);
  const Column& column = table.head().columns[outcome];
  const std::vector<std::string> levels = levelsIn(column);
  const Columns pair = columnsOfLevels(table, outcome, levels);
  if (pair.size() != 2) return std::nullopt;
  return pair[likelyEvent(column, levels, roles)];
}

// From 0 to 1: how closely having the column's first value goes with the predictions.
double associationOf(const Column& labels, const Column& predictions) {
  const std::vector<double>& cells = *labels.cells;
  std::array<double, 2> counts{};
  std::array<double, 2> sums{};
  double squares = 0;
  for (std::size_t row = 0; row < cells.size(); ++row) {
    const double p = (*predictions.cells)[row];
    if (std::isnan(p) || isMissing(cells[row])) continue;
    const std::size_t side = bitsOf(cells[row]) == bitsOf(cells[0]) ? 1 : 0;
    ++counts[side];
    sums[side] += p;
    squares += p * p;
  }
  const double flat = std::pow(sums[0] + sums[1], 2) / (counts[0] + counts[1]);
  const double share =
      (sums[0] * sums[0] / counts[0] + sums[1] * sums[1] / counts[1] - flat) / (squares - flat);
  return std::isfinite(share) ? std::clamp(share, 0.0, 0.999) : 0;
}

bool isPlausibleOutcome(const Table& table, std::size_t i, const Roles& roles) {
  const Column& column = table.head().columns[i];
  const std::string name = folded(table.names()[i]);
  const bool isSasCopy =
      name.starts_with("f_") && contains(table.names(), table.names()[i].substr(2));
  if (hasFractions(column) || isAmong(name, "sex gender id") || isSasCopy ||
      isPredictedClass(table, i))
    return false;
  if (roles.trials) return allNumbers(column, [](double cell) { return cell >= 0; });
  const std::vector<std::string> levels = levelsIn(column);
  if (roles.family != Family::binary) return levels.size() > 2;
  const bool isNamed = isAmong(name, outcomeNames);
  // A file sorted by its outcome shows only one level at first.
  if (levels.size() == 1) return truthOf(levels[0]) && (!table.head().whole || isNamed);
  return levels.size() == 2 || (levels.size() > 2 && (isNamed || isNearlyBinary(column) ||
                                                      !columnsOfLevels(table, i, levels).empty()));
}

// So many points, and more than any other column has, settle the matter.
constexpr int decisive = 4;

int pointsAsOutcome(const Table& table, std::size_t column) {
  const std::string& name = table.names()[column];
  const std::vector<std::string> levels = levelsIn(table.head().columns[column]);
  const bool isFlag = !levels.empty() && truthOf(levels[0]);
  const auto isInto = [&](const std::string& other) {
    return folded(other) == "i_" + folded(name);
  };
  int points =
      isAmong(folded(name), outcomeNames) ? decisive + 2 : (hasWord(name, outcomeWords) ? 2 : 0);
  if (!isFlag && customaryEvent(levels)) points += 2;
  if (anyOf(table.names(), isInto)) points += decisive;
  // Probabilities named after 0 and 1 would suit any flag.
  if (!columnsOfLevels(table, column, levels).empty()) points += isFlag ? 1 : decisive;
  return namesPrediction(name) ? points - 2 : points;
}

}  // namespace

Columns likelyPredictions(const Table& table, const Roles& roles) {
  if (const auto column = columnOfEvent(table, roles)) return {*column};
  const Head& head = table.head();
  const auto isNamed = [&](std::size_t i) { return namesPrediction(table.names()[i]); };
  const Columns measured = where(freeColumns(table, roles), [&](std::size_t i) {
    const Column& column = head.columns[i];
    const bool isRounded = scaleOf(table, i, roles) == Scale::percent && isNamed(i) &&
                           !distinctCells(column, 2) && allNumbers(column, isWhole);
    return !namesDiagnostic(table.names()[i]) && (isRounded || hasFractions(column));
  });
  const Columns inRange = where(measured, [&](std::size_t i) {
    const Scale scale =
        isNamed(i) ? scaleOf(table, i, roles) : roles.scale.value_or(Scale::probability);
    return allNumbers(head.columns[i], [&](double cell) {
      return scale == Scale::logit ? std::abs(cell) < 40
                                   : cell >= 0 && cell <= (scale == Scale::percent ? 100 : 1);
    });
  });
  // Log-odds beside their probabilities are no second model.
  const Columns plain = where(inRange, [&](std::size_t i) {
    return roles.scale || scaleOf(table, i, roles) != Scale::logit;
  });
  // A name on the wrong scale is taken too, so that the refusal can offer the right one.
  for (const Columns& likely :
       {where(plain, isNamed), where(inRange, isNamed), where(measured, isNamed)}) {
    if (!likely.empty()) return likely;
  }
  return inRange;
}

Columns likelyOutcomes(const Table& table, const Roles& roles) {
  Columns plausible = where(freeColumns(table, roles),
                            [&](std::size_t i) { return isPlausibleOutcome(table, i, roles); });
  const Columns observed =
      where(plausible, [&](std::size_t i) { return pointsAsOutcome(table, i) >= 0; });
  if (!observed.empty()) plausible = observed;
  if (plausible.size() < 2) return plausible;
  const Columns predictions =
      roles.prob.empty() ? likelyPredictions(table, roles) : Columns{table.find(roles.prob[0])};
  const std::vector<Column>& columns = table.head().columns;
  std::vector<double> scores(columns.size());
  for (const std::size_t i : plausible) {
    scores[i] = pointsAsOutcome(table, i) +
                (predictions.empty() ? 0 : associationOf(columns[i], columns[predictions[0]]));
  }
  std::stable_sort(plausible.begin(), plausible.end(),
                   [&](std::size_t a, std::size_t b) { return scores[a] > scores[b]; });
  if (scores[plausible[0]] >= decisive && scores[plausible[1]] < std::floor(scores[plausible[0]]))
    plausible.resize(1);
  return plausible;
}

}  // namespace lackfit
