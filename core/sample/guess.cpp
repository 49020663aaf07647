#include "sample/guess.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <numeric>
#include <set>
#include <string>
#include <vector>

#include "base/wording.hpp"
#include "sample/head_columns.hpp"
#include "sample/headings.hpp"
#include "sample/levels.hpp"
#include "sample/role_columns.hpp"
#include "sample/suggestions.hpp"
#include "table/spellings.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Only names that say "outcome" outright. Died and readmitted are equally likely.
constexpr std::string_view outcomeNames =
    "y outcome event events observed obs actual target label response truth y_true y_test y_obs";

constexpr std::string_view outcomeWords =
    "y outcome event observed actual target label response truth status class result died death "
    "dead mortality "
    "survived default defaulted bad churn fraud readmitted relapse disease diagnosis";

// An outcome with a few stray codes must not lose to some other column of two values.
bool isNearlyBinary(const Column& column) {
  std::vector<std::ptrdiff_t> counts;
  for (const double value : distinctCells(column, 12).value_or(std::vector<double>{})) {
    counts.push_back(std::count_if(column.cells->begin(), column.cells->end(),
                                   [value](double cell) { return bitsOf(cell) == bitsOf(value); }));
  }
  if (counts.size() < 2) return false;
  std::sort(counts.rbegin(), counts.rend());
  const std::ptrdiff_t all = std::accumulate(counts.begin(), counts.end(), std::ptrdiff_t{0});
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
      name.starts_with("f_") &&
      std::count(table.names().begin(), table.names().end(), table.names()[i].substr(2)) > 0;
  if (hasFractions(column) || isAmong(name, "sex gender id") || isSasCopy ||
      isPredictedClass(table, i))
    return false;
  if (roles.trials) return allNumbers(column, [](double cell) { return cell >= 0; });
  const std::vector<std::string> levels = levelsIn(column);
  if (roles.family != Family::binary) return levels.size() > 2;
  const bool isNamed = isAmong(name, outcomeNames);
  // A file sorted by its outcome shows only one level at first.
  if (levels.size() == 1) return truthOf(levels[0]) && (!table.head().whole || isNamed);
  return levels.size() == 2 ||
         (levels.size() > 2 && (isNamed || isNearlyBinary(column) || nominalRemedy(table, i)));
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
  if (std::any_of(table.names().begin(), table.names().end(), isInto)) points += decisive;
  // Probabilities named after 0 and 1 would suit any flag.
  if (!columnsOfLevels(table, column, levels).empty()) points += isFlag ? 1 : decisive;
  return namesPrediction(name) ? points - 2 : points;
}

// The likeliest first; or that one alone, if it stands out.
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

bool lacksPredictions(const Roles& roles) {
  return roles.prob.empty() && !roles.fitting && !roles.expected && roles.equations.empty() &&
         !roles.risks;
}

[[noreturn]] void refuseToGuess(const Table& table, const Columns& likely,
                                const std::string& option, const std::string& role,
                                const std::string& advice, const std::vector<Remedy>& otherWays) {
  // A fault in the first rows is the likelier cause.
  if (const auto& fault = table.head().fault) throw Refusal(*fault);
  for (const Column& column : table.head().columns) {
    if (likely.empty() && column.fault && column.fault->code == "not-calculated")
      throw Refusal(*column.fault);
  }
  RefusalDetail detail{.code = option + "-needed"};
  std::vector<std::string> names;
  for (const std::size_t column : likely) {
    names.push_back(inQuotes(table.names()[column]));
    if (names.size() > 6) continue;
    detail.remedies.push_back(
        {"Use " + names.back() + " as " + role, {{option, handleOf(table, column)}}});
  }
  detail.message = "More than one column could be " + role + ": " + listed(names) + ". Say which.";
  if (likely.empty()) {
    detail.message =
        "No column looks like " + role + ", among " + quotedList(table.names()) + ". " + advice;
  }
  detail.remedies.insert(detail.remedies.end(), otherWays.begin(), otherWays.end());
  throw Refusal(detail);
}

void refuseSeveralLevels(const Table& table, const Roles& roles) {
  std::optional<Remedy> remedy = nominalRemedy(table, table.find(roles.outcome.value_or("")));
  if (!remedy) return;
  if (roles.family != Family::binary)
    std::erase_if(remedy->options, [](const auto& option) { return option.first == "family"; });
  throw Refusal({.code = "prob-needed",
                 .message = "The outcome has more than two levels, and the file has a column of "
                            "probabilities for each.",
                 .remedies = {*remedy}});
}

void refusePercentages(const Table& table, const Roles& roles, const std::optional<Remedy>& fit) {
  std::vector<Remedy> remedies = percentRemedies(table, roles);
  if (remedies.empty()) return;
  if (fit) remedies.push_back(*fit);
  throw Refusal({.code = "prob-needed",
                 .message = "No column holds probabilities from 0 to 1, but there may be risks "
                            "in percent. Name the predictions, or give a formula to fit a model.",
                 .remedies = remedies});
}

// Of columns that are meant to be the predictions, and hold no numbers: a nested one, formulas with
// no values, or both levels' probabilities in one cell, as Spark writes them.
void refuseUnusable(const Table& table, const Columns& columns) {
  for (const std::size_t i : columns) {
    const Column& column = table.head().columns[i];
    if (column.fault) throw Refusal(*column.fault);
    const std::optional<Sighting>& first = column.firstText;
    if (!first || !first->text.starts_with('[') || numberCount(column) > 0) continue;
    throw Refusal({.code = "prob-needed",
                   .message = "Column " + inQuotes(table.names()[i]) + " holds lists such as " +
                              inQuotes(first->text) +
                              ", as Spark writes them. Export the event's probability as a column "
                              "of its own, with vector_to_array(probability)[1].",
                   .column = table.names()[i]});
  }
}

Roles withGuesses(const Table& table, Roles roles) {
  if (!roles.outcome) {
    const Columns likely = likelyOutcomes(table, roles);
    if (likely.size() == 1) roles.outcome = handleOf(table, likely[0]);
  }
  if (lacksPredictions(roles) && roles.family == Family::binary) {
    const Columns likely = likelyPredictions(table, roles);
    if (likely.size() == 1) roles.prob = {handleOf(table, likely[0])};
  }
  return roles;
}

}  // namespace

Roles guessRoles(const Table& table, Roles given) {
  try {
    return withGuesses(table, given);
  } catch (const Refusal&) {
    return given;
  }
}

Roles completeRoles(const Table& table, const Roles& given) {
  Roles roles = guessRoles(table, given);
  if (!roles.outcome) {
    refuseToGuess(table, likelyOutcomes(table, roles), "outcome", "the outcome",
                  "Name the column that says what happened, such as 0 or 1, or yes or no; or the "
                  "events and the trials, if each row is a group.",
                  trialsRemedies(table, roles));
  }
  if (lacksPredictions(given)) refuseSeveralLevels(table, roles);
  if (given.prob.size() == 1) refuseUnusable(table, {table.find(given.prob[0], "prob")});
  if (!lacksPredictions(roles)) return roles;
  if (roles.family != Family::binary) {
    throw Refusal({.code = "prob-needed",
                   .message = "Name a column of predicted probabilities for each level of the "
                              "outcome, in the order of the levels, or give a formula to fit."});
  }
  refuseUnusable(table, where(freeColumns(table, roles), [&](std::size_t i) {
                   const std::optional<RefusalDetail>& fault = table.head().columns[i].fault;
                   return hasWord(table.names()[i], "probability probabilities proba") ||
                          (fault && namesPrediction(table.names()[i]));
                 }));
  const std::optional<Remedy> fit = formulaRemedy(table, roles);
  const Columns likely = likelyPredictions(table, roles);
  const bool isRaw = likely.empty() || !namesPrediction(table.names()[likely[0]]);
  if (likely.empty()) refusePercentages(table, roles, fit);
  refuseToGuess(table, likely, "prob", "the predictions",
                "Name the column of predicted probabilities, or give a formula to fit a model.",
                fit && isRaw ? std::vector{*fit} : std::vector<Remedy>());
}

std::optional<Note> guessNote(const Roles& given, const Roles& used) {
  std::vector<std::string> guesses;
  if (!given.outcome) guesses.push_back(inQuotes(used.outcome.value_or("")) + " as the outcome");
  if (given.prob.empty() && !used.prob.empty()) {
    guesses.push_back(inQuotes(used.prob[0]) + " as the predictions");
  }
  if (guesses.empty()) return std::nullopt;
  return Note{"roles-guessed", "The columns were guessed: " + listed(guesses) + "."};
}

}  // namespace lackfit
