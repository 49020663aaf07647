#include "base/wording.hpp"
#include "table/csv/layout.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// As psql, sqlcmd, SQL*Plus and mysql end their output.
bool countsRows(std::string_view line) {
  const bool bracketed = line.starts_with('(');
  if (bracketed) line.remove_prefix(1);
  const std::size_t digits = line.find_first_not_of("0123456789");
  if (digits == 0 || digits == std::string_view::npos) return false;
  line.remove_prefix(digits);
  return bracketed ? line.starts_with(" row") && line.ends_with(')')
                   : line == " rows selected." ||
                         (line.starts_with(" rows in set") && line.ends_with(')'));
}

bool isAside(const Record& record) {
  const std::string_view line = trimmed(record.text());
  if (record.lines() > 1) return false;
  return line == "#" || line.starts_with("# ") || line.starts_with("##") ||
         line.starts_with("```") || isRule(line) || countsRows(line) ||
         line.starts_with("Completion time: ");
}

bool fits(const Record& record, const Layout& layout) {
  return record.cells().size() >= layout.names.size() &&
         record.filledWidth() <= layout.names.size();
}

// With quotes taken as ordinary characters.
bool looksLikeRow(std::string_view line, const Layout& layout) {
  std::size_t column = 0;
  bool hasNumber = false;
  for (std::size_t at = 0; at <= line.size(); ++column) {
    const std::size_t end = std::min(line.find(layout.syntax.delimiter, at), line.size());
    const std::string_view cell = trimmed(line.substr(at, end - at));
    if (column < layout.names.size() && layout.holdsNumbers[column]) {
      if (isNumber(cell)) {
        hasNumber = true;
      } else if (!spellsMissing(cell) && cell.find('"') == std::string_view::npos) {
        return false;
      }
    }
    at = end + 1;
  }
  return hasNumber && column == layout.width;
}

// Two stray quotes, such as ditto marks, make one lawful cell of all the rows between them.
void checkSwallowedRows(const Record& record, const Layout& layout, std::uint64_t line) {
  const std::string_view text = record.text();
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find_first_of("\r\n", at), text.size());
    if (end > at && !looksLikeRow(text.substr(at, end - at), layout)) return;
    at = end + 1;
  }
  refuseOpenQuote(line, text.substr(text.rfind('"', text.find_first_of("\r\n"))),
                  "takes in the rows down to line " + std::to_string(line + record.lines() - 1));
}

}  // namespace

bool isDataRow(const Record& record, const Layout& layout, std::uint64_t line) {
  if (record.filledWidth() == 0) return false;
  if (record.lines() > 1) checkSwallowedRows(record, layout, line);
  // Where spaces part the cells, a sentence may be as wide as a row.
  return (fits(record, layout) && layout.syntax.delimiter != ' ') || !isAside(record);
}

std::optional<RefusalDetail> raggednessOf(const Record& record, const Layout& layout,
                                          std::uint64_t line) {
  if (fits(record, layout)) return std::nullopt;
  const std::size_t expected = layout.names.size();
  const bool isShort = record.cells().size() < expected;
  const std::size_t found = isShort ? record.cells().size() : record.filledWidth();
  const bool isCutOff = isShort && !record.text().ends_with('\n') && !record.text().ends_with('\r');
  std::string advice = isShort ? "Give every row a cell for each column, empty if the value is "
                                 "missing, and delete any line that is not a row of the table."
                               : "Remove the extra cell, or put quotes around a value that holds "
                                 "the delimiter.";
  if (isCutOff) advice = "The file ends there, so it may be cut off: export or copy it again.";
  if (!isShort && layout.syntax.delimiter == ',')
    advice += " A decimal comma needs quotes too, or semicolons between the cells.";
  const std::string_view text = trimmed(record.text());
  return RefusalDetail{
      .code = isCutOff ? "cut-off" : "ragged-row",
      .message = "Line " + std::to_string(line) + " has " + counted(found, "cell") +
                 ", but the table has " + counted(expected, "column") + ": " +
                 inQuotes(text.substr(0, text.find_first_of("\r\n"))) + ". " + advice,
      .line = line,
      .column = isShort ? std::optional(layout.names[found]) : std::nullopt,
      .value = isShort ? std::nullopt : std::optional(std::string(record.cells()[found - 1]))};
}

}  // namespace lackfit
