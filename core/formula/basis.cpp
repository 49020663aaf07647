#include "formula/basis.hpp"

#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "numeric/kernels.hpp"

namespace lackfit {
namespace {

// What a factor's levels are the values of.
const Expression& subjectOf(const Expression& variable, const Evaluator& evaluator) {
  const Expression& node = unwrapped(variable);
  if (!hasTrait(node, declaresFactor)) return node;
  const Call call(node, functionOf(node)->parameters, evaluator);
  return call.has("labels") || call.has("levels") ? node : subjectOf(call["x"], evaluator);
}

WrittenSum writtenLevel(const std::string& subject, bool isLogical, const Factor& factor,
                        std::size_t level) {
  const std::string& label = factor.levels[level];
  if (isLogical) return label == "TRUE" ? WrittenSum{{1, subject}} : WrittenSum{{}, {-1, subject}};
  const bool isNumber = !factor.values.empty() && label == figure(factor.values[level], 15);
  return {{1, "(" + subject + " == " +
                  (isNumber ? writtenNumber(factor.values[level]) : writtenText(label)) + ")"}};
}

}  // namespace

Basis indicatorOf(const Factor& factor, std::uint32_t level) {
  const auto indicator = [level](std::uint32_t code) { return code == level ? 1.0 : 0.0; };
  return {.names = {factor.levels[level]}, .numbers = shared(eachOf(factor.codes, indicator))};
}

Basis indicatorBasis(std::shared_ptr<const Factor> factor) {
  std::vector<std::string> names = factor->levels;
  return {.names = std::move(names), .factor = std::move(factor)};
}

Basis splineBasis(const std::string& label, Numbers x, const RestrictedSpline& spline) {
  Basis basis{.numbers = std::move(x)};
  for (std::size_t primes = 0; primes <= spline.curvedTerms(); ++primes)
    basis.names.push_back(label + std::string(primes, '\''));
  basis.transform = [spline](std::size_t column, StripView numbers, Strip& values) {
    spline.curvedTerm(column - 1, numbers, values);
  };
  return basis;
}

std::vector<std::string> numberedNames(const std::string& label, int count) {
  std::vector<std::string> names;
  for (int k = 1; k <= count; ++k) names.push_back(count == 1 ? label : label + std::to_string(k));
  return names;
}

Basis powerBasis(const std::string& label, Numbers x, int degree) {
  const auto transform = [](std::size_t column, StripView numbers, Strip& values) {
    raise(numbers, column + 1, values);
  };
  return {.names = numberedNames(label, degree), .numbers = std::move(x), .transform = transform};
}

Basis basisOf(const Expression& variable, const Evaluator& evaluator) {
  if (const Function* function = functionOf(variable);
      function != nullptr && function->basis != nullptr) {
    return function->basis(Call(variable, function->parameters, evaluator));
  }
  const Value value = evaluator.value(variable);
  const Variable values = evaluator.variableOf(value, variable);
  const std::string label = labelOf(variable);
  if (values.numbers) {
    return {.names = {label},
            .numbers = values.numbers,
            .written = [text = evaluator.written(variable)](std::size_t) {
              return WrittenSum{{1, text}};
            }};
  }
  Basis basis{.factor = values.factor};
  for (const std::string& level : values.factor->levels) basis.names.push_back(label + level);
  basis.written =
      [subject = evaluator.written(subjectOf(variable, evaluator)),
       isLogical = value.type == Value::Type::logical,
       levels = Factor{values.factor->levels, {}, values.factor->values}](std::size_t level) {
        return writtenLevel(subject, isLogical, levels, level);
      };
  return basis;
}

StripView columnAt(const Basis& basis, std::size_t column, RowRange range, Strip& room) {
  StripView values = room;
  if (basis.factor) {
    indicate(std::span(basis.factor->codes).subspan(range.first, range.count),
             static_cast<std::uint32_t>(column), room);
  } else {
    values = viewStrip(*basis.numbers, range, room);
  }
  // A real row's value, unlike 0, cannot overflow in what follows.
  for (std::size_t row = range.count; row < tileRows; ++row) room[row] = room[0];
  if (isPlain(basis, column)) return values;
  basis.transform(column, values, room);
  return room;
}

}  // namespace lackfit
