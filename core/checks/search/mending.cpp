#include "checks/search/candidates.hpp"

namespace lackfit {
namespace {

// Of a spline or a polynomial, the variable inside.
std::string plainLabel(const Formula& formula, const ModelMatrix& matrix, std::size_t variable) {
  const Expression& expression = formula.variables[variable];
  if (!matrix.bases[variable].transform) return labelOf(expression);
  Expression inner = expression.operands[0];
  inner.lead.clear();
  const bool isArithmetic =
      inner.kind != Expression::Kind::name && inner.kind != Expression::Kind::call;
  return isArithmetic ? "I(" + labelOf(inner) + ")" : labelOf(inner);
}

// All up to and with the tilde, as it was typed.
std::string leftSide(const std::string& text) {
  char quote = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (quote == 0 && text[k] == '~') return text.substr(0, k + 1) + " ";
    if (quote != 0 ? text[k] == quote
                   : std::string_view("`\"'").find(text[k]) != std::string_view::npos)
      quote = quote != 0 ? '\0' : text[k];
  }
  return "";
}

std::string withSpline(const Formula& formula, std::size_t bent, const std::string& label) {
  std::string terms;
  for (const Term& term : formula.terms) {
    for (const std::size_t variable : term) {
      if (!terms.empty()) terms += variable == term.front() ? " + " : ":";
      terms += variable == bent ? "rcs(" + label + ", 4)" : labelOf(formula.variables[variable]);
    }
  }
  for (const Expression& offset : formula.offsets) terms += " + offset(" + labelOf(offset) + ")";
  return leftSide(formula.text) + terms + (formula.intercept ? "" : " - 1");
}

std::string asFactor(const Candidate& candidate) {
  return "factor(" + writtenName(candidate.columns[0]) + ")";
}

// The term for an effect.
std::string termOf(const Candidate& candidate) {
  const std::string name = writtenName(candidate.columns[0]);
  return candidate.along[0].numbers && candidate.products.size() > 1 ? "rcs(" + name + ", 4)"
                                                                     : name;
}

}  // namespace

std::optional<Mending> mendFormula(const Candidate& candidate, const Formula& formula,
                                   const ModelMatrix& matrix) {
  const auto label = [&](std::size_t k) {
    return plainLabel(formula, matrix, candidate.variables[k]);
  };
  switch (candidate.kind) {
    case FaultKind::bend:
      return Mending{"Let " + candidate.along[0].name + " bend",
                     withSpline(formula, candidate.variables[0], label(0))};
    case FaultKind::interaction:
      return Mending{
          "Add the interaction of " + candidate.along[0].name + " and " + candidate.along[1].name,
          formula.text + " + " + label(0) + ":" + label(1)};
    case FaultKind::level:
      return Mending{"Add " + candidate.columns[0] + " to the model",
                     formula.text + " + " + asFactor(candidate)};
    case FaultKind::effect:
      return Mending{"Add " + candidate.columns[0] + " to the model",
                     formula.text + " + " + termOf(candidate)};
    default:
      return std::nullopt;
  }
}

std::optional<Mending> mendPredictions(const Candidate& candidate, const std::string& outcome,
                                       const std::string& logOdds) {
  const std::string line = writtenName(outcome) + " ~ " + logOdds;
  if (candidate.kind == FaultKind::recalibration || candidate.drift)
    return Mending{"Recalibrate", line};
  const std::string& column = candidate.columns[0];
  if (candidate.kind == FaultKind::level)
    return Mending{"Recalibrate by " + column, line + " + " + asFactor(candidate)};
  return Mending{
      (candidate.foreign.empty() ? "Refit the effect of " : "Recalibrate with ") + column,
      line + " + " + termOf(candidate)};
}

}  // namespace lackfit
