#pragma once

#include <array>

#include "formula/expression.hpp"

namespace lackfit {

struct Token {
  enum class Kind { number, text, name, symbol, end };

  Kind kind = Kind::end;
  // A symbol as R spells it.
  std::string text;
  std::size_t position = 0;
  std::size_t end = 0;
  double number = 0;
  std::string unit{};
};

// Of the bytes from `from` to `to`. The last token is the end.
std::vector<Token> tokensOf(Source source, std::size_t from, std::size_t to);

// Whether it can stand without backquotes.
bool isPlainName(std::string_view name, Usage usage = Usage::formula);

// printed_tokens.cpp

// An equation's tokens as a paper means them: a name of several words is one.
// It refuses signs that may have lost their height.
std::vector<Token> asPrinted(Source source, std::vector<Token> tokens);

// readings.cpp

// A stretch of a text that can be read in two ways, with a plain spelling of each. One that is
// empty makes no sense here.
struct TwoReadings {
  std::size_t from = 0;
  std::size_t to = 0;
  std::array<std::string, 2> spellings;
};

inline std::string textBetween(Source source, std::size_t from, std::size_t to) {
  return std::string(source.text.substr(from, to - from));
}

// The stretches are of one kind and in their order. Each remedy rewrites them all.
[[noreturn]] void refuseTwoReadings(Source source, const std::vector<TwoReadings>& stretches,
                                    const std::string& cause);

// Refuses a statement in which print may have lost brackets or the height of a power.
void checkOneReading(Source source, const Expression& value);

// units.cpp

// Such as years, mg/dL or kg/m². A multiple, such as per 10 years, is none.
bool isUnit(std::string_view text);

// Of a column's name from `from` to `to`, and brackets after it that end at `end` and hold no unit.
[[noreturn]] void refuseRemark(Source source, std::size_t from, std::size_t to, std::size_t end);

}  // namespace lackfit
