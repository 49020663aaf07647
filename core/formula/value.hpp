#pragma once

#include "sample/outcomes.hpp"

namespace lackfit {

// What an expression comes to: an element for each row, or a list of constants.
struct Value {
  // The first three have `numbers`. The others have `factor`, perhaps with levels that no row has.
  // Text is a column's words as they are, and a factor what a function has made categories of.
  enum class Type { number, logical, date, text, factor };

  Type type = Type::number;
  bool perRow = false;
  Numbers numbers{};
  std::shared_ptr<const Factor> factor{};
};

// Among numbers, a row with `missingCell()` is left out, and one with this, as of log(−1), refused.
inline double undefinedCell() { return wordCell(0); }

inline std::size_t sizeOf(const Value& value) {
  return value.numbers ? value.numbers->size() : value.factor->codes.size();
}

inline bool isMissingAt(const Value& value, std::size_t row) {
  const std::size_t at = value.perRow ? row : 0;
  return value.numbers ? isMissing((*value.numbers)[at]) : value.factor->codes[at] == noLevel;
}

Value constantsOf(std::vector<double> numbers, Value::Type type = Value::Type::number);

Value factorValue(Factor factor, bool perRow, Value::Type type = Value::Type::factor);

// Element by element. NaN gives itself, and a lone constant goes with every element of the other.
Value mapped(const Value& value, double (*of)(double));
Value combined(const Value& left, const Value& right, double (*of)(double, double));

// Each element's entry in `ofLevel`.
Value numbersByLevel(const Value& value, const std::vector<double>& ofLevel);

// Each element's place among the levels, from `first`.
Value codesOf(const Value& value, double first = 0);

// With its codes changed by `newCodes`, which may hold `noLevel`. Levels with one label merge.
Factor recoded(const Factor& factor, const std::vector<std::uint32_t>& newCodes,
               const Factor& levels);
Factor withoutEmptyLevels(const Factor& factor);

// The level with this label; else the one that stands for the number that it spells.
std::optional<std::size_t> levelOf(const Factor& factor, const std::string& text);
// One that differs only in case or outer spaces.
bool hasLookalike(const Factor& factor, const std::string& text);
std::string noSuchValue(const Factor& factor, const std::string& text);

}  // namespace lackfit
