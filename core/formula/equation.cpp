#include "formula/equation.hpp"

#include <set>

#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "numeric/logistic.hpp"
#include "sample/guess.hpp"

namespace lackfit {
namespace {

[[noreturn]] void refuseRange(const Equation& equation, Scale scale, Extremes range) {
  refuseEquation(equation,
                 "its values run from " + figure(range.least) + " to " + figure(range.most) +
                     ", but " +
                     (scale == Scale::percent ? "a percentage lies between 0 and 100."
                                              : "a probability lies between 0 and 1."),
                 {readAs(scale == Scale::probability && isWithin(range, 100) ? Scale::percent
                                                                             : Scale::logit)});
}

// As where a power was pasted from a paper, and lost its height.
bool subtractsFromE(const Expression& node) {
  const auto isLost = [](const Expression& base, const Expression& next) {
    return base.kind == Expression::Kind::number && base.text == "e" && next.lead == "-";
  };
  return std::adjacent_find(node.operands.begin(), node.operands.end(), isLost) !=
         node.operands.end();
}

void checkForm(const Equation& equation, const Evaluator& evaluator, const Roles& roles) {
  const Expression& whole = equation.value;
  if (operatorOf(whole).find_first_of("=<>&|") != std::string::npos) {
    evaluator.refuse(whole.operands[1],
                     "each comparison needs parentheses of its own, as in 0.35 * (sex == \"M\").");
  }
  if (anyNode(whole, subtractsFromE))
    evaluator.refuse(whole, "a power of e needs a ^, as in e^(-z).");
  if (reads(whole, roles.outcome.value_or(""))) {
    evaluator.refuse(whole, "the outcome " + inQuotes(roles.outcome.value_or("")) +
                                " cannot also be a predictor.");
  }
}

// A wrong unit, or a slip of a decimal point, puts most rows at the very ends.
void noteExtremes(const std::vector<double>& logits, const std::string& name, Extremes range,
                  Dataset& dataset) {
  const auto extremes = countIf(logits, [](double logit) { return std::abs(logit) > 15; });
  if (2 * extremes <= logits.size()) return;
  dataset.notes.push_back(
      {"extreme-equation", name + " gives log-odds from " + figure(range.least) + " to " +
                               figure(range.most) +
                               ", so most of its risks are all but 0 or 1. Check each column's "
                               "unit and each coefficient against the paper."});
}

// Further arguments make min() go row by row, and give scale() its figures.
bool takesOwnSummary(const Expression& node) {
  const auto arguments =
      countIf(node.operands, [](const Expression& argument) { return argument.lead != "na.rm"; });
  return calls(node, "quantile") || (hasTrait(node, summarises) && arguments == 1);
}

void addUnits(const Expression& node, std::set<std::string>& units) {
  if (!node.unit.empty()) units.insert(inQuotes(node.text) + " in " + node.unit);
  for (const Expression& operand : node.operands) addUnits(operand, units);
}

void noteReading(const Equation& equation, const std::string& name, const Evaluator& evaluator,
                 std::vector<Note>& notes) {
  append(notes, evaluator.codeNotes());
  std::set<std::string> units;
  addUnits(equation.value, units);
  if (units.empty()) return;
  notes.push_back({"equation-units", name + " expects " + listed({units.begin(), units.end()}) +
                                         ". The file's values were used as they are."});
}

// No finite log-odds is a certainty, though a double would round it to one.
double riskAt(double logit) { return logistic(std::clamp(logit, -700.0, 36.0)); }

// Returns the scale that it was read on.
Scale addEquation(const Equation& equation, const std::string& name, std::optional<Scale> given,
                  const Table& table, Dataset& dataset) {
  const Evaluator evaluator(equation.text, dataset, Usage::equation);
  checkForm(equation, evaluator, dataset.roles);
  checkComparedValues(equation, name, table, evaluator, dataset);
  std::vector<double> values = *evaluator.numbers(equation.value);
  const auto [least, most] = std::minmax_element(values.begin(), values.end());
  const Extremes range{*least, *most};
  const Scale scale =
      given ? *given
            : chooseScale(equation, name, range, dataset.followUp.has_value(), dataset.notes);
  if (dataset.followUp && !given && scale == Scale::logit) {
    refuseEquation(
        equation,
        "it gives no risk by the horizon. A Cox model's index needs its baseline survival, as "
        "in 1 - 0.93^exp(index).",
        {readAs(Scale::logit)});
  }
  const double top = scale == Scale::percent ? 100 : 1;
  if (scale != Scale::logit && !isWithin(range, top)) refuseRange(equation, scale, range);
  if (scale == Scale::logit) noteExtremes(values, name, range, dataset);
  for (double& value : values)
    value = scale == Scale::logit
                ? riskAt(value)
                : std::clamp(scale == Scale::survival ? 1 - value : value / top, 0.0, 1.0);

  Origin origin{.kind = Origin::Kind::equation,
                .logOdds = logOddsTerm(evaluator.written(equation.value), scale, values)};
  constexpr std::array<const char*, 4> sides{"p = ", "p (%) = ", "logit(p) = ", "1 - p = "};
  origin.reading =
      sides.at(static_cast<std::size_t>(scale)) + writtenOut(unwrapped(equation.value));
  noteReading(equation, name, evaluator, dataset.notes);
  for (const PredictorRole& role : columnsIn(equation.value)) {
    for (const Variable& predictor : dataset.predictors)
      if (predictor.name == role.column) origin.inputs.push_back(predictor);
  }
  if (anyNode(equation.value, takesOwnSummary)) {
    dataset.notes.push_back(
        {"own-summary",
         name + " takes a mean or the like from these rows. A published model uses that of the "
                "data that it was developed on: if so, type that number in."});
  }
  dataset.predictions.push_back({name, shared(std::move(values))});
  dataset.origins.push_back(std::move(origin));
  return scale;
}

}  // namespace

void addEquations(const std::vector<Equation>& equations, std::optional<Scale> scale,
                  const Table& table, Dataset& dataset) {
  for (std::size_t i = 0; i < equations.size(); ++i) {
    const bool isFirst = dataset.predictions.empty();
    const Scale used =
        addEquation(equations[i], equationName(i, equations.size()), scale, table, dataset);
    // The settings name a scale only if, given again, it would read every model the same way.
    dataset.roles.scale = isFirst || dataset.roles.scale == used ? std::optional(used) : scale;
  }
}

std::string equationName(std::size_t index, std::size_t count) {
  return count == 1 ? "Equation" : "Equation " + std::to_string(index + 1);
}

}  // namespace lackfit
