#include "sample/timeline.hpp"

#include "base/wording.hpp"
#include "sample/bins.hpp"
#include "sample/guess.hpp"
#include "sample/role_columns.hpp"

namespace lackfit {
namespace {

constexpr std::size_t mostPeriods = 40;

enum class Period : std::uint8_t { year, quarter, month, day };

// Its label, and its first day.
std::pair<std::string, std::string> periodOf(const std::string& date, Period unit) {
  const std::string year = date.substr(0, 4);
  const int quarter = (10 * (date[5] - '0') + (date[6] - '0') - 1) / 3;
  constexpr std::array<const char*, 4> starts{"-01-01", "-04-01", "-07-01", "-10-01"};
  if (unit == Period::year) return {year, year + starts[0]};
  if (unit == Period::quarter)
    return {year + "-Q" + std::to_string(quarter + 1), year + starts.at(quarter)};
  return {date.substr(0, unit == Period::month ? 7 : 10),
          unit == Period::month ? date.substr(0, 7) + "-01" : date};
}

[[noreturn]] void refuseManyPeriods(const std::string& column) {
  refuseColumn(column, "period-limit",
               "Column " + inQuotes(column) + " gives over " + std::to_string(Bins::most) +
                   " periods. Choose a column of years, and write NA for a missing date.");
}

// Whole numbers such as 202403 and 20240315, if nearly all are. `digits` is 6 or 8.
Numbers daysOfWholeNumbers(const Selection& rows, std::size_t column, std::size_t digits) {
  const Numbers numbers = rows.cells(column);
  std::vector<double> days = *numbers;
  Rows strays;
  std::size_t dates = 0;
  for (std::uint32_t row = 0; row < days.size() && strays.size() <= days.size() / 10; ++row) {
    if (isMissing(days[row])) continue;
    const double number = digits == 6 ? 100 * days[row] + 1 : days[row];
    const bool mayBe = number > 19e6 && number < 22e6 && days[row] == std::floor(days[row]);
    const int whole = mayBe ? static_cast<int>(number) : 0;
    days[row] = dayOf(whole / 10'000, whole / 100 % 100, whole % 100).value_or(NAN);
    if (mayBe && !std::isnan(days[row])) {
      ++dates;
    } else {
      strays.push_back(row);
    }
  }
  if (strays.size() > days.size() / 10 || dates <= 9 * strays.size()) return nullptr;
  if (!strays.empty())
    rows.refuseCell(
        column, strays[0], "not-a-date",
        ", which is no date, unlike the rest. Correct it, or write NA if it is missing.");
  return shared(std::move(days));
}

Timeline timelineOf(const Selection& rows, std::size_t column, const Dataset& dataset) {
  const std::string name = handleOf(rows.table(), column);
  const bool isEconomy = dataset.roles.correlation.has_value();
  if (Numbers days = daysInColumn(rows, column, dataset.roles))
    return timelineOfDays(name, std::move(days), isEconomy);
  requireNumbers(rows.table(), column,
                 " A date in figures needs its whole year, as in 2024-03-15.");
  const Numbers numbers = rows.cells(column);
  for (const std::size_t digits : {6, 8}) {
    Numbers days = daysOfWholeNumbers(rows, column, digits);
    if (!days) continue;
    Timeline timeline = timelineOfDays(name, std::move(days), isEconomy);
    Bins periods = *timeline.periods;
    periods.isQuoted = false;
    for (std::string& start : periods.bounds) {
      std::erase(start, '-');
      start.resize(digits);
    }
    timeline.periods = shared(std::move(periods));
    return timeline;
  }
  Bins bins = binsOfNumbers({name, numbers}, dataset.trials, isEconomy ? Bins::most : mostPeriods,
                            evenShares(20));
  if (isEconomy && bins.kind == Bins::Kind::ranges) refuseManyPeriods(name);
  if (bins.kind == Bins::Kind::values) bins.kind = Bins::Kind::periods;
  return {shared(std::move(bins))};
}

}  // namespace

Numbers daysInColumn(const Selection& rows, std::size_t column, const Roles& roles) {
  const Column& source = rows.table().column(column);
  if (source.unit == Unit::date && source.textCount == 0) return rows.cells(column);
  if (!areDates(source.words)) return nullptr;
  // Only the rows in use count.
  std::vector<double> cells = *rows.cells(column);
  std::vector<std::string> texts;
  Rows firstRows;
  Rows placeOfWord(source.words.size(), noLevel);
  forEachIndex(cells.size(), [&](std::size_t row) {
    if (isMissing(cells[row]) || (!isWord(cells[row]) && source.unit == Unit::date)) return;
    if (!isWord(cells[row])) rows.refuseCell(column, row, "not-a-date", ", which is no date.");
    std::uint32_t& place = placeOfWord[wordIndex(cells[row])];
    if (place != noLevel) return;
    place = static_cast<std::uint32_t>(texts.size());
    texts.push_back(source.words[wordIndex(cells[row])]);
    firstRows.push_back(static_cast<std::uint32_t>(row));
  });
  const std::vector<double> days =
      daysOfTexts(texts, rows.name(column), roles.dateOrder,
                  [&](std::size_t text) { return rows.lineOf(firstRows[text]); });
  if (days.size() < texts.size())
    rows.refuseCell(column, firstRows[0], "not-a-date", ", among values that are mostly no dates.");
  forEachIndex(cells.size(), [&](std::size_t row) {
    if (isWord(cells[row])) cells[row] = days[placeOfWord[wordIndex(cells[row])]];
  });
  return shared(std::move(cells));
}

Timeline timelineOfDays(const std::string& column, Numbers days, bool byYear) {
  const Extremes range = extremesOf(*days);
  const double first = std::floor(range.least);
  // The years 1 to 9999.
  if (first < -719'162 || range.most > 2'932'896) refuseManyPeriods(column);
  std::vector<std::uint8_t> codeOfDay(
      range.least <= range.most ? static_cast<std::size_t>(range.most - first) + 1 : 0);
  const auto codeAt = [&](std::size_t row) -> std::uint8_t& {
    return codeOfDay[static_cast<std::size_t>((*days)[row] - first)];
  };
  forEachIndex(days->size(), [&](std::size_t row) {
    if (!std::isnan((*days)[row])) codeAt(row) = 1;
  });
  std::vector<std::pair<std::size_t, std::string>> held;
  for (std::size_t day = 0; day < codeOfDay.size(); ++day)
    if (codeOfDay[day] != 0) held.emplace_back(day, dateText(first + static_cast<double>(day)));
  Bins bins;
  for (const Period unit : {Period::year, Period::quarter, Period::month, Period::day}) {
    Bins finer{.column = column, .kind = Bins::Kind::periods, .isQuoted = true};
    std::vector<std::uint8_t> codes(codeOfDay.size());
    for (const auto& [day, date] : held) {
      if (auto [label, start] = periodOf(date, unit);
          finer.labels.empty() || finer.labels.back() != label) {
        finer.labels.push_back(std::move(label));
        finer.bounds.push_back(std::move(start));
      }
      codes[day] = static_cast<std::uint8_t>(finer.labels.size() - 1);
    }
    if (unit != Period::year && (byYear || finer.labels.size() > mostPeriods)) break;
    if (unit != Period::year && finer.labels.size() == bins.labels.size()) continue;
    bins = std::move(finer);
    codeOfDay = std::move(codes);
  }
  if (bins.labels.size() > Bins::most) refuseManyPeriods(column);
  bins.codes.resize(days->size());
  forEachIndex(days->size(), [&](std::size_t row) {
    bins.codes[row] = std::isnan((*days)[row]) ? bins.labels.size() : codeAt(row);
  });
  return {shared(std::move(bins)), std::move(days), range.most - range.least};
}

void readTimeline(const Selection& rows, std::size_t column, Dataset& dataset) {
  const Bins& periods = *dataset.timeline.emplace(timelineOf(rows, column, dataset)).periods;
  const std::vector<std::uint8_t>& codes = periods.codes;
  const auto lacking = countOf(codes, periods.labels.size());
  if (lacking == 0) return;
  const std::string said =
      "Column " + inQuotes(rows.name(column)) + " is missing in " + counted(lacking, "row");
  if (!periods.labels.empty() && !dataset.roles.correlation)
    return dataset.notes.push_back(
        {"no-period", said + ". They count in the whole, and in no period."});
  const std::size_t row = placeIn(codes, periods.labels.size());
  RefusalDetail detail{.code = "no-period",
                       .message = said + ", first on line " + std::to_string(rows.lineOf(row)) +
                                  ", and a period is needed.",
                       .line = rows.lineOf(row),
                       .column = rows.name(column)};
  if (!periods.labels.empty())
    detail.remedies = {
        {"Leave those rows out",
         {{"where", narrowed(dataset.roles, "!is.na(" + inFormula(rows.name(column)) + ")")}}}};
  throw Refusal(detail);
}

}  // namespace lackfit
