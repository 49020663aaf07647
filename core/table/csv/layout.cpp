#include "table/csv/layout.hpp"

#include <cctype>
#include <set>

#include "base/wording.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Rows = std::span<const ExcerptRow>;

[[noreturn]] void refuseOption(const std::string& option, const std::string& message) {
  refuse("bad-option", message, {{"Detect it instead", {{option, std::monostate{}}}}});
}

char delimiterNamed(const std::string& name) {
  const std::string word = folded(name);
  if (isAmong(word, "tab \\t")) return '\t';
  if (isAmong(word, "space spaces whitespace")) return ' ';
  if (word == "comma") return ',';
  if (word == "semicolon") return ';';
  if (word == "pipe") return '|';
  const auto letter = static_cast<unsigned char>(name.size() == 1 ? name[0] : 0);
  if (letter > 0 && letter < 0x80 && !std::isalnum(letter) &&
      name.find_first_of("\"\r\n.-+") == std::string::npos) {
    return name[0];
  }
  refuseOption("delimiter", inQuotes(name) +
                                " cannot be the delimiter. Give one character that is no part of a "
                                "number, or one of comma, semicolon, tab, pipe and space.");
}

// Excel's hint, such as sep=; on the first line.
std::optional<char> hintedDelimiter(std::string_view head) {
  if (head.starts_with('"')) head.remove_prefix(1);
  if (head.size() < 5 || folded(head.substr(0, 4)) != "sep=") return std::nullopt;
  const char letter = head[4];
  if (std::string_view(",;|\t :^~").find(letter) == std::string_view::npos) return std::nullopt;
  return letter;
}

// Where line `line` starts, or the size of the text if it has no such line.
std::size_t startOfLine(std::string_view text, std::uint64_t line) {
  std::size_t at = 0;
  for (; line > 1 && at < text.size(); --line) {
    at = std::min(text.find_first_of("\r\n", at), text.size());
    at += text.substr(at, 2) == "\r\n" ? 2 : 1;
  }
  return std::min(at, text.size());
}

bool isEmptyIn(Rows rows, std::size_t column) {
  const auto isFilled = [column](const ExcerptRow& row) {
    return column < row.cells.size() && !row.cells[column].empty();
  };
  return noneOf(rows, isFilled);
}

// R writes no heading above its row names, which are all different. An unquoted decimal comma also
// makes one cell too many, and must not pass for this.
bool lacksRowNameHeading(const Excerpt& excerpt, std::size_t headings, Rows rows) {
  if (headings + 1 != excerpt.width || rows.empty()) return false;
  std::set<std::string_view> rowNames;
  std::size_t full = 0;
  bool mayBeSplit = excerpt.syntax.delimiter == ',';
  for (const ExcerptRow& row : rows) {
    if (row.cells.size() != excerpt.width) continue;
    if (row.cells[0].empty() || !rowNames.insert(row.cells[0]).second) return false;
    if (row.filledWidth == excerpt.width) ++full;
    mayBeSplit =
        mayBeSplit && !row.text.starts_with('"') && row.text.find('.') == std::string_view::npos;
  }
  return 2 * full > rowNames.size() && rowNames.size() > 1 && !mayBeSplit;
}

std::vector<std::string> headingsOf(const Excerpt& excerpt, const ExcerptRow& header, Rows rows) {
  std::vector<std::string> names = header.cells;
  // NumPy writes its header as a comment.
  if (names[0] == "#" && excerpt.syntax.delimiter == ' ' && names.size() == excerpt.width + 1) {
    names.erase(names.begin());
  } else if (names[0].starts_with("# ") && names[0].find(' ', 2) == std::string::npos) {
    names[0].erase(0, 2);
  }
  if (lacksRowNameHeading(excerpt, names.size(), rows)) names.insert(names.begin(), "");
  while (names.size() > 1 && names.back().empty() && isEmptyIn(rows, names.size() - 1))
    names.pop_back();
  for (std::string& name : names) name = replaced(replaced(name, {"\r"}, ""), {"\n"}, " ");
  return names;
}

void nameColumns(Layout& layout, Rows rows) {
  bool isFirst = layout.headerLine > 0;
  for (std::size_t i = 0; i < layout.names.size(); ++i) {
    std::string& name = layout.names[i];
    const bool isSpare = name.empty() && isEmptyIn(rows, i);
    layout.holdsNoData.push_back(isSpare || (isFirst && (name.empty() || name == "Unnamed: 0")));
    isFirst = isFirst && isSpare;
    if (name.empty()) name = "V" + std::to_string(i + 1);
  }
}

char likelierMark(Rows rows, char delimiter) {
  int commaLead = 0;
  for (const ExcerptRow& row : rows) {
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      if (row.kinds[i] != CellKind::number) continue;
      if (!readNumber(row.cells[i], '.')) ++commaLead;
      if (!readNumber(row.cells[i], ',')) --commaLead;
    }
  }
  return commaLead > 0 || (commaLead == 0 && delimiter == ';') ? ',' : '.';
}

// Places among an excerpt's rows.
struct HeadingRows {
  std::optional<std::size_t> header;
  // Right below the header, and so not to be taken for it.
  std::optional<std::size_t> units;
};

HeadingRows headingRowsOf(const Excerpt& excerpt, std::optional<std::size_t> given) {
  if (given == 0) return {};
  if (const std::optional<std::size_t> units = findUnitsRow(excerpt)) {
    Excerpt without = excerpt;
    without.rows.erase(without.rows.begin() + static_cast<std::ptrdiff_t>(*units));
    if ((given ? 0 : findHeader(without)) == *units - 1) return {*units - 1, units};
  }
  return {given ? 0 : findHeader(excerpt)};
}

}  // namespace

char markNamed(const std::string& name) {
  if (isAmong(folded(name), ". point dot period")) return '.';
  if (isAmong(folded(name), ", comma")) return ',';
  refuseOption("decimal", inQuotes(name) + " cannot be the decimal mark. Give a point or a comma.");
}

Layout layoutOf(const Excerpt& excerpt, const ReadOptions& options) {
  const std::size_t headerRow = options.headerRow.value_or(0);
  if (headerRow > 0 && (excerpt.rows.empty() ? !excerpt.fault : excerpt.rows[0].line > headerRow)) {
    refuseOption("headerRow", "There are no headings on line " + std::to_string(headerRow) +
                                  ", which was given as the header row: it is empty, or is not "
                                  "near the start of the file.");
  }
  if (excerpt.rows.empty()) {
    throw Refusal(excerpt.fault.value_or(
        RefusalDetail{.code = "empty-file",
                      .message = "The file is empty. It should hold a table, with a row for each "
                                 "case: export it again."}));
  }

  Layout layout{.syntax = excerpt.syntax,
                .missing = {options.missing, options.notMissing},
                .width = excerpt.width};
  const auto [header, units] = headingRowsOf(excerpt, options.headerRow);
  const Rows rows =
      Rows(excerpt.rows).subspan(header ? units.value_or(*header) + 1 : firstDataRow(excerpt));
  if (header) {
    layout.headerLine = excerpt.rows[*header].line;
    if (units) layout.unitsLine = excerpt.rows[*units].line;
    layout.firstLine = excerpt.rows[units.value_or(*header)].nextLine;
    layout.names = headingsOf(excerpt, excerpt.rows[*header], rows);
  } else {
    layout.firstLine = rows[0].line;
    layout.names.resize(excerpt.width);
    while (layout.names.size() > 2 && isEmptyIn(rows, layout.names.size() - 1))
      layout.names.pop_back();
  }
  nameColumns(layout, rows);
  for (const ExcerptRow& row : excerpt.rows)
    if (layout.firstLines.size() < 20 && row.filled > 1) layout.firstLines[row.line] = row.cells;
  layout.width = std::max(layout.width, layout.names.size());
  layout.holdsNumbers = numericColumns(excerpt);
  layout.holdsNumbers.resize(layout.names.size());
  layout.markIsGiven = options.decimal.has_value();
  layout.mark =
      options.decimal ? markNamed(*options.decimal) : likelierMark(rows, excerpt.syntax.delimiter);
  return layout;
}

Layout detectLayout(std::string_view head, bool whole, const ReadOptions& options) {
  std::optional<char> delimiter = hintedDelimiter(head);
  const std::size_t headerRow = options.headerRow.value_or(0);
  const std::uint64_t firstLine = headerRow > 0 ? headerRow : (delimiter ? 2 : 1);
  if (options.delimiter) delimiter = delimiterNamed(*options.delimiter);
  const Excerpt excerpt =
      bestExcerpt(head.substr(startOfLine(head, firstLine)), whole, firstLine, delimiter);
  if (excerpt.rows.empty() && !excerpt.fault && !whole && headerRow == 0) {
    refuse("empty-file",
           "The file is empty for its first " + counted(head.size(), "byte") +
               ". It should hold a table, with a row for each case: export it again.");
  }
  Layout layout = layoutOf(excerpt, options);
  layout.firstByte = startOfLine(head, layout.firstLine);
  // A rule under the headings may be as wide as a row, so it is passed over here.
  const std::string_view below = head.substr(layout.firstByte);
  if (const std::size_t length = startOfLine(below, 2);
      layout.headerLine > 0 && isRule(below.substr(0, length))) {
    layout.firstByte += length;
    ++layout.firstLine;
  }
  return layout;
}

}  // namespace lackfit
