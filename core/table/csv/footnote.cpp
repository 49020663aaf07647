#include "table/csv/layout.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::string_view openings =
    "source sources note notes footnote footnotes abbreviation abbreviations legend key nb n.b. "
    "quelle hinweis anmerkung remarque fuente nota fonte bron";

bool opensLikeNote(std::string_view text) {
  const std::size_t colon = text.find(':');
  return colon != std::string_view::npos && isAmong(folded(text.substr(0, colon)), openings);
}

bool opensWithSign(std::string_view text) {
  return text.starts_with('*') || text.starts_with("†") || text.starts_with("‡") ||
         text.starts_with("©");
}

}  // namespace

bool looksLikeFootnote(CellTexts cells, const Layout& layout, LineSetting setting) {
  const std::vector<bool>& numeric = layout.holdsNumbers;
  std::size_t first = cells.size();
  std::size_t filled = 0;
  std::size_t words = 0;
  bool hasValue = false;
  bool hasMisplacedText = false;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i].empty()) continue;
    const bool isValue = cellKindOf(cells[i]) != CellKind::word || layout.missing.adds(cells[i]);
    if (filled++ == 0) {
      if (isValue || truthOf(cells[i])) return false;
      first = i;
    }
    words += 1 + countOf(cells[i], ' ');
    if (i < numeric.size() && numeric[i]) (isValue ? hasValue : hasMisplacedText) = true;
  }
  if (filled == 0) return false;
  // Where there are no numbers, only its shape tells a sentence from a row.
  const bool hasNumbers = contains(numeric, true);
  const bool couldBeRow = !setting.isRagged && !hasMisplacedText &&
                          (hasNumbers ? hasValue : filled > 1 || cells.size() == 1);
  if (couldBeRow) return false;
  if (opensLikeNote(cells[first])) return true;
  if (hasValue) return false;
  if (opensWithSign(cells[first]) ||
      (setting.isApart && (cells[first].find(' ') != std::string_view::npos || setting.isRagged)))
    return true;
  if (filled == 1 && hasMisplacedText)
    return words >= 3 || cells[first].find(':') != std::string_view::npos;
  return words >= 5 && !setting.mayBeCutOff && (filled == 1 || setting.isRagged);
}

}  // namespace lackfit
