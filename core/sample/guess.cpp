#include "sample/guess.hpp"

#include "base/wording.hpp"
#include "sample/headings.hpp"
#include "sample/role_columns.hpp"

namespace lackfit {
namespace {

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
  std::vector<std::string> names;
  std::vector<Remedy> remedies;
  for (const std::size_t column : likely) {
    names.push_back(inQuotes(table.names()[column]));
    if (names.size() > 6) continue;
    remedies.push_back(
        {"Use " + names.back() + " as " + role, {{option, handleOf(table, column)}}});
  }
  append(remedies, otherWays);
  refuse(
      option + "-needed",
      likely.empty()
          ? "No column looks like " + role + ", among " + quotedList(table.names()) + ". " + advice
          : "More than one column could be " + role + ": " + listed(names) + ". Say which.",
      remedies);
}

void refuseSeveralLevels(const Table& table, const Roles& roles) {
  std::optional<Remedy> remedy = nominalRemedy(table, roles);
  if (!remedy) return;
  if (roles.family != Family::binary && roles.family != Family::nominal)
    remedy->label += ", in the order " +
                     quotedList(std::get<std::vector<std::string>>(remedy->options[2].second));
  if (roles.family != Family::binary)
    std::erase_if(remedy->options, [](const auto& option) { return option.first == "family"; });
  refuse(
      "prob-needed",
      "The outcome has more than two levels, and the file has a column of probabilities for each.",
      {*remedy});
}

void refusePercentages(const Table& table, const Roles& roles, const std::optional<Remedy>& fit) {
  std::vector<Remedy> remedies = percentRemedies(table, roles);
  if (remedies.empty()) return;
  append(remedies, fit);
  refuse("prob-needed",
         "No column holds probabilities from 0 to 1, but there may be risks in percent. Name the "
         "predictions, or give a formula to fit a model.",
         remedies);
}

// Of columns that are meant to be the predictions, and hold no numbers: a nested one, formulas with
// no values, or both levels' probabilities in one cell, as Spark writes them.
void refuseUnusable(const Table& table, const Columns& columns) {
  for (const std::size_t i : columns) {
    const Column& column = table.head().columns[i];
    if (column.fault) throw Refusal(*column.fault);
    const std::optional<Sighting>& first = column.firstText;
    if (!first || !first->text.starts_with('[') || numberCount(column) > 0) continue;
    refuseColumn(table.names()[i], "prob-needed",
                 "Column " + inQuotes(table.names()[i]) + " holds lists such as " +
                     inQuotes(first->text) +
                     ", as Spark writes them. Export the event's probability as a column of its "
                     "own, with vector_to_array(probability)[1].");
  }
}

// Where each level has a column that is named after it. The order of ordered levels must be given.
void guessColumnsOfLevels(const Table& table, Roles& roles) {
  const std::optional<Remedy> all = nominalRemedy(table, roles);
  if (!all || (roles.level.empty() && roles.family != Family::nominal)) return;
  const auto& levels = std::get<std::vector<std::string>>(all->options[2].second);
  const auto& columns = std::get<std::vector<std::string>>(all->options[3].second);
  const std::vector<std::string>& order = roles.level.empty() ? levels : roles.level;
  if (!std::is_permutation(order.begin(), order.end(), levels.begin(), levels.end())) return;
  for (const std::string& level : order) roles.prob.push_back(columns[placeIn(levels, level)]);
  roles.level = std::vector(order);
}

Roles withGuesses(const Table& table, Roles roles) {
  if (!roles.outcome) {
    const Columns likely = likelyOutcomes(table, roles);
    if (likely.size() == 1) roles.outcome = handleOf(table, likely[0]);
  }
  if (lacksPredictions(roles) && roles.family == Family::binary) {
    const Columns likely = likelyPredictions(table, roles);
    if (likely.size() == 1) roles.prob = {handleOf(table, likely[0])};
  } else if (lacksPredictions(roles) && roles.outcome) {
    guessColumnsOfLevels(table, roles);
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
    std::vector<Remedy> otherWays = followUpRemedies(table, roles);
    append(otherWays, trialsRemedies(table, roles));
    refuseToGuess(table, likelyOutcomes(table, roles), "outcome", "the outcome",
                  "Name the column that says what happened, such as 0 or 1, or yes or no; or the "
                  "events and the trials, if each row is a group.",
                  otherWays);
  }
  if (lacksPredictions(given) && roles.prob.size() < 3) refuseSeveralLevels(table, roles);
  if (given.prob.size() == 1) refuseUnusable(table, {table.find(given.prob[0], "prob")});
  if (!lacksPredictions(roles)) return roles;
  if (roles.family != Family::binary) {
    refuse("prob-needed",
           "Name a column of predicted probabilities for each level of the outcome, in the order "
           "of the levels, or give a formula to fit.");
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
  if (given.prob.empty() && !used.prob.empty())
    guesses.push_back(quotedList(used.prob) + " as the predictions");
  if (guesses.empty()) return std::nullopt;
  return Note{"roles-guessed", "The columns were guessed: " + listed(guesses) + "."};
}

}  // namespace lackfit
