// Any text, as a formula, an equation, a condition or a score's risks, must give a result or a
// refusal that points inside it. What a formula's columns are written as must read back.

#include "formula/formula.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "formula/basis.hpp"
#include "formula/parse_equation.hpp"
#include "sample/score.hpp"

namespace lackfit {
namespace {

const FormulaColumns columns{.headingOf = [](const std::string& name) { return name; },
                             .free = {"y", "a", "b", "c", "long name"}};

Variable textColumn(const std::string& name, Factor factor) {
  return {.name = name, .factor = std::make_shared<const Factor>(std::move(factor))};
}

Dataset smallDataset() {
  Dataset dataset{.rows = 6, .n = 6, .lineOf = [](std::size_t row) { return row + 2; }};
  dataset.predictors = {{"a", shared({-1, 0, 0.5, 2, 7, 7})},
                        {"b", shared({1, 2, 3, 1, 2, 3})},
                        textColumn("c", {{"no", "x", "yes"}, {0, 1, 2, 2, 1, 0}}),
                        textColumn("long name", {{"low", "high"}, {0, 1, 0, 1, 0, 1}, {1, 5}})};
  dataset.incomplete = {{"m", shared({1, missingCell(), 3, 4, missingCell(), 0})}};
  return dataset;
}

// The rows that lack m would have been left out.
bool needsIncomplete(const Expression& expression) {
  const std::vector<PredictorRole> roles = columnsIn(expression);
  return std::any_of(roles.begin(), roles.end(),
                     [](const PredictorRole& role) { return role.column == "m" && !role.mayLack; });
}

void checkReadsBack(const Basis& basis) {
  for (const Addend& addend : basis.written(basis.names.size() - 1)) {
    try {
      if (!addend.text.empty()) parseEquation(addend.text);
    } catch (const Refusal& refusal) {
      if (refusal.detail().message.find("nested too deeply") == std::string::npos) std::abort();
    }
  }
}

void tryFormula(std::string_view text) {
  const Formula formula = parseFormula(text, columns);
  for (const Term& term : formula.terms) {
    const bool rises =
        std::adjacent_find(term.begin(), term.end(), std::greater_equal<>()) == term.end();
    if (term.empty() || !rises || term.back() >= formula.variables.size()) std::abort();
  }
  std::vector<PredictorRole> predictors;
  addPredictors(formula, predictors);
  const Dataset dataset = smallDataset();
  const Evaluator evaluator(text, dataset);
  for (const Expression& variable : formula.variables) {
    if (needsIncomplete(variable)) continue;
    const Basis basis = basisOf(variable, evaluator);
    Strip room;
    columnAt(basis, basis.names.size() - 1, {0, dataset.rows}, room);
    checkReadsBack(basis);
  }
}

void evaluate(Expression value, Source source) {
  resolveNames(value, source, columns);
  const Dataset dataset = smallDataset();
  Evaluator(source.text, dataset, source.usage).numbers(value);
}

void tryEquation(std::string_view text) {
  evaluate(parseEquation(text).value, {text, Usage::equation});
}

void tryCondition(std::string_view text) {
  const Source source{text, Usage::condition};
  evaluate(parseValue(source, 0, text.size()), source);
}

void tryRisks(std::string_view text) {
  for (const Risk& risk : parseRisks(std::string(text), std::nullopt)) {
    if (!(risk.probability >= 0 && risk.probability <= 1)) std::abort();
  }
}

}  // namespace
}  // namespace lackfit

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lackfit;
  for (const auto attempt : {tryFormula, tryEquation, tryCondition, tryRisks}) {
    try {
      attempt({reinterpret_cast<const char*>(data), size});
    } catch (const Refusal& refusal) {
      if (refusal.detail().message.empty() || refusal.detail().position > size) std::abort();
    }
  }
  return 0;
}
