#include "table/decimal_mark.hpp"

#include "base/wording.hpp"
#include "table/number.hpp"

namespace lackfit {
namespace {

std::string placed(const Sighting& cell, const LineMap& lines) {
  return inQuotes(cell.text) + " on line " + std::to_string(lines.lineOf(cell.row));
}

}  // namespace

void MarkVotes::add(const Column& column) {
  if (column.textCount > numberCount(column)) return;
  point = point || column.marks.point;
  comma = comma || column.marks.comma;
}

std::optional<char> MarkVotes::mark() const {
  return point == comma ? std::nullopt : std::optional(point ? '.' : ',');
}

void refuseMixedMarks(const std::string& name, const Sighting& point, const Sighting& comma,
                      const LineMap& lines) {
  const Sighting& later = point.row > comma.row ? point : comma;
  throw Refusal({.code = "mixed-decimal-marks",
                 .message = "Column " + inQuotes(name) + " mixes two ways of writing numbers: " +
                            placed(point, lines) + " needs a decimal point, and " +
                            placed(comma, lines) + " a decimal comma. Write them all one way.",
                 .line = lines.lineOf(later.row),
                 .column = name,
                 .value = later.text});
}

void refuseTwoReadings(const std::string& name, const Sighting& cell, const LineMap& lines) {
  const auto reading = [&](char mark) {
    return numberText(readNumber(cell.text, mark).value_or(Number{}).value);
  };
  const auto remedy = [&](char mark) {
    return Remedy{"Read " + cell.text + " as " + reading(mark),
                  {{"decimal", std::string(1, mark)}}};
  };
  throw Refusal({.code = "ambiguous-number",
                 .message = "In column " + inQuotes(name) + ", " + placed(cell, lines) +
                            " is ambiguous: it is " + reading('.') +
                            " if the decimal mark is a point, and " + reading(',') +
                            " if it is a comma. The file does not settle whether that separator "
                            "marks decimals or thousands, so say which the decimal mark is.",
                 .line = lines.lineOf(cell.row),
                 .column = name,
                 .value = cell.text,
                 .remedies = {remedy('.'), remedy(',')}});
}

}  // namespace lackfit
