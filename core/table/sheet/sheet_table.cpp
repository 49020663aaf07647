#include "table/sheet/sheet_table.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"

namespace lackfit {
namespace {

constexpr std::size_t excerptRows = 300;
constexpr std::size_t excerptCells = 300'000;

Excerpt excerptOf(const Workbook& book, std::string_view head, std::uint64_t firstLine) {
  Excerpt excerpt;
  SheetRow row(book);
  XmlCursor cursor(head);
  for (Tag tag; excerpt.rows.size() < std::min(excerptRows, excerptCells / excerpt.width) &&
                cursor.next(tag);) {
    if (tag.name != "row" || tag.closes) continue;
    if (!row.read(cursor, tag)) break;
    if (row.width() > limits::columns) {
      refuseLine(row.line(), "column-limit",
                 "The sheet reaches to column " + wholeNumber(row.width()) + ", and the limit is " +
                     counted(limits::columns, "column") + ". Delete those that are not needed.");
    }
    const std::vector<std::string> texts = row.texts(row.width());
    ExcerptRow shown =
        excerptRowOf(std::vector<std::string_view>(texts.begin(), texts.end()), row.line());
    if (shown.filled == 0 || row.line() < firstLine) continue;
    excerpt.width = std::max(excerpt.width, shown.filledWidth);
    excerpt.rows.push_back(std::move(shown));
  }
  for (ExcerptRow& shown : excerpt.rows) {
    shown.cells.resize(excerpt.width);
    shown.kinds.resize(excerpt.width, CellKind::missing);
  }
  return excerpt;
}

// Headings in two rows: one that is merged down over both is stored in the upper.
void lowerHeadings(Excerpt& excerpt, std::uint64_t headerLine) {
  for (std::size_t i = 1; i < excerpt.rows.size(); ++i) {
    const ExcerptRow& above = excerpt.rows[i - 1];
    ExcerptRow& header = excerpt.rows[i];
    if (header.line != headerLine || above.line + 1 != headerLine || above.filled < 2) continue;
    for (std::size_t column = 0; column < excerpt.width; ++column)
      if (header.cells[column].empty()) header.cells[column] = above.cells[column];
  }
}

Layout sheetLayout(const Workbook& book, std::string_view head, const ReadOptions& options) {
  Excerpt excerpt = excerptOf(book, head, options.headerRow.value_or(0));
  lowerHeadings(excerpt, layoutOf(excerpt, options).headerLine);
  return layoutOf(excerpt, options);
}

}  // namespace

SheetTable::SheetTable(Workbook book, std::string_view head, bool whole, double totalBytes,
                       const ReadOptions& options)
    : StreamedTable(head, whole, totalBytes, sheetLayout(book, head, options)),
      book_(std::move(book)) {
  checkForRows();
}

std::unique_ptr<Pass> SheetTable::newPass(const Layout& layout, PassPlan plan) const {
  return std::make_unique<SheetPass>(layout, std::move(plan), book_);
}

}  // namespace lackfit
