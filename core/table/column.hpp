#pragma once

#include <cmath>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/refusal.hpp"
#include "numeric/pair.hpp"

namespace lackfit {

// A cell is one double: a finite number, or a NaN whose spare bits say "missing" or index a word.
// A column of numbers can thus be handed on as it is.
constexpr std::uint64_t missingBits = 0x7FF8000000000000;
inline double missingCell() { return fromBits(missingBits); }
inline double wordCell(std::size_t index) { return fromBits(missingBits + 1 + index); }
inline bool isMissing(double cell) { return bitsOf(cell) == missingBits; }
inline bool isWord(double cell) { return std::isnan(cell) && !isMissing(cell); }
inline std::size_t wordIndex(double cell) { return bitsOf(cell) - missingBits - 1; }

struct Sighting {
  std::size_t row = 0;
  std::string text;
};

// The first cells that speak of the decimal mark.
struct MarkEvidence {
  std::optional<Sighting> point;
  std::optional<Sighting> comma;
  // Such as 1,234.
  std::optional<Sighting> either;
};

// What a column's numbers stand for. A date counts days from 1970, and a time days from midnight.
enum class Unit : std::uint8_t { plain, date, time };

using ValueLabels = std::map<double, std::string>;
// For text whose words are a file's labels: the label of each code that it stored.
using WordLabels = std::shared_ptr<const std::map<std::string, std::string>>;

struct Column {
  std::shared_ptr<std::vector<double>> cells = std::make_shared<std::vector<double>>();
  // In order of appearance.
  std::vector<std::string> words;
  // There were too many different words to keep. Of later ones, a date with a time keeps its date,
  // and the rest are all "…".
  bool wordsCutShort = false;
  std::size_t missingCount = 0;
  // The cells that are neither numbers nor missing, and the first of them.
  std::size_t textCount = 0;
  std::optional<Sighting> firstText;
  // Which cells had a percent sign. It ends at the last that had.
  std::vector<bool> percent;
  MarkEvidence marks;
  // The mark under which the cells that read two ways were read.
  char mark = '.';
  // Numbers are kept as words, so that among other codes 01 and 1 stay apart.
  bool verbatim = false;
  // Of numbers that came as text: that text, so that as labels 1.1 and 1.10 stay apart.
  std::shared_ptr<const Column> asLabels;
  // Of numbers that all have a label, which makes them a factor too. No two labels are alike.
  ValueLabels labels;
  WordLabels wordLabels;
  Unit unit = Unit::plain;
  // Why it cannot be used, though the table's other columns can.
  std::optional<RefusalDetail> fault;
};

inline std::size_t numberCount(const Column& column) {
  return column.cells->size() - column.missingCount - column.textCount;
}

inline bool isPercentAt(const Column& column, std::size_t row) {
  return row < column.percent.size() && column.percent[row];
}

// The different cells but for the missing, in order of appearance; nothing if more than `most`.
std::optional<std::vector<double>> distinctCells(const Column& column, std::size_t most);

inline bool isLabelled(const Column& column) { return !column.labels.empty(); }

// A cell as it is shown: its word, its label, its date or its number.
std::string labelOf(const Column& column, double cell);

// The labels of a few different cells, in the order of their codes or else of `labelOrder`.
std::vector<std::string> orderedLabels(const Column& column, std::vector<double> cells);

// The order in which to list labels: as numbers if all are, otherwise alphabetically without
// regard to case.
std::vector<std::size_t> labelOrder(const std::vector<std::string>& labels);

double bytesOf(const Column& column);

}  // namespace lackfit
