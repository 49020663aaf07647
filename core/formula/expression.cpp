#include "formula/expression.hpp"

#include <algorithm>

#include "base/refusal.hpp"
#include "formula/tokens.hpp"

namespace lackfit {
namespace {

std::string joinedLabels(const Expression& parent) {
  std::string label;
  for (const Expression& operand : parent.operands) {
    if (parent.kind == Expression::Kind::call) {
      if (!label.empty()) label += ", ";
      if (!operand.lead.empty()) label += operand.lead + " = ";
    } else if (!operand.lead.empty()) {
      const bool tight = operand.lead == "^" || operand.lead == ":" || operand.lead == "/";
      label += tight ? operand.lead : " " + operand.lead + " ";
    }
    label += labelOf(operand);
  }
  return label;
}

}  // namespace

std::string labelOf(const Expression& expression) {
  switch (expression.kind) {
    case Expression::Kind::text:
      return "\"" + expression.text + "\"";
    case Expression::Kind::name:
      return isPlainName(expression.text) ? expression.text : "`" + expression.text + "`";
    case Expression::Kind::call:
    case Expression::Kind::parentheses:
      return expression.text + "(" + joinedLabels(expression) + ")";
    default:
      return expression.text + joinedLabels(expression);
  }
}

void refuseFormula(std::string_view formula, std::size_t position, const std::string& message) {
  const std::string_view before = formula.substr(0, position);
  const auto characters = static_cast<std::size_t>(
      std::count_if(before.begin(), before.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
  throw Refusal(
      {.code = "formula",
       .message = "In the formula, at character " + std::to_string(characters + 1) + ": " + message,
       .formula = std::string(formula),
       .position = characters});
}

}  // namespace lackfit
