#include "table/csv/streamed_table.hpp"

#include <stdexcept>

#include "base/limits.hpp"
#include "table/decimal_mark.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// The least that an analysis needs for each row, beside the columns: the sorted scores.
constexpr double workingBytesPerRow = 24;
// So much may be taken before the number of rows is known.
constexpr double blindBytes = 64e6;
// With more different values than this, numbers among words are measurements and not codes.
constexpr std::size_t mostCodes = 10'000;

[[noreturn]] void refuseNoRows(const Layout& layout) {
  refuseLine(layout.headerLine, "no-rows",
             "The file has headings on line " + std::to_string(layout.headerLine) +
                 " but no rows below them. Export it again with its data.");
}

std::optional<std::uint64_t> lineHolding(const Layout& layout, std::string_view name) {
  if (isNumber(name)) return std::nullopt;
  const auto isName = [lower = folded(name)](const std::string& cell) {
    return !cell.empty() && folded(cell) == lower;
  };
  for (const auto& [line, cells] : layout.firstLines)
    if (line != layout.headerLine && anyOf(cells, isName)) return line;
  return std::nullopt;
}

}  // namespace

StreamedTable::StreamedTable(std::string_view head, bool whole, double totalBytes, Layout layout)
    : headText_(head),
      whole_(whole),
      totalBytes_(whole ? static_cast<double>(head.size()) : totalBytes),
      layout_(std::move(layout)) {}

void StreamedTable::checkForRows() const {
  if (whole_ && head().shown.empty() && !head().fault) refuseNoRows(layout_);
}

// A fault among the first rows ends the head, and is refused later.
const Head& StreamedTable::head() const {
  if (head_) return *head_;
  PassPlan plan{.columns = numbersBelow<std::size_t>(names().size()),
                .roomRows = limits::rows,
                .shownRows = shownRows};
  plan.rules.assign(names().size(), {layout_.mark, layout_.markIsGiven});
  const std::unique_ptr<Pass> pass = newPass(layout_, std::move(plan));
  Head head{.whole = whole_};
  try {
    pass->feed(headText_);
    if (whole_) pass->finish();
  } catch (const Refusal& refusal) {
    head.fault = refusal.detail();
  }
  head.columns = pass->takeColumns();
  head.shown = pass->shown();
  for (std::size_t row = 0; row < head.shown.size(); ++row)
    head.shownLines.push_back(pass->lines().lineOf(row));
  return head_.emplace(std::move(head));
}

Dialect StreamedTable::dialect() const {
  MarkVotes votes;
  for (const auto& [index, column] : loaded_) votes.add(column);
  return {.delimiter = std::string(1, layout_.syntax.delimiter),
          .decimal = std::string(1, votes.mark().value_or(layout_.mark)),
          .headerRow = static_cast<std::size_t>(layout_.headerLine)};
}

void StreamedTable::describeHeadings(std::string_view name, RefusalDetail& refusal) const {
  if (names().size() == 1) {
    refusal.message += " The file was read as the one column " + listedNames() +
                       ". If it has more, say which delimiter parts them; if each whole line sits "
                       "in one cell, split it with Excel's Text to Columns.";
  } else if (layout_.headerLine == 0) {
    refusal.message +=
        " The file seems to have no headings, so give a column's number, from 1 to " +
        std::to_string(names().size()) + ", or say which line is the header row.";
  } else {
    refusal.message += " The headings on line " + std::to_string(layout_.headerLine) + " are " +
                       listedNames() + ".";
  }
  if (const auto line = lineHolding(layout_, name)) {
    refusal.message += " The name does appear on line " + std::to_string(*line) + ".";
    refusal.remedies.push_back({"Take line " + std::to_string(*line) + " as the header row",
                                {{"headerRow", static_cast<double>(*line)}}});
  }
}

// The mark for the column's cells that read two ways: by its own cells, or else by the others'.
std::optional<char> StreamedTable::markOf(const Column& column) const {
  if (!column.marks.either) return column.mark;
  MarkVotes votes;
  votes.add(column);
  if (votes.point || votes.comma) return votes.mark();
  // Where commas part the cells, nobody writes thousands as 1.234.
  const bool hasPoint = column.marks.either->text.find('.') != std::string::npos;
  for (const Column& other : head().columns) votes.add(other);
  for (const auto& [index, other] : loaded_) votes.add(other);
  if (hasPoint && layout_.syntax.delimiter == ',' && votes.mark() != ',') return '.';
  return votes.mark();
}

// Nothing if the column is loaded, and rightly.
std::optional<CellRules> StreamedTable::rulesToRead(std::size_t index) const {
  const auto found = loaded_.find(index);
  if (found == loaded_.end()) return CellRules{layout_.mark, layout_.markIsGiven};
  const Column& column = found->second;
  if (column.verbatim) return std::nullopt;
  if (column.textCount > 0) {
    if (numberCount(column) == 0 || !distinctCells(column, mostCodes)) return std::nullopt;
    return CellRules{column.mark, layout_.markIsGiven, true};
  }
  const char mark = markOf(column).value_or(column.mark);
  return mark == column.mark ? std::nullopt : std::optional(CellRules{mark});
}

bool StreamedTable::startPass(std::span<const std::size_t> columns) {
  pass_.reset();
  const auto wanted = sortedOnce(std::vector(columns.begin(), columns.end()));

  PassPlan plan;
  for (const std::size_t index : wanted) {
    const auto rules = rulesToRead(index);
    if (!rules) continue;
    plan.columns.push_back(index);
    plan.rules.push_back(*rules);
  }
  if (plan.columns.empty()) return false;
  for (const std::size_t index : plan.columns) loaded_.erase(index);
  makeRoom(plan, wanted);
  pass_ = newPass(layout_, std::move(plan));
  return true;
}

// A file that may be near a limit gets no room, so that it is counted before any memory is taken.
void StreamedTable::makeRoom(PassPlan& plan, std::span<const std::size_t> wanted) {
  const auto newBytes = static_cast<double>(sizeof(double) * plan.columns.size());
  plan.bytesPerRow = static_cast<double>(sizeof(double) * wanted.size()) + workingBytesPerRow;
  const double headShare =
      static_cast<double>(headText_.size() - layout_.firstByte + 1) / totalBytes_;
  const double rows =
      rows_ ? static_cast<double>(*rows_)
            : 1.06 * static_cast<double>(head().columns[0].cells->size() + 1) / headShare + 16;
  plan.expectedRows = static_cast<std::size_t>(std::min<double>(rows, limits::rows));
  if (rows_) {
    limits::checkMemory(rows * plan.bytesPerRow, "Analysing these columns of all the rows");
    plan.roomRows = *rows_;
  } else if (rows < 0.5 * limits::rows && rows * plan.bytesPerRow < 0.6 * limits::memoryBytes) {
    plan.roomRows = static_cast<std::size_t>(std::max(rows, blindBytes / newBytes));
  }
  if (loadedBytes() + rows * newBytes < keptBytes) return;
  std::erase_if(loaded_, [&](const auto& entry) { return !contains(wanted, entry.first); });
}

void StreamedTable::feed(std::string_view chunk) {
  if (!pass_) throw std::logic_error("feed outside a pass");
  pass_->feed(chunk);
}

void StreamedTable::finishPass() {
  const std::unique_ptr<Pass> pass = std::move(pass_);
  if (!pass) throw std::logic_error("finishPass outside a pass");
  pass->finish();
  if (rows_ && *rows_ != pass->rows())
    refuse("unreadable-file", "The file changed while it was being read. Choose it again.");
  if (pass->rows() == 0) refuseNoRows(layout_);
  rows_ = pass->rows();
  if (!pass->keptAll()) return;
  lines_ = std::make_shared<const LineMap>(pass->lines());
  notes_ = pass->notes();
  std::vector<Column> columns = pass->takeColumns();
  for (std::size_t i = 0; i < columns.size(); ++i)
    loaded_[pass->columns()[i]] = std::move(columns[i]);
}

const Column& StreamedTable::column(std::size_t index) const {
  const Column& column = loaded_.at(index);
  if (column.fault) throw Refusal(*column.fault);
  if (column.textCount > 0) return column;
  const MarkEvidence& marks = column.marks;
  if (marks.point && marks.comma)
    refuseMixedMarks(names()[index], *marks.point, *marks.comma, *lines_);
  if (marks.either && markOf(column) != column.mark)
    refuseTwoReadings(names()[index], *marks.either, *lines_);
  return column;
}

double StreamedTable::loadedBytes() const {
  double bytes = lines_ ? lines_->bytes() : 0;
  for (const auto& [index, column] : loaded_) bytes += bytesOf(column);
  return bytes;
}

}  // namespace lackfit
