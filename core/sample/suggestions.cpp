#include "sample/guess.hpp"

#include <cctype>

#include "base/wording.hpp"
#include "sample/headings.hpp"
#include "sample/levels.hpp"
#include "sample/role_columns.hpp"

namespace lackfit {
namespace {

constexpr std::string_view trialWords =
    "n total totals trials size count number num obligors accounts loans borrowers customers "
    "patients subjects exposed tested";
constexpr std::string_view eventWords =
    "events event defaults deaths dead died cases successes bad bads observed positive k r y";

bool holdsCounts(const Column& column) {
  return allNumbers(column, [](double cell) { return cell >= 0 && isWhole(cell); });
}

// Risks are of the event rate's size, are higher among the events, and vary far more for their size
// than an age or a weight does.
bool behavesAsPercentRisk(const Column& column, const std::vector<double>& events) {
  double n = 0;
  double eventCount = 0;
  double sum = 0;
  double squares = 0;
  double sumOfEvents = 0;
  for (std::size_t row = 0; row < events.size(); ++row) {
    const double risk = (*column.cells)[row] / 100;
    if (std::isnan(risk) || std::isnan(events[row])) continue;
    if (risk < 0 || risk > 1) return false;
    n += 1;
    eventCount += events[row];
    sum += risk;
    squares += risk * risk;
    sumOfEvents += risk * events[row];
  }
  const double mean = sum / n;
  const double sd = std::sqrt(squares / n - mean * mean);
  const double rate = eventCount / n;
  const double z = (sumOfEvents - eventCount * mean) / (sd * std::sqrt(eventCount * (1 - rate)));
  return mean > rate / 3 && mean < 3 * rate && sd > mean / 2 && z > 2;
}

}  // namespace

std::string inFormula(const std::string& name) {
  const auto isPlain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '_' || letter == '.';
  };
  const bool opensWithLetter = std::isalpha(static_cast<unsigned char>(name[0])) != 0;
  return opensWithLetter && allOf(name, isPlain) ? name : enclosed(name, '`');
}

Remedy readAs(Scale scale) {
  constexpr std::array nouns{"probabilities", "percentages", "log-odds",
                             "chances of staying free of the event"};
  const auto place = static_cast<std::size_t>(scale);
  return {std::string("Read them as ") + nouns.at(place),
          {{"scale", std::string(scaleNames.at(place))}}};
}

std::vector<Remedy> percentRemedies(const Table& table, const Roles& roles) {
  if (!roles.outcome || roles.trials || roles.scale) return {};
  const std::vector<Column>& columns = table.head().columns;
  const Column& outcome = columns[table.find(*roles.outcome)];
  const std::vector<std::string> levels = levelsIn(outcome);
  if (levels.size() != 2) return {};
  const std::size_t event = likelyEvent(outcome, levels, roles);
  std::vector<double> events;
  for (const double cell : *outcome.cells) {
    events.push_back(isMissing(cell)
                         ? std::nan("")
                         : static_cast<double>(findLevel(levels, labelOf(outcome, cell)) == event));
  }
  std::vector<Remedy> remedies;
  for (const std::size_t i : freeColumns(table, roles)) {
    if (remedies.size() == 4 || !hasFractions(columns[i]) ||
        !behavesAsPercentRisk(columns[i], events))
      continue;
    remedies.push_back({"Use " + inQuotes(table.names()[i]) + " as risks in percent",
                        {{"prob", handleOf(table, i)}, {"scale", "percent"}}});
  }
  return remedies;
}

std::vector<Remedy> trialsRemedies(const Table& table, const Roles& roles) {
  if (roles.trials || roles.family != Family::binary) return {};
  const std::vector<Column>& columns = table.head().columns;
  const Columns counts =
      where(freeColumns(table, roles), [&](std::size_t i) { return holdsCounts(columns[i]); });
  const auto isNamed = [&](std::size_t i) { return hasWord(table.names()[i], eventWords); };
  Columns events = roles.outcome ? Columns{table.find(*roles.outcome)} : counts;
  std::stable_partition(events.begin(), events.end(), isNamed);
  std::vector<Remedy> remedies;
  for (const std::size_t part : events) {
    for (const std::size_t whole : counts) {
      const std::vector<double>& cells = *columns[part].cells;
      const bool isWithin = std::equal(cells.begin(), cells.end(), columns[whole].cells->begin(),
                                       [](double some, double all) { return !(some > all); });
      if (part == whole || !isWithin || !holdsCounts(columns[part]) ||
          !hasWord(table.names()[whole], trialWords) || remedies.size() == 2)
        continue;
      remedies.push_back(
          {"Count " + inQuotes(table.names()[part]) + " out of " + inQuotes(table.names()[whole]),
           {{"outcome", handleOf(table, part)}, {"trials", handleOf(table, whole)}}});
    }
  }
  return remedies;
}

std::vector<Remedy> followUpRemedies(const Table& table, const Roles& roles) {
  const std::vector<std::string>& names = table.names();
  const Columns free = freeColumns(table, roles);
  const Columns times = where(free, [&](std::size_t i) {
    return namesFollowUp(names[i]) &&
           allNumbers(table.head().columns[i], [](double cell) { return cell >= 0; });
  });
  const Columns statuses =
      where(roles.outcome ? Columns{table.find(*roles.outcome)} : free, [&](std::size_t i) {
        const std::size_t levels = levelsIn(table.head().columns[i]).size();
        return levels <= 6 &&
               (roles.outcome || (levels > 2 && hasWord(names[i], "status event cause")));
      });
  if (roles.time || roles.fitting || times.empty() || statuses.empty()) return {};
  return {{"Take " + inQuotes(names[statuses[0]]) + " as the status after follow-up in " +
               inQuotes(names[times[0]]),
           {{"outcome", handleOf(table, statuses[0])}, {"time", handleOf(table, times[0])}}}};
}

std::optional<Remedy> formulaRemedy(const Table& table, const Roles& roles) {
  constexpr std::size_t mostTerms = 15;
  if (!roles.outcome || roles.time) return std::nullopt;
  const Columns predictors = where(freeColumns(table, roles), [&](std::size_t i) {
    const Column& column = table.head().columns[i];
    const std::string& name = table.names()[i];
    return (column.textCount == 0 || distinctCells(column, 12)) && !distinctCells(column, 1) &&
           handleOf(table, i) == name && !hasWord(name, "id") && !namesFrequency(name) &&
           !isPredictedClass(table, i);
  });
  if (predictors.empty()) return std::nullopt;
  std::string formula = inFormula(table.names()[table.find(*roles.outcome)]);
  for (std::size_t k = 0; k < std::min(predictors.size(), mostTerms); ++k)
    formula += (k == 0 ? " ~ " : " + ") + inFormula(table.names()[predictors[k]]);
  return Remedy{predictors.size() > mostTerms ? "Fit a model to the first 15 columns"
                                              : "Fit a model to the other columns",
                {{"formula", formula}}};
}

std::optional<Remedy> nominalRemedy(const Table& table, const Roles& roles) {
  const std::size_t outcome = table.find(roles.outcome.value_or(""));
  const Column& source = table.head().columns[outcome];
  std::vector<std::string> levels = levelsIn(source);
  for (const std::string& level : roles.level)
    if (!findLevel(levels, level)) levels.push_back(level);
  Columns columns = columnsOfLevels(table, outcome, levels);
  if (columns.size() < 3) return std::nullopt;
  // For an order, that of the columns is a better offer than the alphabet's.
  if (source.textCount > 0 && roles.family != Family::binary && roles.family != Family::nominal) {
    levels = valuesAt(levels, orderBy(levels.size(), [&](std::size_t k) { return columns[k]; }));
    std::sort(columns.begin(), columns.end());
  }
  const auto prob = eachOf(columns, [&](std::size_t column) { return handleOf(table, column); });
  return Remedy{"Assess all " + std::to_string(levels.size()) + " levels of " +
                    inQuotes(table.names()[outcome]),
                {{"outcome", handleOf(table, outcome)},
                 {"family", "nominal"},
                 {"level", levels},
                 {"prob", prob}}};
}

std::optional<Note> frequencyNote(const Table& table, const Roles& roles) {
  if (roles.freq || roles.trials || roles.weight) return std::nullopt;
  if (const std::optional<std::size_t> column = table.remarks().weightColumn) {
    const std::string name = inQuotes(table.names()[*column]);
    const std::string handle = handleOf(table, *column);
    Note note{"unused-frequencies",
              "Each row was counted once, but the file was saved with its cases weighted by " +
                  name + "."};
    if (holdsCounts(table.head().columns[*column]))
      note.remedies.push_back({"Use " + name + " as frequencies", {{"freq", handle}}});
    note.remedies.push_back({"Use " + name + " as sampling weights", {{"weight", handle}}});
    return note;
  }
  for (const std::size_t column : freeColumns(table, roles)) {
    const std::string& name = table.names()[column];
    if (!namesFrequency(name)) continue;
    const Column& cells = table.head().columns[column];
    if (!holdsCounts(cells) || allNumbers(cells, [](double cell) { return cell == 1; })) continue;
    return Note{
        "unused-frequencies",
        "Each row was counted once, but column " + inQuotes(name) +
            " looks like the number of cases that it stands for.",
        {{"Use " + inQuotes(name) + " as frequencies", {{"freq", handleOf(table, column)}}}}};
  }
  return std::nullopt;
}

}  // namespace lackfit
