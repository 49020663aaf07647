#include "table/typed/typed_table.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "table/decimal_mark.hpp"
#include "table/number.hpp"
#include "table/spellings.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

void checkLimit(double count, std::size_t limit, const std::string& noun) {
  if (count <= static_cast<double>(limit)) return;
  throw Refusal({.code = noun + "-limit",
                 .message = "The table has " + counted(count, noun) + ", and the limit is " +
                            counted(static_cast<double>(limit), noun) + "."});
}

// Each word's number, or nothing where it spells "missing". Empty unless all are one or the other.
using Readings = std::vector<std::optional<Number>>;

Readings readingsOf(const std::vector<std::string>& words, char mark) {
  Readings readings;
  for (const std::string& word : words) {
    readings.push_back(readNumber(trimmed(word), mark));
    if (!readings.back() && !spellsMissing(trimmed(word))) return {};
  }
  return readings;
}

// Text that spells numbers throughout serves as numbers.
Column withSpeltNumbers(Column text, std::optional<char> mark) {
  const Readings byPoint = mark == ',' ? Readings() : readingsOf(text.words, '.');
  const Readings byComma = mark == '.' ? Readings() : readingsOf(text.words, ',');
  const Readings& readings = byPoint.empty() ? byComma : byPoint;
  const auto isNumber = [](const std::optional<Number>& reading) { return reading.has_value(); };
  if (readings.empty() ||
      (numberCount(text) == 0 && std::none_of(readings.begin(), readings.end(), isNumber)))
    return text;
  Column numbers{.cells = std::make_shared<std::vector<double>>(*text.cells),
                 .missingCount = text.missingCount};
  for (std::size_t row = 0; row < numbers.cells->size(); ++row) {
    double& cell = (*numbers.cells)[row];
    if (!isWord(cell)) continue;
    const std::size_t word = wordIndex(cell);
    const std::optional<Number>& reading = readings[word];
    cell = reading ? reading->value : missingCell();
    if (!reading) {
      (*text.cells)[row] = missingCell();
      ++numbers.missingCount;
    } else if (reading->percent) {
      numbers.percent.resize(row);
      numbers.percent.push_back(true);
    }
    const bool readsTwoWays = reading && !byComma.empty() &&
                              byComma[word].value_or(*reading).value != reading->value &&
                              text.words[word].find(',') != std::string::npos;
    if (readsTwoWays && !numbers.marks.either)
      numbers.marks.either = Sighting{row, text.words[word]};
  }
  numbers.asLabels = std::make_shared<const Column>(std::move(text));
  return numbers;
}

Column columnOf(TypedValues values, std::optional<char> mark) {
  Column column{.cells = std::make_shared<std::vector<double>>(std::move(values.numbers)),
                .words = std::move(values.words)};
  std::vector<double>& cells = *column.cells;
  const auto setWord = [&](std::size_t row, std::size_t word) {
    cells[row] = wordCell(word);
    if (column.textCount++ == 0) column.firstText = Sighting{row, column.words.at(word)};
  };
  for (std::size_t row = 0; row < cells.size(); ++row) {
    if (std::isfinite(cells[row])) continue;
    if (!values.codes.empty() && values.codes[row] >= 0) {
      setWord(row, static_cast<std::size_t>(values.codes[row]));
    } else if (std::isnan(cells[row])) {
      cells[row] = missingCell();
      ++column.missingCount;
    } else {
      // As a word, it is refused with its line wherever a number is needed.
      if (column.words.empty() || column.words.back() != "Infinity")
        column.words.emplace_back("Infinity");
      setWord(row, column.words.size() - 1);
    }
  }
  return column.textCount > 0 ? withSpeltNumbers(std::move(column), mark) : column;
}

}  // namespace

TypedTable::TypedTable(std::vector<std::string> names, double rows, std::uint64_t firstLine,
                       std::optional<char> mark)
    : names_(std::move(names)), mark_(mark) {
  if (names_.empty() || rows < 1) {
    throw Refusal({.code = names_.empty() ? "empty-file" : "no-rows",
                   .message = "The table is empty. It should have a row for each case."});
  }
  checkLimit(rows, limits::rows, "row");
  checkLimit(static_cast<double>(names_.size()), limits::columns, "column");
  rows_ = static_cast<std::size_t>(rows);
  lines_->note(0, firstLine);
}

void TypedTable::addHead(TypedValues values) {
  head_.whole = values.numbers.size() == rows_;
  head_.columns.push_back(columnOf(std::move(values), mark_));
}

std::vector<std::size_t> TypedTable::lacking(std::span<const std::size_t> columns) const {
  std::vector<std::size_t> wanted;
  std::copy_if(columns.begin(), columns.end(), std::back_inserter(wanted),
               [&](std::size_t index) { return !loaded_.contains(index); });
  const double bytes =
      static_cast<double>(rows_) * static_cast<double>(wanted.size()) * sizeof(double);
  limits::checkMemory(loadedBytes() + bytes, "Analysing these columns of all the rows");
  return wanted;
}

void TypedTable::put(std::size_t index, TypedValues values) {
  if (values.numbers.size() != rows_) throw std::logic_error("a column of another length");
  loaded_[index] = columnOf(std::move(values), mark_);
}

std::vector<std::vector<std::string>> TypedTable::previewRows() const {
  std::vector<std::vector<std::string>> rows(std::min(rows_, shownRows));
  for (const Column& column : head_.columns) {
    const Column& shown = column.asLabels ? *column.asLabels : column;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const double cell = shown.cells->at(row);
      rows[row].push_back(isMissing(cell) ? "" : labelOf(shown, cell));
    }
  }
  return rows;
}

const Column& TypedTable::column(std::size_t index) const {
  const Column& column = loaded_.at(index);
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
