#pragma once

#include <cstddef>
#include <map>
#include <span>
#include <string_view>

#include "base/refusal.hpp"

namespace lackfit {

// One language in four uses. All but a formula may also be written as papers print them.
enum class Usage { formula, equation, condition, role };

struct Source {
  std::string_view text;
  Usage usage = Usage::formula;
  // The file's, where they settle how an equation is read.
  std::span<const std::string> headings{};
};

bool isHeading(Source source, std::string_view name);

// A syntax tree. Operators of one precedence form a flat chain, so that the depth of the tree is
// bounded by the nesting, however long the text.
struct Expression {
  enum class Kind { number, truth, text, name, dot, call, parentheses, unary, chain };

  Kind kind = Kind::number;
  // The literal, the name, the function or the unary operator.
  std::string text{};
  double number = 0;
  std::vector<Expression> operands{};
  // In a chain: the operator before this operand. In a call: the argument's name, if it has one.
  std::string lead{};
  // In bytes from the start of the text.
  std::size_t position = 0;
  std::size_t end = 0;
  // Its `lead` is a multiplication for which nothing was written.
  bool isJuxtaposed = false;
  // Of a name: what a paper printed beside it, as in age (years).
  std::string unit{};
};

// The operator of a chain: that before its second operand. Empty for any other node.
inline std::string_view operatorOf(const Expression& node) {
  return node.kind == Expression::Kind::chain ? std::string_view(node.operands[1].lead) : "";
}

// Whether the node, or any beneath it, passes the test.
bool anyNode(const Expression& expression, bool (*test)(const Expression&));

// Without the parentheses and the I() around it.
const Expression& unwrapped(const Expression& expression);

// As R prints it, which names the coefficients.
std::string labelOf(const Expression& expression);

// As an equation reads it back, with other text in place of some nodes.
using Replacements = std::map<const Expression*, std::string>;
std::string writtenOut(const Expression& expression, const Replacements& replacements = {});
std::string writtenName(const std::string& heading);
std::string writtenText(const std::string& text);
// With all its digits, and in parentheses if it is negative.
std::string writtenNumber(double value);
std::string writtenList(const std::vector<double>& numbers);
// The text to this power, which is at least 1.
std::string writtenPower(const std::string& text, std::size_t power);
// The text less this number; and the positive part of that.
std::string writtenLess(const std::string& text, double number);
std::string writtenExcess(const std::string& text, double number);

RefusalDetail faultIn(Source source, std::size_t position, const std::string& message);
[[noreturn]] void refuseIn(Source source, std::size_t position, const std::string& message,
                           std::vector<Remedy> remedies = {});
[[noreturn]] void refuseFormula(std::string_view formula, std::size_t position,
                                const std::string& message);

// With R's precedence. The result is a chain of the outcome, if there is one, and the predictors.
Expression parseExpression(std::string_view formula);

// The bytes from `from` to `to` of an equation or a condition.
Expression parseValue(Source source, std::size_t from, std::size_t to);

}  // namespace lackfit
