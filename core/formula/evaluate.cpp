#include "formula/evaluate.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "sample/timeline.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;
using Type = Value::Type;

// Empty unless every level is a yes or a no.
std::vector<double> truthsOf(const Factor& factor) {
  std::vector<double> readings;
  for (const std::string& level : factor.levels) {
    if (!isAmong(folded(level), "true yes false no")) return {};
    readings.push_back(isAmong(folded(level), "true yes") ? 1 : 0);
  }
  return readings;
}

bool lacksFiniteValue(const Value& value, std::size_t row) {
  if (!value.numbers) return isMissingAt(value, row);
  return (value.perRow || sizeOf(value) == 1) &&
         !std::isfinite((*value.numbers)[value.perRow ? row : 0]);
}

}  // namespace

Value Evaluator::column(const Expression& name) const {
  for (const auto* variables : {&dataset_.predictors, &dataset_.incomplete}) {
    for (const Variable& known : *variables) {
      if (known.name != name.text) continue;
      if (known.factor) return {Type::text, true, nullptr, known.factor};
      return {known.isDate ? Type::date : Type::number, true, known.numbers};
    }
  }
  refuse(name, "there is no column " + inQuotes(name.text) + ".");
}

Value Evaluator::value(const Expression& node) const {
  switch (node.kind) {
    case Kind::number:
      return constantsOf({node.number});
    case Kind::truth:
      return constantsOf({node.number}, Type::logical);
    case Kind::text:
      return factorValue({{node.text}, {0}}, false, Type::text);
    case Kind::name:
      return column(node);
    case Kind::parentheses:
      return value(node.operands[0]);
    case Kind::unary:
      return valueOfUnary(node, *this);
    case Kind::chain:
      return valueOfChain(node, *this);
    case Kind::call:
      return valueOfCall(node, *this);
    default:
      refuse(node, "a dot cannot stand inside a calculation.");
  }
}

Value Evaluator::asNumbers(const Value& value, const Expression& node) const {
  if (value.numbers) return value;
  const Factor& factor = *value.factor;
  if (!factor.values.empty() && unwrapped(node).kind == Kind::name)
    coded_[unwrapped(node).text] = value.factor;
  if (!factor.values.empty() || factor.levels.empty()) return numbersByLevel(value, factor.values);
  const auto lineOf = [&](std::size_t level) {
    const std::size_t row = placeIn(factor.codes, level);
    if (!value.perRow || row == factor.codes.size())
      refuse(node, inQuotes(factor.levels[level]) + " is no date.");
    return dataset_.lineOf(row);
  };
  for (const Type type : {Type::logical, Type::date}) {
    const std::vector<double> readings =
        type == Type::date
            ? daysOfTexts(factor.levels, unwrapped(node).text, dataset_.roles.dateOrder, lineOf)
            : truthsOf(factor);
    if (readings.empty()) continue;
    Value numbers = numbersByLevel(value, readings);
    numbers.type = type;
    return numbers;
  }
  if (!value.perRow) refuse(node, labelOf(node) + " cannot stand where numbers are needed.");
  const Expression& own = unwrapped(node);
  const std::string& example = factor.levels.back();
  refuse(own, (own.kind == Kind::name ? "the column " + inQuotes(own.text) : labelOf(own)) +
                  " holds text, such as " + inQuotes(example) +
                  ", where numbers are needed. For 1 at that value and 0 elsewhere, write (" +
                  labelOf(own) + " == " + inQuotes(example) + ").");
}

std::vector<Note> Evaluator::codeNotes() const {
  std::vector<Note> notes;
  for (const auto& [name, factor] : coded_) {
    std::vector<std::string> codes;
    bool isPlain = true;
    for (std::size_t level = 0; level < factor->levels.size(); ++level) {
      const std::string& label = factor->levels[level];
      const std::string code = numberText(factor->values[level]);
      isPlain =
          isPlain && (label == code || (isAmong(code, "0 1") && truthOf(label) == truthOf(code)));
      codes.push_back(inQuotes(label) + " = " + code);
    }
    if (isPlain) continue;
    notes.push_back(noteOf(Bearing::caveat, "coded-column",
                           "Column " + inQuotes(name) +
                               " was used by its codes: " + listed(codes, 20) +
                               ". Check that these are the numbers that are meant."));
  }
  return notes;
}

Value Evaluator::asFactor(const Value& value, const Expression& node) const {
  if (value.factor) return value;
  std::map<double, std::uint32_t> codes;
  for (const double number : *value.numbers) {
    // Adding 0 turns −0 into 0.
    if (!std::isnan(number)) codes.try_emplace(number + 0.0, 0);
    if (codes.size() <= limits::parameters + 1 || usage() != Usage::formula) continue;
    refuse(node, labelOf(node) + " has over " + counted(limits::parameters, "level") +
                     ", and the limit is " + counted(limits::parameters, "parameter") +
                     ". Use the numbers as they are, or merge levels.");
  }
  Factor factor;
  for (auto& [number, code] : codes) {
    code = static_cast<std::uint32_t>(factor.levels.size());
    factor.levels.push_back(value.type != Type::logical ? figure(number, 15)
                                                        : (number != 0 ? "TRUE" : "FALSE"));
    factor.values.push_back(number);
  }
  factor.codes =
      eachOf(*value.numbers, [&](double x) { return std::isnan(x) ? noLevel : codes[x]; });
  return factorValue(std::move(factor), value.perRow);
}

Value Evaluator::perRow(const Value& value, const Expression& node) const {
  if (value.perRow) return value;
  if (sizeOf(value) != 1)
    refuse(node, "a list cannot stand here. To ask whether a value is in it, use %in%.");
  if (value.numbers)
    return {value.type, true, shared(std::vector<double>(dataset_.rows, value.numbers->front()))};
  Factor factor = *value.factor;
  factor.codes.assign(dataset_.rows, value.factor->codes[0]);
  return factorValue(std::move(factor), true, value.type);
}

Value Evaluator::completeRows(const Value& value, const Expression& node) const {
  Value rows = perRow(value, node);
  // The dataset has only levels that occur, and finite numbers.
  if (node.kind == Kind::name) return rows;
  for (std::size_t row = 0; row < dataset_.rows; ++row)
    if (lacksFiniteValue(rows, row)) refuseRow(node, row);
  if (rows.factor) rows.factor = shared(withoutEmptyLevels(*rows.factor));
  return rows;
}

Variable Evaluator::variableOf(const Value& value, const Expression& node) const {
  const Value rows = completeRows(value, node);
  if (rows.type == Type::logical) return {.factor = asFactor(rows, node).factor};
  return {.numbers = rows.numbers, .factor = rows.factor};
}

void Evaluator::refuseRow(const Expression& node, std::size_t row) const {
  for (const Expression& operand : node.operands) {
    const bool isWorkedOut = !operand.operands.empty() && unwrapped(operand).kind != Kind::name;
    if (!isWorkedOut) continue;
    if (const Value part = value(operand); part.perRow && lacksFiniteValue(part, row))
      refuseRow(operand, row);
  }
  const Value own = perRow(value(node), node);
  const bool isInfinite = own.numbers && std::isinf((*own.numbers)[row]);
  const std::uint64_t line = dataset_.lineOf(row);
  RefusalDetail detail =
      faultIn(source_, node.position,
              labelOf(node) + " is " + (isInfinite ? "infinite" : "undefined") + " on line " +
                  std::to_string(line) +
                  ". Correct that row, or use a transformation that suits every value.");
  detail.line = line;
  throw Refusal(std::move(detail));
}

std::vector<double> Evaluator::summary(const Expression& call,
                                       const std::function<std::vector<double>()>& take) const {
  const std::string label = labelOf(call);
  if (!summaries_.contains(label)) summaries_.emplace(label, take());
  return summaries_.at(label);
}

std::string Evaluator::written(const Expression& node) const {
  const Expression& own = fixed_.contains(&node) ? node : unwrapped(node);
  const std::string text = writtenOut(own, fixed_);
  return own.kind == Kind::chain || own.kind == Kind::unary ? "(" + text + ")" : text;
}

}  // namespace lackfit
