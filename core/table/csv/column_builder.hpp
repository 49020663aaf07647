#pragma once

#include <array>
#include <deque>
#include <unordered_map>

#include "table/csv/regular_rows.hpp"
#include "table/missing_values.hpp"
#include "table/number.hpp"

namespace lackfit {

struct CellRules {
  char mark = '.';
  // The user gave the mark. Otherwise it is a guess, which the column's own cells overrule.
  bool markIsGiven = false;
  bool verbatim = false;
};

// Turns a column's text into cells. It refuses nothing: what is wrong depends on the column's role.
class ColumnBuilder {
 public:
  // `missing` must outlive it.
  ColumnBuilder(CellRules rules, const MissingValues& missing);

  void reserve(std::size_t rows) { column_.cells->reserve(rows); }
  // The text is trimmed.
  void add(std::string_view text);
  void add(const RegularRows& rows, std::size_t index);
  // A number that was stored as one. `text` gives what it is called among labels.
  template <typename Text>
  void add(double number, Text text) {
    if (!rules_.verbatim) return column_.cells->push_back(number + 0.0);
    const std::string label = text();
    const auto known = spellings_.find(label);
    const double cell = (known == spellings_.end() ? learn(label, false) : known->second).cell;
    if (isMissing(cell)) ++column_.missingCount;
    column_.cells->push_back(cell);
  }
  Column finish();

 private:
  struct Spelling {
    double cell = 0;
    bool isText = false;
  };

  // A word of up to 16 bytes, as two integers.
  struct ShortWord {
    std::uint64_t first = 0;
    std::uint64_t rest = 0;
    std::size_t length = 0;
    double cell = 0;
  };

  double cellByShortWords(std::string_view text, std::size_t row);
  double cellOf(std::string_view text, std::size_t row);
  std::optional<Number> numberOf(std::string_view text, std::size_t row);
  Spelling learn(std::string_view text, bool isText);
  bool markIsSettled() const;
  void readPlaceholdersAsMissing();

  CellRules rules_;
  const MissingValues* missing_;
  Column column_;
  // A deque never moves its strings, at which the keys point.
  std::deque<std::string> spelt_;
  std::unordered_map<std::string_view, Spelling> spellings_;
  std::size_t wordBytes_ = 0;
  // In a long column, it grows to hold some years of dates.
  std::vector<ShortWord> shortWords_;
};

}  // namespace lackfit
