#include "formula/evaluate.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "sample/outcomes.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

struct Function {
  std::string_view name;
  double (*of)(double);
};

constexpr std::array<Function, 8> functions{{
    {"I", [](double x) { return x; }},
    {"log", [](double x) { return std::log(x); }},
    {"log2", [](double x) { return std::log2(x); }},
    {"log10", [](double x) { return std::log10(x); }},
    {"log1p", [](double x) { return std::log1p(x); }},
    {"sqrt", [](double x) { return std::sqrt(x); }},
    {"exp", [](double x) { return std::exp(x); }},
    {"abs", [](double x) { return std::abs(x); }},
}};

constexpr double truth(bool holds) { return holds ? 1 : 0; }

struct Operator {
  std::string_view symbol;
  double (*of)(double, double);
};

constexpr std::array<Operator, 13> operators{{
    {"+", [](double a, double b) { return a + b; }},
    {"-", [](double a, double b) { return a - b; }},
    {"*", [](double a, double b) { return a * b; }},
    {"/", [](double a, double b) { return a / b; }},
    {"^", [](double a, double b) { return b == 2 ? a * a : std::pow(a, b); }},
    {"==", [](double a, double b) { return truth(a == b); }},
    {"!=", [](double a, double b) { return truth(a != b); }},
    {"<", [](double a, double b) { return truth(a < b); }},
    {"<=", [](double a, double b) { return truth(a <= b); }},
    {">", [](double a, double b) { return truth(a > b); }},
    {">=", [](double a, double b) { return truth(a >= b); }},
    {"&", [](double a, double b) { return truth(a != 0 && b != 0); }},
    {"|", [](double a, double b) { return truth(a != 0 || b != 0); }},
}};

bool isLogical(const Expression& node) {
  if (node.kind == Kind::unary) return node.text == "!";
  return node.kind == Kind::chain &&
         node.operands[1].lead.find_first_of("=<>&|") != std::string::npos;
}

bool isFactorCall(const Expression& node) {
  return node.kind == Kind::call && (node.text == "factor" || node.text == "as.factor");
}

bool isTruthFactor(const Factor& factor) {
  return std::all_of(factor.levels.begin(), factor.levels.end(), [](const std::string& level) {
    return level == "TRUE" || level == "FALSE" || level == "True" || level == "False" ||
           level == "true" || level == "false";
  });
}

std::shared_ptr<const Factor> factorOf(const std::vector<double>& values, bool logical) {
  std::map<double, std::uint32_t> codes;
  for (const double value : values) {
    codes.emplace(value, 0);
    // Enough for the limit on parameters to refuse it.
    if (codes.size() > limits::parameters + 1) return nullptr;
  }
  Factor factor;
  for (auto& [value, code] : codes) {
    code = static_cast<std::uint32_t>(factor.levels.size());
    factor.levels.push_back(logical ? (value != 0 ? "TRUE" : "FALSE") : figure(value, 15));
  }
  factor.codes.reserve(values.size());
  for (const double value : values) factor.codes.push_back(codes[value]);
  return std::make_shared<const Factor>(std::move(factor));
}

}  // namespace

const Variable& Evaluator::column(const Expression& name) const {
  for (const Variable& predictor : dataset_.predictors) {
    if (predictor.name == name.text) return predictor;
  }
  refuse(name, "there is no column " + inQuotes(name.text) + ".");
}

const Expression& Evaluator::onlyArgument(const Expression& call) const {
  if (call.operands.size() != 1) refuse(call, call.text + " takes one argument here.");
  return call.operands[0];
}

Variable Evaluator::variable(const Expression& node) const {
  if (node.kind == Kind::name) return column(node);
  if (node.kind == Kind::parentheses || (node.kind == Kind::call && node.text == "I")) {
    return variable(onlyArgument(node));
  }
  if (isLogical(node)) return {.factor = factorOf(*numbers(node), true)};
  if (!isFactorCall(node)) return {.numbers = numbers(node)};
  Variable inner = variable(onlyArgument(node));
  if (!inner.factor) inner.factor = factorOf(*inner.numbers, false);
  if (!inner.factor) {
    refuse(node, labelOf(node) + " has over " + counted(limits::parameters, "level") +
                     ", and the limit is " + counted(limits::parameters, "parameter") +
                     ". Use the numbers as they are, or merge levels.");
  }
  return {.factor = inner.factor};
}

Numbers Evaluator::numbers(const Expression& node) const {
  if (node.kind == Kind::name && column(node).numbers) return column(node).numbers;
  std::vector<double> values = valuesOf(node);
  checkRows(node, values, false);
  return shared(std::move(values));
}

void Evaluator::checkRows(const Expression& node, const std::vector<double>& values,
                          bool allowInfinite) const {
  const auto bad = std::find_if(values.begin(), values.end(), [&](double value) {
    return allowInfinite ? std::isnan(value) : !std::isfinite(value);
  });
  if (bad == values.end()) return;
  const std::uint64_t line = dataset_.lineOf(static_cast<std::size_t>(bad - values.begin()));
  try {
    refuse(node, labelOf(node) + " is " + (std::isnan(*bad) ? "undefined" : "infinite") +
                     " on line " + std::to_string(line) +
                     ". Correct that row, or use a transformation that suits every value.");
  } catch (const Refusal& refusal) {
    RefusalDetail detail = refusal.detail();
    detail.line = line;
    throw Refusal(std::move(detail));
  }
}

std::vector<double> Evaluator::valuesOf(const Expression& node) const {
  std::vector<double> values;
  switch (node.kind) {
    case Kind::number:
      values.assign(dataset_.rows, node.number);
      return values;
    case Kind::name: {
      const Variable& read = column(node);
      if (read.numbers) return *read.numbers;
      if (!isTruthFactor(*read.factor)) {
        refuse(node, "the column " + inQuotes(node.text) + " holds text, such as " +
                         inQuotes(read.factor->levels.back()) + ", where numbers are needed.");
      }
      for (const std::uint32_t code : read.factor->codes) {
        values.push_back(truth(read.factor->levels[code].size() == 4));
      }
      return values;
    }
    case Kind::parentheses:
      return valuesOf(node.operands[0]);
    case Kind::unary:
      values = valuesOf(node.operands[0]);
      for (double& value : values) {
        value = node.text == "!" ? truth(value == 0) : (node.text == "-" ? -value : value);
      }
      return values;
    case Kind::call:
      return valuesOfCall(node);
    case Kind::chain:
      return valuesOfChain(node);
    default:
      refuse(node, labelOf(node) + " cannot stand where numbers are needed.");
  }
}

std::vector<double> Evaluator::valuesOfCall(const Expression& call) const {
  const auto* function =
      std::find_if(functions.begin(), functions.end(),
                   [&](const Function& known) { return known.name == call.text; });
  if (function == functions.end()) {
    const bool isTerm =
        isFactorCall(call) || call.text == "poly" || call.text == "rcs" || call.text == "offset";
    refuse(call,
           isTerm ? call.text + " makes a term of its own, and cannot stand inside a calculation."
                  : "there is no function " + inQuotes(call.text) +
                        ". These are known: factor, I, log, log2, log10, log1p, sqrt, exp, abs, "
                        "poly, rcs and offset.");
  }
  std::vector<double> values = valuesOf(onlyArgument(call));
  for (double& value : values) value = function->of(value);
  checkRows(call, values, true);
  return values;
}

std::vector<double> Evaluator::valuesOfChain(const Expression& chain) const {
  const auto isText = [](const Expression& operand) { return operand.kind == Kind::text; };
  if (std::any_of(chain.operands.begin(), chain.operands.end(), isText)) return matchesOf(chain);
  if (chain.operands.size() > 2 &&
      chain.operands[1].lead.find_first_of("=<>") != std::string::npos) {
    refuse(chain.operands[2],
           "comparisons cannot be chained. Join them with &, as in x > 1 & x < 5.");
  }
  std::vector<double> values = valuesOf(chain.operands[0]);
  for (std::size_t i = 1; i < chain.operands.size(); ++i) {
    const Expression& operand = chain.operands[i];
    const auto* operation =
        std::find_if(operators.begin(), operators.end(),
                     [&](const Operator& known) { return known.symbol == operand.lead; });
    if (operation == operators.end()) {
      refuse(operand,
             inQuotes(operand.lead) + " cannot stand inside a calculation. To multiply, use *.");
    }
    const std::vector<double> right = valuesOf(operand);
    for (std::size_t row = 0; row < values.size(); ++row) {
      values[row] = operation->of(values[row], right[row]);
    }
  }
  checkRows(chain, values, true);
  return values;
}

std::vector<double> Evaluator::matchesOf(const Expression& comparison) const {
  const std::string& symbol = comparison.operands[1].lead;
  if (comparison.operands.size() != 2 || (symbol != "==" && symbol != "!=")) {
    refuse(comparison, "text in quotation marks can only be compared with a column, by == or !=.");
  }
  const std::size_t textSide = comparison.operands[1].kind == Kind::text ? 1 : 0;
  const Expression& text = comparison.operands[textSide];
  const Variable compared = variable(comparison.operands[1 - textSide]);
  const auto factor = compared.factor ? compared.factor : factorOf(*compared.numbers, false);
  if (!factor) refuse(text, "numbers are compared with a number, without quotation marks.");
  const auto level = std::find(factor->levels.begin(), factor->levels.end(), text.text);
  if (level == factor->levels.end()) {
    refuse(text, "no row has the value " + inQuotes(text.text) + ". The values are " +
                     listed(factor->levels) + ".");
  }
  const auto wanted = static_cast<std::uint32_t>(level - factor->levels.begin());
  std::vector<double> values;
  values.reserve(dataset_.rows);
  for (const std::uint32_t code : factor->codes) {
    values.push_back(truth((code == wanted) == (symbol == "==")));
  }
  return values;
}

}  // namespace lackfit
