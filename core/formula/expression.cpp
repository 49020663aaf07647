#include "formula/expression.hpp"

#include <array>
#include <cmath>

#include "base/wording.hpp"
#include "formula/tokens.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

// A label has no replacements.
std::string textOf(const Expression& node, const Replacements* replacements) {
  if (replacements != nullptr && replacements->contains(&node)) return replacements->at(&node);
  if (node.kind == Kind::text) return writtenText(node.text);
  if (node.kind == Kind::name) {
    const Usage usage = replacements != nullptr ? Usage::equation : Usage::formula;
    return isPlainName(node.text, usage) ? node.text : enclosed(node.text, '`');
  }
  std::string inner;
  for (const Expression& operand : node.operands) {
    const std::string& lead = operand.lead;
    if (node.kind == Kind::call) {
      if (!inner.empty()) inner += ", ";
      if (!lead.empty()) inner += textOf({.kind = Kind::name, .text = lead}, replacements) + " = ";
    } else if (!lead.empty()) {
      inner += lead == "^" || lead == ":" || lead == "/" ? lead : " " + lead + " ";
    }
    inner += textOf(operand, replacements);
  }
  const bool isBracketed = node.kind == Kind::call || node.kind == Kind::parentheses;
  return node.text + (isBracketed ? "(" + inner + ")" : inner);
}

}  // namespace

bool isHeading(Source source, std::string_view name) {
  return anyOf(source.headings,
               [key = folded(name)](const std::string& heading) { return folded(heading) == key; });
}

bool anyNode(const Expression& expression, bool (*test)(const Expression&)) {
  const auto passes = [test](const Expression& operand) { return anyNode(operand, test); };
  return test(expression) || anyOf(expression.operands, passes);
}

const Expression& unwrapped(const Expression& expression) {
  const bool wraps = expression.kind == Kind::parentheses ||
                     (expression.kind == Kind::call && expression.text == "I");
  return wraps && expression.operands.size() == 1 ? unwrapped(expression.operands[0]) : expression;
}

std::string labelOf(const Expression& expression) { return textOf(expression, nullptr); }

std::string writtenOut(const Expression& expression, const Replacements& replacements) {
  return textOf(expression, &replacements);
}

std::string writtenName(const std::string& heading) {
  return writtenOut({.kind = Kind::name, .text = heading});
}

std::string writtenText(const std::string& text) { return enclosed(text, '"'); }

std::string writtenNumber(double value) {
  const std::string size = std::isinf(value) ? "Inf" : numberText(std::abs(value));
  return value < 0 ? "(-" + size + ")" : size;
}

std::string writtenList(const std::vector<double>& numbers) {
  const std::string text = joined(eachOf(numbers, writtenNumber), ", ");
  return numbers.size() == 1 ? text : "c(" + text + ")";
}

std::string writtenPower(const std::string& text, std::size_t power) {
  return power == 1 ? text : text + "^" + std::to_string(power);
}

std::string writtenLess(const std::string& text, double number) {
  return number == 0 ? text : text + (number < 0 ? " + " : " - ") + writtenNumber(std::abs(number));
}

std::string writtenExcess(const std::string& text, double number) {
  return "pmax(" + writtenLess(text, number) + ", 0)";
}

RefusalDetail faultIn(Source source, std::size_t position, const std::string& message) {
  constexpr std::array<const char*, 4> nouns{"formula", "equation", "condition", "expression"};
  const std::string noun = nouns.at(static_cast<std::size_t>(source.usage));
  const std::string_view before = source.text.substr(0, position);
  const auto characters = countIf(before, [](char byte) { return (byte & 0xC0) != 0x80; });
  return {.code = noun,
          .message = "In the " + noun + ", at character " + std::to_string(characters + 1) + ": " +
                     message,
          .formula = std::string(source.text),
          .position = characters};
}

void refuseIn(Source source, std::size_t position, const std::string& message,
              std::vector<Remedy> remedies) {
  RefusalDetail detail = faultIn(source, position, message);
  detail.remedies = std::move(remedies);
  throw Refusal(std::move(detail));
}

void refuseFormula(std::string_view formula, std::size_t position, const std::string& message) {
  refuseIn({formula}, position, message);
}

}  // namespace lackfit
