#include "base/wording.hpp"
#include "formula/formula.hpp"
#include "formula/parse_equation.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

bool isConstant(const Expression& node) {
  return !anyNode(node, [](const Expression& part) {
    return part.kind == Kind::name || part.kind == Kind::dot;
  });
}

bool isSum(const Expression& node) { return isAmong(operatorOf(node), "+ -"); }

bool hasCoefficient(const Expression& node) {
  if (node.kind == Kind::parentheses || node.kind == Kind::unary)
    return hasCoefficient(node.operands[0]);
  if (node.kind != Kind::chain || isConstant(node)) return false;
  if (isSum(node)) return anyOf(node.operands, hasCoefficient);
  const auto multiplies = [](const Expression& part) { return part.lead == "*"; };
  const auto isWeight = [](const Expression& part) { return part.lead != "/" && isConstant(part); };
  return anyOf(node.operands, multiplies) && anyOf(node.operands, isWeight);
}

bool isWeightedSum(const Expression& node) {
  if (!isSum(node)) return false;
  const auto weighted = countIf(node.operands, hasCoefficient);
  const bool hasIntercept = anyOf(node.operands, isConstant);
  return weighted + (hasIntercept ? 1 : 0) >= 2 && columnsIn(node).size() >= 2;
}

Remedy assessing(std::string_view equation, const std::optional<std::string>& outcome) {
  Remedy remedy{"Assess it as a published equation",
                {{"formula", {}}, {"equation", std::string(equation)}}};
  if (outcome) remedy.options.emplace_back("outcome", *outcome);
  return remedy;
}

std::optional<std::string> columnNamed(std::string_view left, const FormulaColumns& columns) {
  try {
    const Expression node = parseValue({left, Usage::condition}, 0, left.size());
    if (node.kind == Kind::name) return columns.headingOf(node.text);
  } catch (const Refusal&) {
    // It names the result, as logit(p) does.
  }
  return std::nullopt;
}

}  // namespace

void refuseIfEquation(std::string_view text, const FormulaColumns& columns) {
  const std::size_t tilde = text.find('~');
  const std::size_t from = tilde == std::string_view::npos ? 0 : tilde + 1;
  const std::string_view right = trimmed(text.substr(from));
  Expression value;
  try {
    value = parseEquation(right, columns).value;
  } catch (const Refusal&) {
    return;
  }
  // Such as 1 / (1 + exp(…)).
  const bool wrapsSum =
      !isSum(value) && (from == 0 || (value.kind == Kind::chain && isConstant(value.operands[0])));
  if (!hasCoefficient(value) && !(wrapsSum && anyNode(value, hasCoefficient))) return;
  refuseIn(
      {text}, static_cast<std::size_t>(right.data() - text.data()),
      "it has coefficients typed in, but a formula's are fitted to these rows. To test a "
      "published model as it stands, give it as an equation. To fit a model, name the "
      "predictors alone, with any arithmetic on one of them inside I(…).",
      {assessing(right, from == 0 ? std::nullopt : columnNamed(text.substr(0, tilde), columns))});
}

std::optional<Note> refittedNote(const Formula& formula) {
  for (const Expression& variable : formula.variables) {
    if (!anyNode(variable, isWeightedSum)) continue;
    const Expression* sum = &variable;
    while (!isWeightedSum(*sum)) {
      sum = &*std::find_if(sum->operands.begin(), sum->operands.end(),
                           [](const Expression& part) { return anyNode(part, isWeightedSum); });
    }
    // Arithmetic around the sum, such as the logistic function, is part of the equation.
    const bool isArithmetic =
        unwrapped(variable).kind == Kind::chain || unwrapped(variable).kind == Kind::unary;
    return Note{"refitted-equation",
                "The term " + inQuotes(labelOf(variable)) +
                    " looks like a published equation. In a formula it gets a new intercept and "
                    "slope from these rows, which hides risks that are too high, too low or too "
                    "extreme. This report is on the refitted model, not on the equation.",
                {assessing(writtenOut(isArithmetic ? unwrapped(variable) : *sum),
                           formula.workedOutcome ? std::nullopt : formula.outcome)}};
  }
  return std::nullopt;
}

}  // namespace lackfit
