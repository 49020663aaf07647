#pragma once

#include "table/csv/excerpt.hpp"
#include "table/missing_values.hpp"

namespace lackfit {

// Overrides for what is otherwise detected.
struct ReadOptions {
  std::optional<std::string> delimiter;
  std::optional<std::string> decimal;
  std::optional<std::size_t> headerRow;
  std::vector<std::string> missing{};
  std::vector<std::string> notMissing{};
};

// How a text is laid out, as its head shows.
struct Layout {
  Syntax syntax;
  char mark = '.';
  bool markIsGiven = false;
  MissingValues missing;
  // 0 if there is none.
  std::uint64_t headerLine = 0;
  std::uint64_t unitsLine = 0;
  // Where the rows begin.
  std::size_t firstByte = 0;
  std::uint64_t firstLine = 1;

  std::vector<std::string> names;
  // Row names, and empty columns with no heading.
  std::vector<bool> holdsNoData;
  std::vector<bool> holdsNumbers;
  // The cells of a usual row, counting the empty ones that trailing separators make.
  std::size_t width = 0;
  // The first few lines, any of which may prove to be the header that the user meant.
  std::map<std::uint64_t, std::vector<std::string>> firstLines;
};

// Refuses what is neither a point nor a comma.
char markNamed(const std::string& name);

// The headings and where the rows begin, but for `firstByte`. The excerpt has no rows above a given
// header row. Refuses one that is empty.
Layout layoutOf(const Excerpt& excerpt, const ReadOptions& options);

// Refuses a head with no table in it, and options that cannot be meant.
Layout detectLayout(std::string_view head, bool whole, const ReadOptions& options);

// footnote.cpp

using CellTexts = std::span<const std::string_view>;

struct LineSetting {
  // A blank line or another footnote stands above it.
  bool isApart = false;
  // It has too few cells or too many, or it may be the start of a row that was cut off.
  bool isRagged = false;
  bool mayBeCutOff = false;
};

// Whether a line that no row follows is a remark, and not a row of the table.
bool looksLikeFootnote(CellTexts cells, const Layout& layout, LineSetting setting);

// row_checks.cpp

// False for a line that holds no data: a blank, a comment, a rule, or a database's count of rows.
// Refuses rows that stray quotes have run together.
bool isDataRow(const Record& record, const Layout& layout, std::uint64_t line);

// The refusal of a row with too few cells or too many.
std::optional<RefusalDetail> raggednessOf(const Record& record, const Layout& layout,
                                          std::uint64_t line);

}  // namespace lackfit
