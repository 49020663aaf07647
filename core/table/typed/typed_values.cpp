#include "table/number.hpp"
#include "table/text.hpp"
#include "table/typed/typed_table.hpp"

namespace lackfit {
namespace {

// Each word's number, or nothing where it spells "missing". Empty unless all are one or the other.
using Readings = std::vector<std::optional<Number>>;

Readings readingsOf(const std::vector<std::string>& words, char mark,
                    const MissingValues& missing) {
  Readings readings;
  for (const std::string& word : words) {
    const std::string_view text = trimmed(word);
    readings.push_back(missing.adds(text) ? std::nullopt : readNumber(text, mark));
    if (!readings.back() && !missing.includes(text) && (text != "?" || missing.spares(text)))
      return {};
  }
  return readings;
}

// Text that spells numbers throughout serves as numbers.
Column withSpeltNumbers(Column text, std::optional<char> mark, const MissingValues& missing) {
  const Readings byPoint = mark == ',' ? Readings() : readingsOf(text.words, '.', missing);
  const Readings byComma = mark == '.' ? Readings() : readingsOf(text.words, ',', missing);
  const Readings& readings = byPoint.empty() ? byComma : byPoint;
  const auto isNumber = [](const std::optional<Number>& reading) { return reading.has_value(); };
  if (readings.empty() || (numberCount(text) == 0 && noneOf(readings, isNumber))) return text;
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

// Stata and Parquet may keep a column in single precision, and other programs pass it on so.
void widenIfSingle(TypedValues& values) {
  const auto isDouble = [](double cell) {
    return std::abs(cell) < 1e38 && static_cast<float>(cell) != cell;
  };
  if (!values.labels.empty() || values.unit != Unit::plain || anyOf(values.numbers, isDouble))
    return;
  for (double& cell : values.numbers) cell = widened(cell);
}

// Keeps the labels only if every number has one, and tells apart codes that share a label.
void settleLabels(Column& column) {
  ValueLabels& labels = column.labels;
  // Most codes are small whole numbers, which one mask can hold.
  std::uint64_t small = 0;
  const auto bitOf = [](double cell) {
    const int place = cell >= 0 && cell < 64 ? static_cast<int>(cell) : -1;
    return place >= 0 && place == cell ? std::uint64_t{1} << place : 0;
  };
  for (const auto& [code, label] : labels) small |= bitOf(code);
  const auto lacksLabel = [&](double cell) {
    return (small & bitOf(cell)) == 0 && !isMissing(cell) &&
           (isWord(cell) || !labels.contains(cell));
  };
  if (labels.empty() || numberCount(column) == 0 || anyOf(*column.cells, lacksLabel))
    return labels.clear();
  std::map<std::string, int> uses;
  for (const auto& [code, label] : labels) ++uses[folded(label)];
  for (auto& [code, label] : labels)
    if (uses[folded(label)] > 1) label += " (" + numberText(code) + ")";
}

}  // namespace

Column columnOf(TypedValues values, std::optional<char> mark, const MissingValues& missing) {
  widenIfSingle(values);
  Column column{.cells = std::make_shared<std::vector<double>>(std::move(values.numbers)),
                .words = std::move(values.words),
                .labels = std::move(values.labels),
                .wordLabels = std::move(values.wordLabels),
                .unit = values.unit,
                .fault = std::move(values.fault)};
  std::vector<bool> isDropped;
  for (const std::string& word : column.words) {
    const auto isItsCode = [&](const auto& entry) {
      return entry.second == word && missing.adds(entry.first);
    };
    isDropped.push_back(missing.adds(trimmed(word)) ||
                        (column.wordLabels && anyOf(*column.wordLabels, isItsCode)));
  }
  std::vector<double>& cells = *column.cells;
  const auto setWord = [&](std::size_t row, std::size_t word) {
    cells[row] = wordCell(word);
    if (column.textCount++ == 0) column.firstText = Sighting{row, column.words.at(word)};
  };
  for (std::size_t row = 0; row < cells.size(); ++row) {
    // Adding 0 turns −0 into 0.
    cells[row] += 0.0;
    if (std::isfinite(cells[row])) continue;
    const std::int32_t code = values.codes.empty() ? -1 : values.codes[row];
    if (code >= 0 && !isDropped.at(static_cast<std::size_t>(code))) {
      setWord(row, static_cast<std::size_t>(code));
    } else if (std::isnan(cells[row]) || missing.adds("Infinity")) {
      cells[row] = missingCell();
      ++column.missingCount;
    } else {
      // As a word, it is refused with its line wherever a number is needed.
      if (column.words.empty() || column.words.back() != "Infinity")
        column.words.emplace_back("Infinity");
      setWord(row, column.words.size() - 1);
    }
  }
  missing.applyTo(column);
  settleLabels(column);
  return column.textCount > 0 ? withSpeltNumbers(std::move(column), mark, missing) : column;
}

}  // namespace lackfit
