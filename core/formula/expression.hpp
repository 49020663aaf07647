#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lackfit {

// A formula's syntax tree. Operators of one precedence form a flat chain, so that the depth of the
// tree is bounded by the nesting, however long the formula.
struct Expression {
  enum class Kind { number, text, name, dot, call, parentheses, unary, chain };

  Kind kind = Kind::number;
  // The literal, the name, the function or the unary operator.
  std::string text{};
  double number = 0;
  std::vector<Expression> operands{};
  // In a chain: the operator before this operand. In a call: the argument's name, if it has one.
  std::string lead{};
  // In bytes from the start of the formula.
  std::size_t position = 0;
};

// As R prints it, which names the coefficients.
std::string labelOf(const Expression& expression);

[[noreturn]] void refuseFormula(std::string_view formula, std::size_t position,
                                const std::string& message);

// With R's precedence. The result is a chain of the outcome, if there is one, and the predictors.
Expression parseExpression(std::string_view formula);

}  // namespace lackfit
