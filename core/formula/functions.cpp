#include "formula/functions.hpp"

#include "base/wording.hpp"
#include "formula/function_entries.hpp"
#include "numeric/logistic.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr Function elementwise(std::string_view names, double (*of)(double)) {
  return {names, "x", of};
}
constexpr Function general(std::string_view names, std::string_view parameters,
                           Value (*of)(const Call&), unsigned traits = 0) {
  return {names, parameters, nullptr, of, nullptr, traits};
}
constexpr Function term(std::string_view names, std::string_view parameters,
                        Basis (*basis)(const Call&), unsigned traits = 0) {
  return {names, parameters, nullptr, nullptr, basis, traits};
}

Value itself(const Call& call) { return call.value("x"); }

Value labelsOf(const Call& call) {
  Value labels = call.evaluator().asFactor(call.value("x"), call.node());
  labels.type = Value::Type::text;
  return labels;
}

constexpr unsigned categories = takesLabels | declaresFactor;

constexpr std::array functions{
    general("I asis", "x", itself),
    general("log ln loge log_e logₑ", "x base", logarithmOf),
    elementwise("log2 log₂", [](double x) { return std::log2(x); }),
    elementwise("log10 log₁₀", [](double x) { return std::log10(x); }),
    elementwise("log1p", [](double x) { return std::log1p(x); }),
    elementwise("exp", [](double x) { return std::exp(x); }),
    elementwise("sqrt", [](double x) { return std::sqrt(x); }),
    elementwise("abs", [](double x) { return std::abs(x); }),
    elementwise("sign", [](double x) { return x == 0 ? 0 : std::copysign(1.0, x); }),
    elementwise("floor", [](double x) { return std::floor(x); }),
    elementwise("ceiling ceil", [](double x) { return std::ceil(x); }),
    elementwise("trunc", [](double x) { return std::trunc(x); }),
    elementwise("sin", [](double x) { return std::sin(x); }),
    elementwise("cos", [](double x) { return std::cos(x); }),
    elementwise("qlogis logit", [](double p) { return logitOf(p); }),
    elementwise("plogis expit invlogit", [](double x) { return logistic(x); }),
    elementwise("pnorm", [](double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; }),
    general("round", "x digits", roundedOf),
    general("pmin minimum", "...", leastInRow),
    general("pmax maximum", "...", greatestInRow),
    general("ifelse if_else", "test yes no", choiceOf, seesMissing),
    general("is.na", "x", missingnessOf, takesLabels | seesMissing),
    general("as.numeric as.double", "x", numbersOf),
    general("as.integer", "x", wholeNumbersOf),
    general("as.character", "x", labelsOf, takesLabels),
    general("as.Date", "x", datesOf, takesLabels),
    general("c", "...", listOf),
    general("seq", "from to by length.out", stepsOf),
    general("mean", "x na.rm", meanOf, summarises),
    general("median", "x na.rm", medianOf, summarises),
    general("sd", "x na.rm", deviationOf, summarises),
    general("quantile", "x probs na.rm names", quantileValuesOf, summarises),
    general("min", "... na.rm", leastOf, summarises),
    general("max", "... na.rm", greatestOf, summarises),
    general("scale", "x center scale", scaledOf, summarises),
    general("center", "x", centredOf, summarises),
    general("factor as.factor ordered as.ordered droplevels catg", "x levels labels ordered",
            factorOf, categories | makesMissing),
    general("relevel", "x ref", relevelledOf, categories),
    general("C", "x contrast levels", patsyFactorOf, categories | makesMissing),
    general("Treatment", "reference", [](const Call& call) { return call.constants("reference"); }),
    general("cut", "x breaks labels include.lowest right dig.lab ordered_result", intervalsOf,
            makesMissing),
    general("interaction", "... drop sep", combinationsOf, takesLabels),
    term("poly", "x degree raw", polyBasis),
    term("pol", "x parms", polBasis),
    term("lsp", "x parms", lspBasis),
    term("scored", "x parms", scoredBasis),
    term("rcs", "x parms knots nk", rcsBasis),
    term("ns", "x df knots intercept Boundary.knots", piecewiseBasis, summarises),
    term("bs", "x df knots degree intercept Boundary.knots", piecewiseBasis, summarises),
};

const Function* named(std::string_view name) {
  for (const Function& function : functions)
    if (isAmong(name, function.names)) return &function;
  return nullptr;
}

[[noreturn]] void refuseUnknown(const Expression& node, const Evaluator& evaluator) {
  constexpr std::array<std::array<std::string_view, 2>, 3> ofRms{
      {{"strat", "factor(x)"},
       {"matrx", "its columns, joined by +"},
       {"gTrans", "each of its terms inside I(…)"}}};
  for (const auto& [name, equivalent] : ofRms) {
    if (node.text == name)
      evaluator.refuse(
          node, "in place of rms's " + node.text + ", write " + std::string(equivalent) + ".");
  }
  const auto names = eachOf(functions, [](const Function& function) {
    return std::string(function.names.substr(0, function.names.find(' ')));
  });
  evaluator.refuse(node, "there is no function " + inQuotes(node.text) +
                             ". These are known: " + listed(names, names.size()) + ".");
}

}  // namespace

const Function* functionOf(const Expression& node) {
  if (node.kind != Expression::Kind::call) return nullptr;
  std::string_view name = node.text;
  if (const std::size_t colons = name.rfind("::"); colons != std::string_view::npos)
    name.remove_prefix(colons + 2);
  if (name.starts_with("np.")) name.remove_prefix(3);
  if (const Function* function = named(name)) return function;
  // A spreadsheet's LOG is to base 10, and must not pass for the natural one.
  return name == "LOG" ? nullptr : named(folded(name));
}

bool isFunctionName(const std::string& name) {
  return functionOf({.kind = Expression::Kind::call, .text = name}) != nullptr;
}

bool hasTrait(const Expression& node, unsigned traits) {
  const Function* function = functionOf(node);
  return function != nullptr && (function->traits & traits) != 0;
}

bool calls(const Expression& node, std::string_view name) {
  const Function* function = functionOf(node);
  return function != nullptr && function == named(name);
}

Value valueOfCall(const Expression& node, const Evaluator& evaluator) {
  const Function* function = functionOf(node);
  if (function == nullptr ? node.text == "offset" || node.text == "cbind"
                          : function->basis != nullptr) {
    evaluator.refuse(
        node,
        node.text + " is a part of a formula by itself, and cannot stand inside a calculation.");
  }
  if (function == nullptr) refuseUnknown(node, evaluator);
  const Call call(node, function->parameters, evaluator);
  return function->ofCall != nullptr ? function->ofCall(call)
                                     : mapped(call.numeric("x"), function->ofNumber);
}

}  // namespace lackfit
