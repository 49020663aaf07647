#pragma once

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

}  // namespace lackfit
