#include "table/csv/pass.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "table/table.hpp"

namespace lackfit {
namespace {

constexpr std::size_t mostFootnotes = 30;

}  // namespace

Pass::Pass(Layout layout, PassPlan plan)
    : layout_(std::move(layout)),
      plan_(std::move(plan)),

      toSkip_(layout_.firstByte),
      mostRows_(static_cast<std::size_t>(
          std::min<double>(limits::rows, limits::memoryBytes / std::max(plan_.bytesPerRow, 1.0)))) {
  builders_.reserve(plan_.rules.size());
  for (const CellRules& rules : plan_.rules) {
    builders_.emplace_back(rules, layout_.missing)
        .reserve(std::min(plan_.expectedRows, plan_.roomRows));
  }
}

void Pass::feed(std::string_view chunk) {
  const std::size_t skipped = std::min(toSkip_, chunk.size());
  toSkip_ -= skipped;
  chunk.remove_prefix(skipped);

  // Only the cut record is copied. It is tried again once it has doubled, to keep the time linear.
  while (!carry_.empty() && !chunk.empty()) {
    const std::size_t carried = carry_.size();
    carry_.append(chunk.substr(0, std::max<std::size_t>(carried, 64)));
    const std::size_t added = carry_.size() - carried;
    std::size_t used = 0;
    if (carry_.size() >= 2 * triedBytes_) {
      used = readRows(carry_, false);
      triedBytes_ = carry_.size() - used;
    }
    if (used >= carried) {
      chunk.remove_prefix(used - carried);
      carry_.clear();
    } else {
      chunk.remove_prefix(added);
      carry_.erase(0, used);
    }
  }
  if (!carry_.empty()) return;
  carry_ = chunk.substr(readRows(chunk, false));
  triedBytes_ = carry_.size();
}

void Pass::finish() {
  readRows(carry_, true);
  carry_.clear();
}

std::vector<Column> Pass::takeColumns() {
  std::vector<Column> columns;
  columns.reserve(builders_.size());
  for (ColumnBuilder& builder : builders_) {
    Column& column = columns.emplace_back(builder.finish());
    complete(columns.size() - 1, column);
    layout_.missing.applyTo(column);
  }
  return columns;
}

std::vector<Note> Pass::notes() const {
  std::vector<Note> notes;
  if (layout_.unitsLine > 0) {
    notes.push_back(
        {"units-row", "Line " + std::to_string(layout_.unitsLine) +
                          ", below the headings, was taken for the columns' units and skipped."});
  }
  if (held_.empty()) return notes;
  std::string text;
  for (const std::string& cell : held_.front().cells)
    if (!cell.empty()) text += (text.empty() ? "" : " ") + cell;
  const std::string first = std::to_string(held_.front().line);
  notes.push_back(
      {"footnote",
       (held_.size() == 1 ? "Line " + first + ", below the table, was taken for a footnote"
                          : "Lines " + first + " to " + std::to_string(held_.back().line) +
                                ", below the table, were taken for footnotes") +
           " and skipped: " + inQuotes(text) + "."});
  return notes;
}

void Pass::show(CellTexts cells) {
  shown_.emplace_back(cells.begin(), cells.end()).resize(layout_.names.size());
}

bool Pass::holdsBack(CellTexts cells, std::uint64_t line,
                     const std::optional<RefusalDetail>& fault) {
  const LineSetting setting{.isApart = line > lastLine_ + 1,
                            .isRagged = fault.has_value(),
                            .mayBeCutOff = fault && fault->code == "cut-off"};
  if (rows_ == 0 || !looksLikeFootnote(cells, layout_, setting)) {
    while (!held_.empty()) releaseFirstHeld();
    return false;
  }
  held_.push_back({{cells.begin(), cells.end()}, line, fault});
  if (held_.size() > mostFootnotes) releaseFirstHeld();
  return true;
}

void Pass::releaseFirstHeld() {
  const HeldLine held = std::move(held_.front());
  held_.pop_front();
  if (held.fault) throw Refusal(*held.fault);
  count(1, held.line);
  build(std::vector<std::string_view>(held.cells.begin(), held.cells.end()));
}

void Pass::addRow(CellTexts cells, std::uint64_t line) {
  admit(1, line);
  build(cells);
}

void Pass::build(CellTexts cells) {
  if (showsMore()) show(cells);
  for (std::size_t i = 0; i < builders_.size(); ++i) builders_[i].add(cells[plan_.columns[i]]);
}

void Pass::skipLine() {
  if (++otherLines_ > limits::rows) refuseManyRows();
}

void Pass::admit(std::size_t count, std::uint64_t line) {
  while (!held_.empty()) releaseFirstHeld();
  this->count(count, line);
}

void Pass::count(std::size_t rows, std::uint64_t line) {
  if (keeping_) lines_.note(rows_, line);
  lastLine_ = line + rows - 1;
  rows_ += rows;
  if (rows_ > mostRows_) {
    if (rows_ > limits::rows) refuseManyRows();
    const auto likely = static_cast<double>(std::max(rows_, plan_.expectedRows));
    limits::checkMemory(likely * plan_.bytesPerRow, "Analysing these columns of all the rows");
  }
  if (keeping_ && rows_ > plan_.roomRows) {
    keeping_ = false;
    builders_.clear();
    lines_ = {};
  }
}

}  // namespace lackfit
