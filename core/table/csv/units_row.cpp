#include "table/csv/excerpt.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::string_view units =
    "unit units unitless dimensionless years year yrs yr months month mo weeks wk days day d hours "
    "hr h minutes min seconds sec s ms kg g mg µg μg mcg lb lbs m cm mm km in ft l ml dl mmhg kpa "
    "bpm mmol °c °f percent pct fraction proportion probability ratio points count binary code "
    "0-1 0–1 0..1 usd eur gbp $ € £ jahre tage ans jours años días";

bool looksLikeUnit(const std::string& cell) {
  const bool isBracketed = (cell.starts_with('(') && cell.ends_with(')')) ||
                           (cell.starts_with('[') && cell.ends_with(']'));
  const bool isRatio = countOf(cell, '/') == 1 && cell.size() <= 14;
  return isBracketed || isRatio || cell == "%" || cell.find("1=") != std::string::npos ||
         cell.find("1 =") != std::string::npos || isAmong(folded(cell), units);
}

bool givesUnits(const Excerpt& excerpt, const ExcerptRow& row) {
  const std::vector<bool> numeric = numericColumns(excerpt);
  int lead = 0;
  bool measuresNumbers = false;
  for (std::size_t i = 0; i < std::min(row.cells.size(), excerpt.width); ++i) {
    const std::string& cell = row.cells[i];
    if (row.kinds[i] != CellKind::word || isAmong(cell, "- -- – —")) continue;
    const auto repeats = [&](const ExcerptRow& other) {
      return &other != &row && i < other.cells.size() && other.cells[i] == cell &&
             hasKind(other, CellKind::number);
    };
    if (anyOf(excerpt.rows, repeats)) return false;
    lead += looksLikeUnit(cell) ? 1 : -1;
    measuresNumbers = measuresNumbers || (numeric[i] && looksLikeUnit(cell));
  }
  return lead > 0 && measuresNumbers;
}

}  // namespace

std::optional<std::size_t> findUnitsRow(const Excerpt& excerpt) {
  for (std::size_t i = 1; i < std::min<std::size_t>(excerpt.rows.size(), 30); ++i) {
    const ExcerptRow& above = excerpt.rows[i - 1];
    const ExcerptRow& row = excerpt.rows[i];
    if (hasKind(row, CellKind::number) || !hasKind(above, CellKind::word) ||
        above.filled < std::max<std::size_t>(row.filled, 2))
      continue;
    if (givesUnits(excerpt, row)) return i;
  }
  return std::nullopt;
}

}  // namespace lackfit
