#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lackfit {

struct Number {
  // Already divided by 100 if `percent`.
  double value = 0;
  bool percent = false;
};

inline char otherMark(char mark) { return mark == '.' ? ',' : '.'; }

// The nearest double to a trimmed cell, if it is a finite number under this decimal mark. It may
// have a sign, thousands separators, an exponent, and a percent or currency sign.
std::optional<Number> readNumber(std::string_view cell, char mark);

// The same for a number with no dress at all. The value means nothing if it is false.
bool readPlainNumber(std::string_view text, char mark, double& value);

// Under either mark.
bool isNumber(std::string_view cell);

// With a decimal point. Empty unless every one is a number.
std::vector<double> numbersSpelledBy(const std::vector<std::string>& labels);

// The shortest text that reads back as this value.
std::string numberText(double value);

// A single-precision value as the shortest decimal that it stands for: 1.2, not 1.2000000477.
double widened(double single);

}  // namespace lackfit
