#include "formula/parse_equation.hpp"

#include <algorithm>

#include "formula/names.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

struct Statement {
  std::string_view result;
  std::size_t from = 0;
  std::size_t to = 0;
};

// The text with a _ for each byte in quotes or brackets, so that only its top level is searched.
std::string topLevelOf(std::string_view text) {
  std::string top(text);
  int depth = 0;
  char quote = 0;
  bool isEscaped = false;
  for (char& c : top) {
    const char own = c;
    if (quote != 0 || depth > 0) c = '_';
    if (quote != 0) {
      if (own == quote && !isEscaped) quote = 0;
      isEscaped = own == '\\' && !isEscaped;
    } else if (own == '`' || own == '"' || own == '\'') {
      quote = own;
    } else if (own == '(' || own == '[' || own == '{') {
      ++depth;
    } else if (own == ')' || own == ']' || own == '}') {
      --depth;
    } else if (c == '\n' || c == '\r' || c == '\t') {
      c = ' ';
    }
  }
  return top;
}

// Arithmetic before an = sign is no name for the result, and must not be passed over as one.
bool isArithmetic(std::string_view text, std::string_view top) {
  const auto has = [&](std::string_view sign) { return top.find(sign) != std::string_view::npos; };
  const auto isDecimal = [](char a, char b) { return a == '.' && isDigit(b); };
  for (const std::string_view link : {"exp(", "e^", "plogis(", "pnorm("}) {
    if (text.find(link) != std::string_view::npos) return true;
  }
  return has("+") || has("*") || has("×") || has("·") ||
         std::adjacent_find(top.begin(), top.end(), isDecimal) != top.end();
}

bool isLoneEquals(std::string_view top, std::size_t at) {
  return at > 0 && at + 1 < top.size() && top[at] == '=' && top[at + 1] != '=' &&
         std::string_view("=<>!").find(top[at - 1]) == std::string_view::npos;
}

struct Separator {
  std::size_t at = 0;
  std::size_t length = 0;
};

// A comma, a new line and the like part two statements only where "name =" follows.
Separator separatorIn(std::string_view text, std::string_view top) {
  for (const std::string_view sure : {" where ", ";"}) {
    if (const std::size_t at = top.find(sure); at != std::string_view::npos)
      return {at, sure.size()};
  }
  const std::size_t first = top.find('=');
  const std::size_t last = top.rfind('=');
  if (first == last || !isLoneEquals(top, last)) return {top.size()};
  const std::size_t nameAt = top.find_last_of(" ,=", top.find_last_not_of(' ', last - 1)) + 1;
  if (nameAt <= first + 1 || nameAt >= last) return {top.size()};
  const std::size_t end = top.find_last_not_of(' ', nameAt - 1) + 1;
  for (const std::string_view mark : {",", " with", " and"}) {
    if (top.substr(0, end).ends_with(mark)) return {end - mark.size(), mark.size()};
  }
  const bool opensLine = text.substr(end, nameAt - end).find('\n') != std::string_view::npos;
  return {opensLine && top[end - 1] != '=' ? end : top.size()};
}

Statement statementOf(std::string_view text, std::string_view top, std::size_t from,
                      std::size_t to) {
  const std::string_view endings = " ,;.";
  while (to > from && endings.find(top[to - 1]) != std::string_view::npos &&
         (top[to - 1] != '.' || to == from + 1 || top[to - 2] == '_' || top[to - 2] == ' '))
    --to;
  Statement statement{"", from, to};
  for (std::size_t at = from + 1; at + 1 < to; ++at) {
    if (!isLoneEquals(top, at) && top[at] != '~') continue;
    if (isArithmetic(text.substr(from, at - from), top.substr(from, at - from))) break;
    statement.result = trimmed(text.substr(statement.from, at - statement.from));
    statement.from = at + 1;
  }
  return statement;
}

void substitute(Expression& node, std::string_view name, const Expression& meaning, int& room) {
  for (Expression& operand : node.operands) substitute(operand, name, meaning, room);
  if (node.kind != Expression::Kind::name || node.text != name || --room < 0) return;
  node = {.kind = Expression::Kind::parentheses,
          .operands = {meaning},
          .lead = node.lead,
          .position = meaning.position};
}

}  // namespace

Equation parseEquation(std::string_view text) {
  const Source source{text, Usage::equation};
  const std::string top = topLevelOf(text);
  const auto [cut, length] = separatorIn(text, top);
  Statement first = statementOf(text, top, 0, cut);
  Statement second = statementOf(text, top, cut + length, top.size());
  Expression value = parseValue(source, first.from, first.to);
  if (second.from < second.to) {
    Expression meaning = parseValue(source, second.from, second.to);
    if (!reads(value, std::string(second.result))) {
      std::swap(first, second);
      std::swap(value, meaning);
    }
    int room = 8;
    if (!reads(value, std::string(second.result))) {
      refuseIn(source, cut,
               "one part must define a name that the other uses, as in p = plogis(z), where z = -2 "
               "+ 0.1 * age.");
    }
    substitute(value, second.result, meaning, room);
    if (room < 0) refuseIn(source, cut, "a name that is defined here can be used 8 times at most.");
  }
  return {std::string(text), folded(first.result), std::move(value)};
}

}  // namespace lackfit
