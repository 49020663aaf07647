#include "table/typed/typed_table.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "table/decimal_mark.hpp"

namespace lackfit {
namespace {

constexpr std::string_view purpose = "Analysing these columns of all the rows";

[[noreturn]] void refuseEmpty(const std::string& code) {
  refuse(code, "The table is empty. It should have a row for each case.");
}

double bytesFor(double rows, std::size_t columns) {
  return rows * static_cast<double>(columns) * sizeof(double);
}

}  // namespace

TypedTable::TypedTable(TypedShape shape, const ReadOptions& options)
    : names_(std::move(shape.names)),
      remarks_(std::move(shape.remarks)),
      missing_(options.missing, options.notMissing) {
  if (names_.empty()) refuseEmpty("empty-file");
  if (names_.size() > limits::columns) {
    refuse("column-limit", "The table has " + counted(names_.size(), "column") +
                               ", and the limit is " + counted(limits::columns, "column") +
                               ". Save only those that you need.");
  }
  if (shape.rows) setRows(*shape.rows);
  if (options.decimal) mark_ = markNamed(*options.decimal);
  remarks_.missing = options.missing;
  head_.variableLabels = std::move(shape.variableLabels);
  lines_->note(0, shape.firstLine);
}

void TypedTable::setRows(double rows) {
  if (rows < 1) refuseEmpty("no-rows");
  if (rows > limits::rows) refuseManyRows();
  if (rows_ && static_cast<double>(*rows_) != rows) {
    refuse("damaged-file", "The file is cut off or damaged: it should have " +
                               counted(*rows_, "row") + ", and has " + wholeNumber(rows) +
                               ". Copy or save it again.");
  }
  rows_ = static_cast<std::size_t>(rows);
}

bool TypedTable::isRowNames(std::size_t column) const {
  return names_[column].starts_with("__index_level_");
}

void TypedTable::addHead(TypedValues values, std::size_t asked) {
  const std::size_t count = values.numbers.size();
  if (count < asked) setRows(static_cast<double>(count));
  head_.whole = count == rows_;
  const Column& column = head_.columns.emplace_back(columnOf(std::move(values), mark_, missing_));
  const Column& texts = column.asLabels ? *column.asLabels : column;
  for (std::size_t row = 0; row < std::min(count, shownRows); ++row) {
    if (row == head_.shown.size()) head_.shownLines.push_back(lines_->lineOf(row));
    head_.shown.resize(head_.shownLines.size());
    const double cell = (*texts.cells)[row];
    head_.shown[row].push_back(isMissing(cell) ? "" : labelOf(texts, cell));
  }
}

std::vector<std::size_t> TypedTable::lacking(std::span<const std::size_t> columns) {
  std::vector<std::size_t> wanted;
  for (const std::size_t index : columns) {
    if (const auto& fault = head_.columns.at(index).fault) throw Refusal(*fault);
    if (!loaded_.contains(index)) wanted.push_back(index);
  }
  coming_ = wanted.size();
  const double bytes = bytesFor(static_cast<double>(rows()), coming_);
  if (coming_ > 0 && loadedBytes() + bytes > keptBytes)
    std::erase_if(loaded_, [&](const auto& entry) { return !contains(columns, entry.first); });
  limits::checkMemory(loadedBytes() + bytes, purpose);
  return wanted;
}

std::size_t TypedTable::tooManyRows() const {
  const double room =
      (limits::memoryBytes - loadedBytes()) / bytesFor(1, std::max<std::size_t>(coming_, 1));
  return static_cast<std::size_t>(std::clamp<double>(room, 0, limits::rows)) + 1;
}

void TypedTable::put(std::size_t index, TypedValues values) {
  const auto count = static_cast<double>(values.numbers.size());
  if (!rows_) limits::checkMemory(loadedBytes() + bytesFor(count, coming_), purpose);
  setRows(count);
  loaded_[index] = columnOf(std::move(values), mark_, missing_);
}

const Column& TypedTable::column(std::size_t index) const {
  const Column& column = loaded_.at(index);
  if (column.fault) throw Refusal(*column.fault);
  if (column.marks.either) refuseTwoReadings(names_[index], *column.marks.either, *lines_);
  return column;
}

double TypedTable::loadedBytes() const {
  double bytes = 0;
  for (const auto& [index, column] : loaded_)
    bytes += bytesOf(column) + (column.asLabels ? bytesOf(*column.asLabels) : 0);
  return bytes;
}

}  // namespace lackfit
