#include "formula/tokens.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/wording.hpp"
#include "formula/expression.hpp"

namespace lackfit {
namespace {

bool isDigit(char c) { return c >= '0' && c <= '9'; }

bool isNameCharacter(char c) {
  const bool letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
  return letter || isDigit(c) || c == '.' || c == '_';
}

bool startsNumber(std::string_view text) {
  return isDigit(text[0]) || (text.size() > 1 && text[0] == '.' && isDigit(text[1]));
}

// Each of these reads a token at `at`, and moves `at` past it.
Token quotedToken(std::string_view formula, std::size_t& at) {
  const char quote = formula[at];
  Token token{quote == '`' ? Token::Kind::name : Token::Kind::text, "", at};
  for (++at; at < formula.size() && formula[at] != quote; ++at) {
    const bool escape = formula[at] == '\\' && at + 1 < formula.size() &&
                        (formula[at + 1] == quote || formula[at + 1] == '\\');
    if (escape) ++at;
    token.text += formula[at];
  }
  if (at++ == formula.size()) refuseFormula(formula, token.position, "this quote is never closed.");
  return token;
}

Token numberToken(std::string_view formula, std::size_t& at) {
  Token token{Token::Kind::number, "", at};
  const char* end =
      fast_float::from_chars(&formula[at], formula.data() + formula.size(), token.number).ptr;
  at = static_cast<std::size_t>(end - formula.data());
  token.text = formula.substr(token.position, at - token.position);
  if (at < formula.size() && isNameCharacter(formula[at])) {
    refuseFormula(formula, token.position,
                  "a name that starts with a digit needs backquotes, as in `2nd dose`.");
  }
  if (!std::isfinite(token.number)) {
    refuseFormula(formula, token.position, "this number is too large.");
  }
  return token;
}

Token nameToken(std::string_view formula, std::size_t& at) {
  const std::size_t start = at;
  while (at < formula.size() && isNameCharacter(formula[at])) ++at;
  const std::string text(formula.substr(start, at - start));
  return {text == "." ? Token::Kind::symbol : Token::Kind::name, text, start};
}

Token symbolToken(std::string_view formula, std::size_t& at) {
  static constexpr std::array<std::string_view, 20> symbols{"==", "!=", "<=", ">=", "**", "~", "+",
                                                            "-",  "*",  "/",  ":",  "^",  "(", ")",
                                                            ",",  "<",  ">",  "=",  "&",  "|"};
  const std::string_view rest = formula.substr(at);
  const auto* found =
      std::find_if(symbols.begin(), symbols.end(), [&](auto s) { return rest.starts_with(s); });
  if (found == symbols.end() && rest[0] != '!') {
    refuseFormula(formula, at,
                  inQuotes(rest.substr(0, 1)) +
                      " has no meaning here. If it is part of a column's name, put the name in "
                      "`backquotes`.");
  }
  const std::string_view symbol = found == symbols.end() ? "!" : *found;
  Token token{Token::Kind::symbol, std::string(symbol == "**" ? "^" : symbol), at};
  at += symbol.size();
  return token;
}

}  // namespace

std::vector<Token> tokensOf(std::string_view formula) {
  std::vector<Token> tokens;
  for (std::size_t at = 0; at < formula.size();) {
    const char c = formula[at];
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
      ++at;
    } else if (c == '`' || c == '"' || c == '\'') {
      tokens.push_back(quotedToken(formula, at));
    } else if (startsNumber(formula.substr(at))) {
      tokens.push_back(numberToken(formula, at));
    } else {
      tokens.push_back(isNameCharacter(c) ? nameToken(formula, at) : symbolToken(formula, at));
    }
  }
  tokens.push_back({Token::Kind::end, "", formula.size()});
  return tokens;
}

bool isPlainName(std::string_view name) {
  return !name.empty() && name != "." && !startsNumber(name) &&
         std::all_of(name.begin(), name.end(), isNameCharacter);
}

}  // namespace lackfit
