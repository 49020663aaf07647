#pragma once

#include <optional>
#include <span>

#include "base/refusal.hpp"
#include "table/csv/record.hpp"

namespace lackfit {

enum class CellKind : std::uint8_t { missing, number, word };

CellKind cellKindOf(std::string_view cell);

struct ExcerptRow {
  std::vector<std::string> cells;
  std::vector<CellKind> kinds;
  // The cells that are not empty, and how far they reach.
  std::size_t filled = 0;
  std::size_t filledWidth = 0;
  std::string_view text;
  std::uint64_t line = 0;
  std::uint64_t nextLine = 0;
};

inline bool hasKind(const ExcerptRow& row, CellKind kind) { return contains(row.kinds, kind); }

// The row of these trimmed cells, on one line.
ExcerptRow excerptRowOf(std::span<const std::string_view> cells, std::uint64_t line);

// The first few hundred records under one syntax, but for blank lines and rules.
struct Excerpt {
  Syntax syntax;
  std::vector<ExcerptRow> rows;
  // The commonest number of cells, above 1 if any row has more.
  std::size_t width = 1;
  // What cut it short.
  std::optional<RefusalDetail> fault;
};

// Under the delimiter that makes the best table of the text, unless one is given.
Excerpt bestExcerpt(std::string_view text, bool whole, std::uint64_t firstLine,
                    std::optional<char> delimiter);

// A line such as ----+----, which database clients and Markdown draw.
bool isRule(std::string_view line);

// header.cpp

// For each of the excerpt's columns, whether its later rows hold more numbers than words.
std::vector<bool> numericColumns(const Excerpt& excerpt);

// The row that holds the headings: among titles and comments, the one that is least like the data.
std::optional<std::size_t> findHeader(const Excerpt& excerpt);

// Where a table with no headings begins, below any titles and comments.
std::size_t firstDataRow(const Excerpt& excerpt);

// units_row.cpp

// The row that gives the columns' units, such as years or (mmHg), right below a row of words.
std::optional<std::size_t> findUnitsRow(const Excerpt& excerpt);

}  // namespace lackfit
