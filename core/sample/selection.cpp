#include "sample/selection.hpp"

#include <unordered_map>

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "numeric/tile.hpp"
#include "sample/guess.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {

void refuseValue(const std::string& column, const std::string& value, std::uint64_t line,
                 const std::string& code, const std::string& rest, std::vector<Remedy> remedies) {
  throw Refusal({.code = code,
                 .message = "Column " + inQuotes(column) + " holds " + inQuotes(value) +
                            " on line " + std::to_string(line) + rest,
                 .line = line,
                 .column = column,
                 .value = value,
                 .remedies = std::move(remedies)});
}

void sortLevels(Factor& factor) {
  std::vector<std::size_t> order = labelOrder(factor.levels);
  if (std::vector<double>& values = factor.values; !values.empty()) {
    std::sort(order.begin(), order.end(),
              [&](std::size_t a, std::size_t b) { return values[a] < values[b]; });
    std::sort(values.begin(), values.end());
  }
  std::vector<std::uint32_t> rank(order.size());
  for (std::uint32_t place = 0; place < order.size(); ++place) rank[order[place]] = place;
  factor.levels = eachOf(order, [&](std::size_t code) { return std::move(factor.levels[code]); });
  for (std::uint32_t& code : factor.codes) code = code == noLevel ? code : rank[code];
}

template <typename Test>
void Selection::keepIf(Test test) {
  std::size_t first = 0;
  while (first < size() && test(tableRow(first))) ++first;
  if (first == size()) return;

  std::vector<std::uint32_t> kept;
  kept.reserve(size());
  for (std::size_t row = 0; row < size(); ++row) {
    if (row < first || test(tableRow(row)))
      kept.push_back(static_cast<std::uint32_t>(tableRow(row)));
  }
  kept_ = shared(std::move(kept));
}

void Selection::keep(std::size_t column, bool (*test)(double)) {
  const double* cells = table_.column(column).cells->data();
  keepIf([=](std::size_t row) { return test(cells[row]); });
}

void Selection::keepRows(const std::vector<bool>& wanted) {
  keepIf([&](std::size_t row) -> bool { return wanted[row]; });
}

void Selection::dropLines(const Lines& lines) {
  if (lines.empty()) return;
  keepIf([&, map = table_.lines()](std::size_t row) { return !lines.contains(map->lineOf(row)); });
}

std::function<std::uint64_t(std::size_t)> Selection::lineFinder() const {
  return [lines = table_.lines(), kept = kept_](std::size_t row) {
    return lines->lineOf(kept ? (*kept)[row] : row);
  };
}

Numbers Selection::cells(std::size_t column) const {
  const auto& all = table_.column(column).cells;
  return kept_ ? shared(valuesAt(*all, *kept_)) : all;
}

std::optional<Factor> Selection::factor(std::size_t column, std::size_t mostLevels) const {
  const Column& read = table_.column(column);
  const Column& source = read.asLabels ? *read.asLabels : read;
  if (source.wordsCutShort) return std::nullopt;
  constexpr std::uint32_t unseen = UINT32_MAX;
  std::vector<std::uint32_t> wordCodes(source.words.size(), unseen);
  std::unordered_map<double, std::uint32_t> numberCodes;
  Factor factor{.codes = std::vector<std::uint32_t>(size()), .wordLabels = source.wordLabels};
  forEachIndex(size(), [&](std::size_t row) {
    const double cell = (*source.cells)[tableRow(row)];
    factor.codes[row] = noLevel;
    if (isMissing(cell) || factor.levels.size() > mostLevels) return;
    std::uint32_t& code = isWord(cell) ? wordCodes[wordIndex(cell)]
                                       : numberCodes.try_emplace(cell, unseen).first->second;
    if (code == unseen) {
      if (factor.levels.size() < mostLevels && std::abs(cell) > limits::totalFrequency) {
        refuseCell(column, row, "long-code",
                   ", to the nearest that can be kept: codes of more than 15 digits cannot be "
                   "told apart as numbers. Shorten them, or put a letter before each.");
      }
      code = static_cast<std::uint32_t>(factor.levels.size());
      factor.levels.push_back(labelOf(source, cell));
      if (isLabelled(source)) factor.values.push_back(cell);
    }
    factor.codes[row] = code;
  });
  if (factor.levels.size() > mostLevels) return std::nullopt;
  sortLevels(factor);
  return factor;
}

void Selection::refuseCell(std::size_t column, std::size_t row, const std::string& code,
                           const std::string& rest, std::vector<Remedy> remedies) const {
  const Column& source = table_.column(column);
  const std::size_t at = tableRow(row);
  const double cell = (*source.cells)[at];
  std::string value =
      isPercentAt(source, at) ? figure(100 * cell, 14) + "%" : labelOf(source, cell);
  if (isLabelled(source) && !isMissing(cell)) value += " (" + numberText(cell) + ")";
  refuseValue(name(column), value, lineOf(row), code, rest, std::move(remedies));
}

void requireNumbers(const Table& table, std::size_t column, const std::string& otherWayOut) {
  const Column& source = table.column(column);
  if (!source.firstText) return;
  const auto& [row, text] = *source.firstText;
  const std::string& name = table.names()[column];
  std::string rest = ", which is not a number";
  std::vector<Remedy> remedies;
  if (isNumber(text)) {
    const char mark = otherMark(source.mark);
    rest += " under the decimal mark that was given";
    remedies.push_back({mark == '.' ? "Read decimal points" : "Read decimal commas",
                        {{"decimal", std::string(1, mark)}}});
  }
  if (source.textCount > 1) rest += "; it has " + wholeNumber(source.textCount) + " such cells";
  if (text == name) {
    rest += ". The headings seem to be repeated there: delete that line.";
  } else if (numberCount(source) == 0 && remedies.empty()) {
    rest += ". Choose a column of numbers.";
  } else {
    rest += ". Correct it, or write NA or nothing if the value is missing." + otherWayOut;
    // Such as <0.001 or 3 kg, which say something of the value.
    const bool isMeasured = anyOf(text, isDigit) || folded(text).find("inf") != std::string::npos;
    if (!isMeasured) remedies.push_back(missingRemedy(table, {text}));
  }
  refuseValue(name, text, table.lines()->lineOf(row), "not-a-number", rest, remedies);
}

}  // namespace lackfit
