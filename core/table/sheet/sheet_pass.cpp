#include "base/limits.hpp"
#include "base/wording.hpp"
#include "table/sheet/sheet_table.hpp"

namespace lackfit {
namespace {

RefusalDetail notCalculated(const std::string& name, std::uint64_t line) {
  return {.code = "not-calculated",
          .message = "Column " + inQuotes(name) + " holds a formula on line " +
                     std::to_string(line) +
                     " that was never calculated, so the file has no value for it. Open the "
                     "workbook in Excel or LibreOffice, recalculate it, and save it again.",
          .line = line,
          .column = name};
}

}  // namespace

SheetPass::SheetPass(const Layout& layout, PassPlan plan, const Workbook& book)
    : Pass(layout, std::move(plan)), book_(book), row_(book), tallies_(columns().size()) {}

std::size_t SheetPass::readRows(std::string_view text, bool last) {
  XmlCursor cursor(text);
  std::size_t used = 0;
  for (Tag tag;;) {
    const bool hasTag = cursor.next(tag);
    used = cursor.tagStart();
    if (!hasTag) break;
    if (tag.name == "mergeCell") takeMerge(tag);
    if (tag.name != "row" || tag.closes) continue;
    if (!row_.read(cursor, tag)) break;
    if (row_.line() >= layout().firstLine) takeRow();
  }
  if (last && used < text.size()) refuseDamagedSheet();
  if (text.size() - used > limits::lineBytes) refuseLongLine(row_.line() + 1);
  return used;
}

void SheetPass::takeRow() {
  const std::size_t width = layout().names.size();
  const auto anyCell = [&](auto test) {
    for (std::size_t column = 0; column < std::min(width, row_.width()); ++column)
      if (test(column)) return true;
    return false;
  };
  const bool hasNumber = anyCell([&](std::size_t column) {
    const SheetCell& cell = row_.cell(column);
    return cell.content.empty() ? cell.isFormula : cell.type == SheetCell::Type::number;
  });
  if (!hasNumber && !anyCell([&](std::size_t column) { return !row_.textIn(column).empty(); }))
    return skipLine();

  const std::vector<std::string> texts = row_.texts(!hasNumber || showsMore() ? width : 0);
  const std::vector<std::string_view> cells(texts.begin(), texts.end());
  if (!hasNumber && holdsBack(cells, row_.line())) return;
  admit(1, row_.line());
  if (showsMore() && !cells.empty()) show(cells);
  if (row_.isHidden()) ++hiddenRows_;
  for (std::size_t place = 0; place < builders().size(); ++place) takeCell(place);
}

void SheetPass::takeCell(std::size_t place) {
  const std::size_t column = columns()[place];
  const SheetCell& cell = row_.cell(column);
  Tally& tally = tallies_[place];
  if (cell.isFormula && (cell.content.empty() || cell.content == "0")) {
    std::uint64_t& first = cell.content.empty() ? tally.valueless : tally.zero;
    if (first == 0) first = row_.line();
  } else if (cell.isFormula) {
    tally.hasOtherResult = true;
  }
  const std::optional<double> number = row_.numberIn(column);
  if (!number) return builders()[place].add(row_.textIn(column));
  if (cell.unit != Unit::plain) ++(cell.unit == Unit::date ? tally.dates : tally.times);
  builders()[place].add(*number, [&] { return std::string(row_.textIn(column)); });
}

void SheetPass::takeMerge(const Tag& tag) {
  std::string_view attributes = tag.attributes;
  for (std::string_view name, range; takeAttribute(attributes, name, range);) {
    const std::size_t colon = range.find(':');
    if (name != "ref" || colon == std::string_view::npos) continue;
    const auto [column, top] = placeOf(range.substr(0, colon));
    const std::uint64_t bottom = placeOf(range.substr(colon + 1)).second;
    const auto own = std::find(columns().begin(), columns().end(), column);
    if (own != columns().end() && bottom > top)
      tallies_[own - columns().begin()].merges.push_back({top, bottom});
  }
}

// A merged cell's value is stored in its top row, and is seen in all.
void SheetPass::fill(const Merge& merge, Column& column) const {
  std::vector<double>& cells = *column.cells;
  const auto isAbove = [&](const double& cell) {
    return lines().lineOf(static_cast<std::size_t>(&cell - cells.data())) < merge.top;
  };
  auto row = static_cast<std::size_t>(std::partition_point(cells.begin(), cells.end(), isAbove) -
                                      cells.begin());
  if (row == cells.size() || lines().lineOf(row) != merge.top || isMissing(cells[row])) return;
  const double value = cells[row];
  const bool isText =
      isWord(value) && !(column.verbatim && isNumber(column.words[wordIndex(value)]));
  while (++row < cells.size() && lines().lineOf(row) <= merge.bottom) {
    if (!isMissing(cells[row])) continue;
    cells[row] = value;
    --column.missingCount;
    if (isText) ++column.textCount;
  }
}

void SheetPass::complete(std::size_t place, Column& column) const {
  const Tally& tally = tallies_[place];
  if (2 * (tally.dates + tally.times) > numberCount(column))
    column.unit = tally.dates > 0 ? Unit::date : Unit::time;
  if (column.unit == Unit::date) {
    for (double& cell : *column.cells)
      if (!std::isnan(cell)) cell = daysOf(cell, book_.epoch);
  }
  for (const Merge& merge : tally.merges) fill(merge, column);
  // Some writers store 0 as the result of every formula.
  const bool holdsStandIns = book_.isUncalculated && tally.zero > 0 && !tally.hasOtherResult;
  if (tally.valueless > 0 || holdsStandIns) {
    column.fault = notCalculated(layout().names[columns()[place]],
                                 holdsStandIns ? tally.zero : tally.valueless);
  }
}

std::vector<Note> SheetPass::notes() const {
  std::vector<Note> notes = Pass::notes();
  if (hiddenRows_ == 0) return notes;
  notes.push_back(
      {"hidden-rows",
       "The sheet hides " + wholeNumber(hiddenRows_) + " of its " + counted(rows(), "row") +
           ", by a filter or by hand. Hidden rows were read like the rest: to leave them out, "
           "choose the rows by a condition."});
  return notes;
}

}  // namespace lackfit
