#include "base/limits.hpp"
#include "base/wording.hpp"
#include "sample/levels.hpp"
#include "sample/steps.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

[[noreturn]] void refuseManyLevels(const std::string& column) {
  refuseColumn(column, "level-limit",
               "The outcome " + inQuotes(column) + " has more than " +
                   std::to_string(limits::outcomeLevels) +
                   " levels, which is the limit. Merge levels, or choose another column.");
}

// The levels in the order of the probability columns, if each column's name ends in one.
std::vector<std::string> orderFromHeadings(const std::vector<std::string>& levels,
                                           const std::vector<std::string>& headings) {
  std::vector<std::string> order;
  for (const std::string& heading : headings) {
    std::string longest;
    for (const std::string& level : levels) {
      if (level.size() > longest.size() && folded(heading).ends_with(folded(level)))
        longest = level;
    }
    order.push_back(longest);
  }
  const bool fits = std::is_permutation(order.begin(), order.end(), levels.begin(), levels.end());
  return fits ? order : std::vector<std::string>{};
}

[[noreturn]] void refuseUnordered(const std::string& column, const std::vector<std::string>& levels,
                                  const Roles& roles) {
  const std::vector<std::string> order = orderFromHeadings(levels, roles.prob);
  std::vector<Remedy> remedies;
  if (!order.empty()) remedies = {{"Use the order " + quotedList(order), {{"level", order}}}};
  refuseColumn(column, "level-order-needed",
               "The outcome " + inQuotes(column) + " has the levels " + quotedList(levels) +
                   ". List them " +
                   (roles.prob.empty() ? "in their order, from lowest to highest"
                                       : "in the order of the probability columns") +
                   ": the alphabet is no guide, and a wrong order ruins the result without a sign.",
               remedies);
}

std::optional<Note> mismatchNote(const std::vector<std::string>& levels,
                                 const std::vector<std::string>& headings) {
  const std::vector<std::string> named = orderFromHeadings(levels, headings);
  if (named.empty() || named == levels) return std::nullopt;
  const auto matched =
      eachOf(levels, [&](const std::string& one) { return headings[placeIn(named, one)]; });
  return Note{"mismatched-levels",
              "The columns " + quotedList(headings) + " were taken for the levels " +
                  quotedList(levels) + ", against their names.",
              {{"Match each column by its name", {{"prob", matched}}}},
              Bearing::caveat};
}

void checkListedOnce(const std::vector<std::string>& listedLevels) {
  for (std::size_t i = 0; i < listedLevels.size(); ++i) {
    if (findLevel(listedLevels, listedLevels[i]) == i) continue;
    throw Refusal({.code = "doubled-level",
                   .message = "The level " + inQuotes(listedLevels[i]) +
                              " is listed twice. List each level once.",
                   .value = listedLevels[i]});
  }
}

void putInListedOrder(const Selection& rows, std::size_t column, const Roles& roles,
                      Factor& factor) {
  if (roles.level.size() > limits::outcomeLevels) refuseManyLevels(rows.name(column));
  checkListedOnce(roles.level);
  std::vector<std::string> levels = roles.level;
  std::vector<std::uint32_t> places;
  for (const std::string& level : factor.levels) {
    const auto place = findLevel(roles.level, level);
    if (!place) {
      rows.refuseCell(column, placeIn(factor.codes, places.size()), "unlisted-level",
                      ", which is not among the listed levels, " + quotedList(roles.level) +
                          ". List it in its place, or correct the value.");
    }
    levels[*place] = level;
    places.push_back(static_cast<std::uint32_t>(*place));
  }
  // A level that never occurs can have predictions, but cannot be fitted.
  for (const std::string& level : roles.level) {
    if (roles.fitting && !findLevel(factor.levels, level))
      refuseUnknownLevel(rows.name(column), factor.levels, level, "");
  }
  factor.levels = std::move(levels);
  for (std::uint32_t& code : factor.codes) code = places[code];
}

}  // namespace

void readOutcomeLevels(const Selection& rows, std::size_t column, Dataset& dataset) {
  const std::string& name = rows.name(column);
  Roles& roles = dataset.roles;
  nameLevelsByLabel(rows.table().column(column), roles);
  std::optional<Factor> factor = outcomeFactor(rows, column);
  if (!factor) refuseManyLevels(name);
  if (roles.level.empty() && roles.family == Family::nominal &&
      rows.table().column(column).textCount > 0)
    roles.level = orderFromHeadings(factor->levels, roles.prob);
  if (!roles.level.empty()) {
    putInListedOrder(rows, column, roles, *factor);
    append(dataset.notes, mismatchNote(factor->levels, roles.prob));
  } else if (rows.table().column(column).textCount > 0 &&
             (roles.family != Family::nominal || !roles.prob.empty())) {
    refuseUnordered(name, factor->levels, roles);
  }
  if (factor->levels.size() < 2) {
    refuseColumn(name, "one-level",
                 "The outcome " + inQuotes(name) + " has only the level " +
                     quotedList(factor->levels) +
                     ". Choose another column, or list all the levels that have predictions.");
  }
  if (roles.ref) {
    const auto reference = findLevel(factor->levels, *roles.ref);
    if (!reference) refuseUnknownLevel(name, factor->levels, *roles.ref, "ref");
    dataset.referenceLevel = *reference;
  }
  dataset.levels = std::move(factor->levels);
  dataset.outcomes = std::move(factor->codes);
  roles.level = dataset.levels;
  if (roles.family == Family::nominal) roles.ref = dataset.levels[dataset.referenceLevel];
}

}  // namespace lackfit
