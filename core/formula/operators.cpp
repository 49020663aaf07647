#include "base/wording.hpp"
#include "formula/evaluate.hpp"
#include "table/number.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;
using Type = Value::Type;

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
    {"%%", [](double a, double b) { return a - std::floor(a / b) * b; }},
    {"%/%", [](double a, double b) { return std::floor(a / b); }},
    {"==", [](double a, double b) { return truth(a == b); }},
    {"!=", [](double a, double b) { return truth(a != b); }},
    {"<", [](double a, double b) { return truth(a < b); }},
    {"<=", [](double a, double b) { return truth(a <= b); }},
    {">", [](double a, double b) { return truth(a > b); }},
    {">=", [](double a, double b) { return truth(a >= b); }},
}};

auto operationOf(const std::string& symbol) {
  return std::find_if(operators.begin(), operators.end(),
                      [&](const Operator& known) { return known.symbol == symbol; })
      ->of;
}

bool compares(const std::string& symbol) {
  return symbol.find_first_of("=<>") != std::string::npos;
}

Value logical(Value value) {
  value.type = Type::logical;
  return value;
}

struct Operand {
  Value value;
  const Expression& node;
};

// Text that is compared with numbers must spell numbers, or dates.
Value spelledNumbers(const Operand& constants, const Evaluator& evaluator) {
  const Value& value = constants.value;
  if (value.factor && !value.perRow) {
    const std::vector<double> numbers = numbersSpelledBy(value.factor->levels);
    if (!numbers.empty()) return numbersByLevel(value, numbers);
  }
  return evaluator.asNumbers(value, constants.node);
}

// Turns both into numbers that compare as they should.
void align(Operand& subject, Operand& other, bool byOrder, const Evaluator& evaluator) {
  const Value& own = subject.value;
  if (own.factor && other.value.factor && other.value.perRow && !byOrder) {
    std::vector<double> codes;
    for (const std::string& level : other.value.factor->levels) {
      const std::optional<std::size_t> code = levelOf(*own.factor, level);
      codes.push_back(code ? static_cast<double>(*code) : -1);
    }
    other.value = numbersByLevel(other.value, codes);
    subject.value = codesOf(own);
    return;
  }
  if (own.factor && !other.value.perRow) {
    const bool isLabelled = !own.factor->values.empty();
    const bool namesLevels = other.value.factor
                                 ? !byOrder || isLabelled || own.type == Type::factor
                                 : !byOrder && !isLabelled && other.value.type == Type::number;
    if (namesLevels) {
      const std::vector<double> levels =
          levelsNamed(*own.factor, other.value, other.node, evaluator);
      if (byOrder && levels[0] < 0)
        evaluator.refuse(other.node, noSuchValue(*own.factor, other.node.text));
      other.value = constantsOf(levels);
      subject.value = codesOf(own);
      return;
    }
  }
  subject.value = evaluator.asNumbers(own, subject.node);
  other.value = spelledNumbers(other, evaluator);

  if (other.value.perRow || (own.type == Type::date) == (other.value.type == Type::date)) return;
  evaluator.refuse(other.node, own.type == Type::date
                                   ? "a date goes in quotation marks, as in \"2020-01-31\"."
                                   : labelOf(subject.node) + " holds numbers, not dates.");
}

Value compared(const Expression& chain, const Evaluator& evaluator) {
  if (chain.operands.size() > 2) {
    evaluator.refuse(chain.operands[2],
                     "comparisons cannot be chained. Join them with &, as in x > 1 & x < 5.");
  }
  const std::string& symbol = chain.operands[1].lead;
  Operand left{evaluator.value(chain.operands[0]), chain.operands[0]};
  Operand right{evaluator.value(chain.operands[1]), chain.operands[1]};
  if (!right.value.perRow && isMissingAt(right.value, 0))
    evaluator.refuse(right.node, "nothing can be compared with a missing value. Use is.na().");
  const bool isTurned = right.value.perRow && !left.value.perRow;
  align(isTurned ? right : left, isTurned ? left : right,
        symbol != "==" && symbol != "!=", evaluator);
  return logical(paired(left.value, right.value, operationOf(symbol), right.node, evaluator));
}

// As in R, a missing value is in no list but one that has NA.
Value membership(Operand subject, Operand list, const Evaluator& evaluator) {
  if (list.value.perRow) evaluator.refuse(list.node, "%in% takes a list, as in c(1, 2).");
  align(subject, list, false, evaluator);
  std::vector<double> numbers = *subject.value.numbers;
  for (double& number : numbers) {
    const auto matches = [&](double item) {
      return item == number || (isMissing(item) && isMissing(number));
    };
    if (isWord(number)) continue;
    number = truth(anyOf(*list.value.numbers, matches));
  }
  return {Type::logical, subject.value.perRow, shared(std::move(numbers))};
}

// One side can settle it, though the other is missing.
Value joined(const Value& left, const Value& right, bool settling) {
  std::vector<double> numbers = *left.numbers;
  for (std::size_t row = 0; row < numbers.size(); ++row) {
    const double a = numbers[row];
    const double b = (*right.numbers)[row];
    if ((!std::isnan(a) && (a != 0) == settling) || (!std::isnan(b) && (b != 0) == settling)) {
      numbers[row] = truth(settling);
    } else if (!std::isnan(a)) {
      numbers[row] = std::isnan(b) ? b : truth(!settling);
    }
  }
  return {Type::logical, true, shared(std::move(numbers))};
}

}  // namespace

Value valueOfUnary(const Expression& node, const Evaluator& evaluator) {
  const Value operand = evaluator.numeric(node.operands[0]);
  if (node.text == "!") return logical(mapped(operand, [](double x) { return truth(x == 0); }));
  if (node.text == "-") return mapped(operand, [](double x) { return -x; });
  return {Type::number, operand.perRow, operand.numbers};
}

Value valueOfChain(const Expression& chain, const Evaluator& evaluator) {
  if (compares(chain.operands[1].lead)) return compared(chain, evaluator);
  const Expression& first = chain.operands[0];
  Value result = evaluator.value(first);
  for (std::size_t i = 1; i < chain.operands.size(); ++i) {
    const Expression& operand = chain.operands[i];
    const std::string& symbol = operand.lead;
    if (symbol == "%in%") {
      result = membership({result, first}, {evaluator.value(operand), operand}, evaluator);
      continue;
    }
    if (const Kind kind = operand.kind;
        (symbol == "&" || symbol == "|") && (kind == Kind::number || kind == Kind::text)) {
      evaluator.refuse(
          operand,
          "a value alone is no condition. For either of two values, write x %in% c(1, 2).");
    }
    const Value left = evaluator.asNumbers(result, first);
    const Value right = evaluator.numeric(operand);
    if (symbol == "&" || symbol == "|") {
      result =
          joined(evaluator.perRow(left, first), evaluator.perRow(right, operand), symbol == "|");
    } else if (symbol != ":") {
      result = paired(left, right, operationOf(symbol), operand, evaluator);
    } else if (left.perRow || right.perRow) {
      evaluator.refuse(operand, "\":\" cannot stand inside a calculation. To multiply, use *.");
    } else {
      const double from = left.numbers->front();
      const double to = right.numbers->front();
      result = sequenceOf(from, to, to < from ? -1 : 1, operand, evaluator);
    }
  }
  return result;
}

Value paired(const Value& left, const Value& right, double (*of)(double, double),
             const Expression& node, const Evaluator& evaluator) {
  const auto isList = [](const Value& value) { return !value.perRow && sizeOf(value) > 1; };
  if ((isList(left) && right.perRow) || (isList(right) && left.perRow) ||
      (isList(left) && isList(right) && sizeOf(left) != sizeOf(right))) {
    evaluator.refuse(node, "a list cannot stand here. To ask whether a value is in it, use %in%.");
  }
  return combined(left, right, of);
}

std::vector<double> levelsNamed(const Factor& factor, const Value& constants,
                                const Expression& node, const Evaluator& evaluator) {
  const Factor names = *evaluator.asFactor(constants, node).factor;
  // An equation's values are checked together, as it may name a level that these rows lack.
  const bool mayRefuse = evaluator.usage() != Usage::equation && !factor.levels.empty();
  std::vector<double> levels;
  std::optional<std::string> absent;
  for (const std::uint32_t code : names.codes) {
    if (code == noLevel) {
      levels.push_back(missingCell());
      continue;
    }
    const std::string& name = names.levels[code];
    const std::optional<std::size_t> level = levelOf(factor, name);
    levels.push_back(level ? static_cast<double>(*level) : -1);
    if (level) continue;
    if (mayRefuse && hasLookalike(factor, name)) evaluator.refuse(node, noSuchValue(factor, name));
    if (!absent) absent = name;
  }
  if (mayRefuse && absent && noneOf(levels, [](double level) { return level >= 0; }))
    evaluator.refuse(node, noSuchValue(factor, *absent));
  return levels;
}

Value sequenceOf(double from, double to, double step, const Expression& node,
                 const Evaluator& evaluator) {
  constexpr double mostSteps = 1000;
  const double steps = from == to ? 0 : (to - from) / step + 1e-10;
  if (!(steps >= 0 && steps <= mostSteps) || !std::isfinite(from))
    evaluator.refuse(node, "a sequence must reach its end within 1,000 steps.");
  std::vector<double> numbers{from};
  for (int k = 1; k <= steps; ++k)
    numbers.push_back(step > 0 ? std::min(to, from + k * step) : std::max(to, from + k * step));
  return constantsOf(std::move(numbers));
}

}  // namespace lackfit
