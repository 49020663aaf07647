#include "table/csv/excerpt.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Words that stand in for a value, and so do not make a row the header.
constexpr std::string_view placeholders = "- -- ? unknown pending missing tbd error inf -inf";

bool hasFraction(const std::string& number) {
  return number.find_first_of(".,") != std::string::npos;
}

// Whether another row has this in the column. A repeat of the whole row does not count.
bool recurs(const Excerpt& excerpt, const ExcerptRow& row, const std::string& cell,
            std::size_t column) {
  return anyOf(excerpt.rows, [&](const ExcerptRow& other) {
    return other.cells.size() == excerpt.width && other.cells[column] == cell &&
           (other.cells != row.cells || (&other != &row && hasKind(row, CellKind::number)));
  });
}

// How many of a row's cells stand out from their columns, and how many belong in them.
struct Likeness {
  int strange = 0;
  int familiar = 0;
};

Likeness likenessOf(const Excerpt& excerpt, const std::vector<bool>& numeric,
                    const ExcerptRow& row) {
  const ExcerptRow& last = excerpt.rows.back();
  // R leaves out the heading of its row names.
  const bool isShifted = row.cells.size() + 1 == excerpt.width && last.filledWidth == excerpt.width;
  const bool isAllWords = !hasKind(row, CellKind::number);
  Likeness likeness;
  for (std::size_t i = 0; i < std::min({row.cells.size(), excerpt.width, std::size_t{200}}); ++i) {
    const std::size_t column = isShifted ? i + 1 : i;
    const std::string& cell = row.cells[i];
    if (row.kinds[i] == CellKind::missing || isAmong(folded(cell), placeholders)) continue;
    if (row.kinds[i] == CellKind::number) {
      if (hasFraction(cell) || recurs(excerpt, row, cell, column)) ++likeness.familiar;
    } else if (!numeric[column] && recurs(excerpt, row, cell, column)) {
      ++likeness.familiar;
    } else if (numeric[column] || isAllWords ||
               (column < last.cells.size() && recurs(excerpt, last, last.cells[column], column))) {
      ++likeness.strange;
    }
  }
  if (isShifted && likeness.strange > likeness.familiar) ++likeness.strange;
  return likeness;
}

// pandas heads unnamed columns 0, 1, 2 … They show above a column that is otherwise fractions.
bool countsColumns(const Excerpt& excerpt) {
  const std::vector<std::string>& cells = excerpt.rows.front().cells;
  const std::size_t first = cells.front().empty() ? 1 : 0;
  if (cells.size() != excerpt.width || cells.size() < first + 2 || excerpt.rows.size() < 10)
    return false;
  bool standsOut = first == 1;
  for (std::size_t i = first; i < cells.size(); ++i) {
    if (cells[i] != std::to_string(i - first)) return false;
    standsOut = standsOut ||
                std::all_of(excerpt.rows.begin() + 1, excerpt.rows.end(), [i](const auto& row) {
                  return i < row.cells.size() && hasFraction(row.cells[i]);
                });
  }
  return standsOut;
}

}  // namespace

std::vector<bool> numericColumns(const Excerpt& excerpt) {
  std::vector<int> lead(excerpt.width);
  const auto isData = [&](const ExcerptRow& row) {
    return row.cells.size() == excerpt.width && hasKind(row, CellKind::number);
  };
  for (const ExcerptRow& row : excerpt.rows) {
    if (!isData(row)) continue;
    for (std::size_t i = 0; i < excerpt.width; ++i)
      if (row.kinds[i] != CellKind::missing) lead[i] += row.kinds[i] == CellKind::number ? 1 : -1;
  }
  return eachOf(lead, [](int by) { return by > 0; });
}

std::optional<std::size_t> findHeader(const Excerpt& excerpt) {
  if (countsColumns(excerpt)) return 0;
  const std::vector<bool> numeric = numericColumns(excerpt);
  const bool hasNumbers = contains(numeric, true);
  std::optional<std::size_t> header;
  int best = 0;
  int dataRun = 0;
  for (std::size_t i = 0; i < excerpt.rows.size() && dataRun < 3; ++i) {
    const ExcerptRow& row = excerpt.rows[i];
    if (row.filled < std::min<std::size_t>(excerpt.width, 2)) continue;
    const bool fits = row.cells.size() + 1 >= excerpt.width && row.filledWidth <= excerpt.width;
    const auto [strange, familiar] = likenessOf(excerpt, numeric, row);
    if (strange <= familiar) {
      // A line such as "AUC,0.81" is neither the header nor yet the data.
      if (!fits || row.text.starts_with("# ") || (strange > 0 && strange == familiar)) continue;
      if (hasKind(row, CellKind::number) && !hasKind(row, CellKind::word)) break;
      ++dataRun;
      continue;
    }
    // Rows above it would be lost as titles, so once data has begun only a clear case will do.
    if (dataRun > 0 && (header || hasKind(row, CellKind::number))) continue;
    dataRun = 0;
    // A row of the wrong width is a title if there is a better, or else will be refused as ragged.
    const int merit = fits ? 1 + strange - familiar : 1;
    if (merit >= best) {
      best = merit;
      header = i;
    }
    if (fits && !hasNumbers && row.filled + 1 >= excerpt.width) break;
  }
  return header;
}

std::size_t firstDataRow(const Excerpt& excerpt) {
  const auto isTitle = [&](const ExcerptRow& row) {
    return row.text.starts_with("# ") ||
           (excerpt.width > 1 && row.filled == 1 && hasKind(row, CellKind::word));
  };
  const auto first = std::find_if_not(excerpt.rows.begin(), excerpt.rows.end(), isTitle);
  return first == excerpt.rows.end() ? 0 : static_cast<std::size_t>(first - excerpt.rows.begin());
}

}  // namespace lackfit
