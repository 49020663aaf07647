#include "base/limits.hpp"
#include "base/wording.hpp"
#include "numeric/tile.hpp"
#include "sample/guess.hpp"
#include "sample/levels.hpp"
#include "sample/steps.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// The values of a column of 0 and 1, which needs no factor; none for any other column.
std::vector<double> zeroAndOneIn(const std::vector<double>& cells) {
  const auto [ones, strays] = sumOver(cells.size(), [&](std::size_t row) {
    return TwoSums{cells[row], std::abs(cells[row] * (1 - cells[row]))};
  });
  std::vector<double> values;
  if (strays == 0 && ones < static_cast<double>(cells.size())) values.push_back(0);
  if (strays == 0 && ones > 0) values.push_back(1);
  return values;
}

[[noreturn]] void refuseManyValues(const Selection& rows, std::size_t column, const Roles& roles) {
  refuseColumn(
      rows.name(column), "not-binary",
      "The outcome " + inQuotes(rows.name(column)) + " has more than " +
          std::to_string(limits::outcomeLevels) +
          " different values, but a binary outcome has two. Choose the column that says whether "
          "the event happened; or, if this one counts events, name the column of trials.",
      trialsRemedies(rows.table(), roles));
}

[[noreturn]] void refuseThirdValue(const Selection& rows, std::size_t column, const Factor& factor,
                                   const Roles& roles) {
  std::vector<double> counts(factor.levels.size());
  for (const std::uint32_t code : factor.codes) ++counts[code];
  const auto order = orderBy(counts.size(), [&](std::size_t level) { return -counts[level]; });
  const auto tallies = eachOf(order, [&](std::size_t level) {
    return inQuotes(factor.levels[level]) + " (" + counted(counts[level], "row") + ")";
  });
  std::vector<Remedy> remedies = followUpRemedies(rows.table(), roles);
  const bool mayCompete = !remedies.empty() && roles.prob.size() < counts.size();
  if (roles.fitting || roles.prob.size() >= counts.size()) {
    remedies = {{"Treat the levels as unordered", {{"family", "nominal"}}},
                {"Treat the levels as ordered", {{"family", "ordinal"}}}};
  }
  append(remedies, trialsRemedies(rows.table(), roles));
  const std::size_t known = remedies.size();
  for (std::size_t k = 0;
       k < order.size() && order.size() <= 6 && !roles.fitting && !rows.table().isRowNames(column);
       ++k) {
    const std::string& level = factor.levels[order[k]];
    if (roles.event ? findLevel(factor.levels, *roles.event) != order[k] : truthOf(level) == false)
      continue;
    Remedy& remedy = remedies.emplace_back(
        Remedy{"Take " + inQuotes(level) + " as the event, and all else as none",
               {{"outcome", inFormula(rows.name(column)) +
                                " == " + (isNumber(level) ? level : "\"" + level + "\"")}}});
    if (roles.event) remedy.options.emplace_back("event", std::monostate{});
  }
  const std::string& third = factor.levels[order[2]];
  if (const auto number = readNumber(third, '.');
      counts.size() == 3 && (!number || number->value < 0 || number->value > 6)) {
    remedies.insert(remedies.begin() + static_cast<std::ptrdiff_t>(known),
                    missingRemedy(rows.table(), {third}));
  }
  const bool mayCount = rows.table().column(column).textCount == 0;
  rows.refuseCell(
      column, placeIn(factor.codes, order[2]), "not-binary",
      ", a third value in an outcome that should have two. It has " + listed(tallies, 6) +
          ". Correct the value, write NA if it means missing, or delete the line if it holds "
          "totals. If the outcome truly has more levels, choose the nominal or ordinal family" +
          (mayCount ? "; if it counts events, name the column of trials." : ".") +
          (mayCompete ? " After a follow-up, a third status may be a competing event." : ""),
      remedies);
}

// Whether each level is the one that `name` stands for. A lone level may be the other.
std::array<bool, 2> matches(const std::string& column, const std::vector<std::string>& levels,
                            const std::string& name, const std::string& option) {
  if (const auto level = findBinaryLevel(levels, name)) return {*level == 0, *level == 1};
  if (levels.size() == 2) refuseUnknownLevel(column, levels, name, option);
  return {false, false};
}

std::array<bool, 2> opposite(std::array<bool, 2> which) { return {!which[0], !which[1]}; }

// The level that all the columns of predictions are named after.
std::optional<std::size_t> namedLevel(const Table& table, const RoleColumns& assigned,
                                      const std::vector<std::string>& levels) {
  std::optional<std::size_t> named;
  for (const std::size_t column : assigned.prob) {
    const std::optional<std::size_t> level =
        levelPredictedBy(table, column, assigned.outcome, levels);
    if (!level || levels.size() < 2 || (named && named != level)) return std::nullopt;
    named = level;
  }
  return named;
}

bool isZeroAndOne(const std::vector<std::string>& codes) {
  return !codes.empty() && isAmong(codes.front(), "0 1") && isAmong(codes.back(), "0 1");
}

std::vector<Remedy> switchOrKeep(const std::string& other, const std::string& event) {
  return {takeAsEvent(other), {"Keep " + inQuotes(event), {{"event", event}}}};
}

// For labels whose words point the other way, such as 0 for Dead and 1 for Alive.
Note codedEventNote(const std::string& column, const std::vector<std::string>& levels) {
  return {"event-assumed",
          "In the outcome " + inQuotes(column) + ", " + inQuotes(levels[1]) +
              " was taken as the event, as its code is 1. Check that the predictions are for that "
              "level.",
          switchOrKeep(levels[0], levels[1])};
}

// Whether each level is the event.
std::array<bool, 2> chooseEvent(const Table& table, const RoleColumns& assigned,
                                const std::vector<std::string>& levels, Dataset& dataset) {
  const std::string& column = table.names()[assigned.outcome];
  const Roles& roles = dataset.roles;
  if (roles.event) return matches(column, levels, *roles.event, "event");
  if (roles.ref) return opposite(matches(column, levels, *roles.ref, "ref"));
  if (!roles.level.empty()) {
    refuseIf(roles.level.size() != 2,
             "A binary outcome has two levels, but the list of levels has " +
                 std::to_string(roles.level.size()) +
                 ". List two, the event last, or choose another family.",
             "Do without the list", {"level"});
    matches(column, levels, roles.level[0], "");
    return matches(column, levels, roles.level[1], "");
  }
  const std::optional<std::size_t> named = namedLevel(table, assigned, levels);
  const std::optional<std::size_t> customary = customaryEvent(levels);
  const std::vector<std::string> codes = codesOf(table.column(assigned.outcome), levels);
  if (isZeroAndOne(codes) && (!named || codes[*named] == "1")) {
    if (customary && codes[*customary] == "0" && !named)
      dataset.notes.push_back(codedEventNote(column, levels));
    return {codes.front() == "1", codes.back() == "1"};
  }
  if (isYesAndNo(levels) && (!named || named == customary))
    return {truthOf(levels.front()) == true, truthOf(levels.back()) == true};
  if (customary && (!named || named == customary)) return {customary == 0, customary == 1};
  const std::size_t event = named.value_or(levels.size() - 1);
  Note note{named ? "event-named" : "event-assumed", "In the outcome " + inQuotes(column) + ", " +
                                                         inQuotes(levels[event]) +
                                                         " was taken as the event"};
  if (levels.size() == 1) {
    note.message += ", as it is the only value.";
    note.remedies = {{"Take it as no event", {{"ref", levels[0]}}}};
  } else if (named) {
    note.message += ", as " + inQuotes(table.names()[assigned.prob[0]]) + " is named after it.";
  } else {
    const std::string& other = levels[1 - event];
    note.message += (codes.empty() ? ", only because it sorts after "
                                   : ", only because its code is above that of ") +
                    inQuotes(other) + ". Check that the predictions are for that level.";
    note.remedies = switchOrKeep(other, levels[event]);
  }
  dataset.notes.push_back(std::move(note));
  return {event == 0, event == levels.size() - 1};
}

// A name for the level that does not occur.
std::string absentLevel(const Column& column, const std::string& present, bool presentIsEvent,
                        const Roles& roles) {
  if (!presentIsEvent && roles.event) return *roles.event;
  if (const ValueLabels& labels = column.labels; labels.size() == 2)
    return labels.begin()->second == present ? labels.rbegin()->second : labels.begin()->second;
  if (present == "0" || present == "1") return present == "0" ? "1" : "0";
  if (const auto truth = truthOf(present)) return *truth ? "no" : "yes";
  return "not " + present;
}

bool isTwoValued(const Column& column) {
  const auto cells = distinctCells(column, column.textCount > 0 ? 8 : 2);
  return cells && allOf(*cells, [](double cell) { return isWord(cell) || isWhole(cell); });
}

}  // namespace

void readBinaryOutcome(const Selection& rows, const RoleColumns& assigned, Dataset& dataset) {
  const std::size_t column = assigned.outcome;
  const Column& source = rows.table().column(column);
  nameLevelsByLabel(source, dataset.roles);
  const Numbers cells = source.words.empty() ? rows.cells(column) : nullptr;
  const std::vector<double> codes = cells ? zeroAndOneIn(*cells) : std::vector<double>();
  const bool plain = !codes.empty();
  const auto factor =
      plain ? Factor{.levels = orderedLabels(source, codes)} : outcomeFactor(rows, column);
  if (!factor) refuseManyValues(rows, column, dataset.roles);
  const std::vector<std::string>& levels = factor->levels;
  if (levels.size() > 2) refuseThirdValue(rows, column, *factor, dataset.roles);

  const std::array<bool, 2> isEvent = chooseEvent(rows.table(), assigned, levels, dataset);
  dataset.levels = {levels[0], levels.size() == 2
                                   ? levels[1]
                                   : absentLevel(source, levels[0], isEvent[0], dataset.roles)};
  if (isEvent[0]) std::swap(dataset.levels[0], dataset.levels[1]);
  dataset.roles.event = dataset.levels[1];

  if (plain && isEvent[0] == (codes[0] == 1)) {
    dataset.events = cells;
    return;
  }
  auto events = std::make_shared<std::vector<double>>(rows.size());
  for (std::size_t row = 0; row < events->size(); ++row)
    (*events)[row] = plain ? 1 - (*cells)[row] : static_cast<double>(isEvent[factor->codes[row]]);
  dataset.events = std::move(events);
}

void checkNotSwapped(const Table& table, const RoleColumns& assigned, const Roles& roles) {
  if (assigned.prob.size() != 1 || assigned.of["trials"] || roles.fitting) return;
  const Column& outcome = table.column(assigned.outcome);
  if (!isTwoValued(table.column(assigned.prob[0])) || outcome.textCount > numberCount(outcome))
    return;
  const auto values = distinctCells(outcome, 10);
  const auto isFraction = [](double cell) { return cell > std::floor(cell); };
  if (values && noneOf(*values, isFraction)) return;

  const std::string& name = table.names()[assigned.outcome];
  refuseColumn(
      name, "swapped-columns",
      "The columns seem to be swapped: " + inQuotes(name) +
          " was given as the outcome but looks like predictions, and " +
          inQuotes(table.names()[assigned.prob[0]]) +
          " was given as the predictions but looks like an outcome.",
      {{"Swap them", {{"outcome", roles.prob[0]}, {"prob", handleOf(table, assigned.outcome)}}}});
}

}  // namespace lackfit
