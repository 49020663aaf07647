#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lackfit {

struct Token {
  enum class Kind { number, text, name, symbol, end };

  Kind kind = Kind::end;
  std::string text;
  std::size_t position = 0;
  double number = 0;
};

// The last token is the end.
std::vector<Token> tokensOf(std::string_view formula);

// Whether it can stand in a formula without backquotes.
bool isPlainName(std::string_view name);

}  // namespace lackfit
