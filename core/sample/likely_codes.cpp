#include "base/wording.hpp"
#include "numeric/quantiles.hpp"
#include "sample/guess.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::string_view customaryCodes =
    "9 77 88 97 98 99 777 888 997 998 999 7777 8888 9997 9998 9999 99999 999999 9999999 99.9 999.9 "
    "-1 -7 -8 -9 -77 -88 -97 -98 -99 -999 -9999 -99999 -99.9 -999.9";

bool isCustomary(double value) { return isAmong(figure(value, 7), customaryCodes); }

// How often each occurs. They are peeled from one end, for as long as the last value is a code.
std::map<double, std::size_t> codesAtEnd(const std::vector<double>& cells, double sign,
                                         double end) {
  std::map<double, std::size_t> codes;
  std::map<double, std::size_t> apart;
  while (isCustomary(sign * end)) {
    double least = HUGE_VAL;
    double next = -HUGE_VAL;
    for (const double cell : cells) {
      const double value = sign * cell;
      if (value == end) ++codes[cell];
      if (value < end && value > next) next = value;
      if (value < least) least = value;
    }
    // With one other value it is a pair of labels.
    if (!(next > least)) break;
    const double gap = end - next;
    const double spread = next - least;
    // A 9 may well be a count, unless it recurs; and a −1 the least of a score that starts near it.
    const bool isLone = sign > 0 && end == 9 && codes[end] < 2;
    const bool breaksSign = sign < 0 && next <= 0 && gap > 5;
    if (end > 0 && !isLone &&
        (gap > std::max(spread, 3.0) || (std::abs(end) > 100 && gap > spread / 2) || breaksSign))
      apart = codes;
    end = next;
  }
  return apart;
}

}  // namespace

Remedy missingRemedy(const Table& table, const std::vector<std::string>& values) {
  std::vector<std::string> missing = table.remarks().missing;
  std::vector<std::string> shown;
  for (const std::string& value : values) {
    missing.push_back(value);
    shown.push_back(isNumber(value) ? value : inQuotes(value));
  }
  return {"Treat " + listed(shown) + " as missing in every column", {{"missing", missing}}};
}

std::optional<Note> likelyCodeNote(const Table& table, const std::vector<std::size_t>& columns) {
  std::vector<std::string> places;
  std::vector<std::string> codes;
  for (const std::size_t index : columns) {
    const Column& column = table.column(index);
    if (column.textCount > 0 || isLabelled(column) || column.unit != Unit::plain ||
        numberCount(column) == 0)
      continue;
    const auto [least, most] = extremesOf(*column.cells);
    std::map<double, std::size_t> found = codesAtEnd(*column.cells, 1, most);
    found.merge(codesAtEnd(*column.cells, -1, -least));
    for (const auto& [code, count] : found) {
      const std::string text = figure(code, 7);
      places.push_back(inQuotes(table.names()[index]) + " holds " + text + " in " +
                       counted(count, "row"));
      addOnce(codes, text);
    }
  }
  if (codes.empty()) return std::nullopt;
  return Note{"likely-code",
              "Column " + listed(places) +
                  ", far from the other values. Such a value often means “missing”, but it was "
                  "used as a number.",
              {missingRemedy(table, codes)}};
}

}  // namespace lackfit
