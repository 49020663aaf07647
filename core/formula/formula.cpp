#include "formula/formula.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>
#include <set>
#include <utility>

#include "base/limits.hpp"
#include "base/refusal.hpp"
#include "base/wording.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

// Distinct terms, in the order in which they came.
class Terms {
 public:
  const std::vector<Term>& list() const { return list_; }

  void add(Term term) {
    if (!known_.insert(term).second) return;
    // Room for terms that a later minus takes away again.
    if (list_.size() == 2 * limits::parameters) {
      refuseParameters("The formula has over " + counted(2 * limits::parameters, "term"));
    }
    list_.push_back(std::move(term));
  }

  void add(const Terms& other) {
    for (const Term& term : other.list_) add(term);
  }

  void remove(const Terms& other) {
    std::erase_if(list_, [&](const Term& term) { return other.known_.contains(term); });
    for (const Term& term : other.list_) known_.erase(term);
  }

 private:
  std::vector<Term> list_;
  std::set<Term> known_;
};

Term unionOf(const Term& a, const Term& b) {
  Term both;
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both));
  return both;
}

Terms interactions(const Terms& left, const Terms& right) {
  Terms products;
  for (const Term& a : left.list()) {
    for (const Term& b : right.list()) products.add(unionOf(a, b));
  }
  return products;
}

bool isTruthValue(const Expression& node) {
  return node.kind == Kind::name && (node.text == "TRUE" || node.text == "FALSE");
}

class Expander {
 public:
  Expander(std::string_view text, const FormulaColumns& columns) : columns_(columns) {
    formula_.text = text;
  }

  Formula expand() {
    Expression whole = parseExpression(formula_.text);
    if (whole.operands.size() == 2) readOutcome(whole.operands.front());
    resolveNames(whole.operands.back());
    formula_.terms = termsOf(whole.operands.back(), true).list();
    std::stable_sort(formula_.terms.begin(), formula_.terms.end(),
                     [](const Term& a, const Term& b) { return a.size() < b.size(); });
    if (formula_.terms.size() + (formula_.intercept ? 1 : 0) > limits::parameters) {
      refuseParameters("The formula has " +
                       counted(static_cast<double>(formula_.terms.size()), "term"));
    }
    return std::move(formula_);
  }

 private:
  [[noreturn]] void refuse(const Expression& node, const std::string& message) const {
    refuseFormula(formula_.text, node.position, message);
  }

  void readOutcome(Expression& node) {
    if (node.kind != Kind::name) {
      refuse(node,
             "the outcome, left of the ~, must be one column. For events out of trials, put the "
             "events here and name the trials column separately.");
    }
    resolveNames(node);
    formula_.outcome = node.text;
  }

  void resolveNames(Expression& node) const {
    if (isTruthValue(node)) {
      node.kind = Kind::number;
      node.number = node.text == "TRUE" ? 1 : 0;
    }
    for (Expression& operand : node.operands) resolveNames(operand);
    if (node.kind != Kind::name) return;
    try {
      node.text = columns_.headingOf(node.text);
    } catch (const Refusal& refusal) {
      refuse(node, refusal.detail().message);
    }
  }

  Terms variable(Expression node) {
    node.lead.clear();
    if (node.kind == Kind::name && node.text == formula_.outcome) {
      refuse(node, "the outcome " + inQuotes(node.text) + " cannot also be a predictor.");
    }
    const auto [entry, isNew] = indices_.try_emplace(labelOf(node), indices_.size());
    if (isNew) formula_.variables.push_back(std::move(node));
    Terms terms;
    terms.add({entry->second});
    return terms;
  }

  Terms freeColumns(const Expression& dot) {
    Terms terms;
    for (const std::string& name : columns_.free) {
      if (name != formula_.outcome) {
        terms.add(variable({.kind = Kind::name, .text = name, .position = dot.position}));
      }
    }
    return terms;
  }

  // `adding` is false under a minus, which reverses what 1 and 0 say about the intercept.
  Terms termsOf(const Expression& node, bool adding) {
    switch (node.kind) {
      case Kind::number:
        if (node.number != 0 && node.number != 1) {
          refuse(node, "a number alone is no term. Arithmetic goes inside I(…).");
        }
        formula_.intercept = (node.number == 1) == adding;
        return {};
      case Kind::text:
        refuse(node, "a column's name goes in `backquotes`, not in quotation marks.");
      case Kind::dot:
        return freeColumns(node);
      case Kind::parentheses:
        return termsOf(node.operands[0], adding);
      case Kind::unary:
        if (node.text == "!") return variable(node);
        if (node.text == "+") return termsOf(node.operands[0], adding);
        termsOf(node.operands[0], !adding);
        return {};
      case Kind::chain:
        return termsOfChain(node, adding);
      default:
        if (node.kind == Kind::name || node.text != "offset") return variable(node);
        if (node.operands.size() != 1) refuse(node, "offset takes one argument.");
        addOffset(node.operands[0]);
        return {};
    }
  }

  // As in R, it counts once however often it is written, and a minus does not remove it.
  void addOffset(Expression offset) {
    offset.lead.clear();
    const auto isSame = [&](const Expression& known) { return labelOf(known) == labelOf(offset); };
    if (std::none_of(formula_.offsets.begin(), formula_.offsets.end(), isSame)) {
      formula_.offsets.push_back(std::move(offset));
    }
  }

  Terms termsOfChain(const Expression& chain, bool adding) {
    const std::string& first = chain.operands[1].lead;
    if (first == "|") {
      refuse(chain,
             "random effects, as in (1 | site), are not fitted here. A logical \"or\" goes inside "
             "I(…).");
    }
    if (first.find_first_of("+-*/:^") == std::string::npos) return variable(chain);
    Terms terms = termsOf(chain.operands[0], adding);
    if (first == "^") return powerOf(terms, chain.operands[1]);
    for (std::size_t i = 1; i < chain.operands.size(); ++i) {
      const Expression& operand = chain.operands[i];
      const Terms right = termsOf(operand, adding != (operand.lead == "-"));
      if (operand.lead == "+") {
        terms.add(right);
      } else if (operand.lead == "-") {
        terms.remove(right);
      } else if (terms.list().empty() || right.list().empty()) {
        refuse(operand, inQuotes(operand.lead) +
                            " needs a predictor on each side. Arithmetic goes inside I(…).");
      } else {
        terms = crossed(terms, operand.lead, right);
      }
    }
    return terms;
  }

  static Terms crossed(Terms left, const std::string& symbol, const Terms& right) {
    if (symbol == ":") return interactions(left, right);
    Terms outer = left;
    if (symbol == "*") {
      left.add(right);
    } else {
      Term all;
      for (const Term& term : left.list()) all = unionOf(all, term);
      outer = {};
      outer.add(all);
    }
    left.add(interactions(outer, right));
    return left;
  }

  Terms powerOf(const Terms& base, const Expression& exponent) const {
    if (exponent.kind != Kind::number || exponent.number < 1 ||
        exponent.number != std::floor(exponent.number)) {
      refuse(exponent,
             "^ takes a whole number here, the highest order of interaction. A power goes inside "
             "I(…).");
    }
    Terms terms = base;
    std::size_t before = 0;
    for (int order = 1; order < exponent.number && terms.list().size() > before; ++order) {
      before = terms.list().size();
      terms = interactions(base, terms);
    }
    return terms;
  }

  const FormulaColumns& columns_;
  Formula formula_;
  std::map<std::string, std::size_t> indices_;
};

void addColumns(const Expression& node, bool categorical, std::vector<PredictorRole>& predictors) {
  if (node.kind == Kind::name) {
    const auto known =
        std::find_if(predictors.begin(), predictors.end(),
                     [&](const PredictorRole& role) { return role.column == node.text; });
    if (known == predictors.end()) {
      predictors.push_back({node.text, categorical});
    } else {
      known->categorical = known->categorical && categorical;
    }
  }
  const bool asCategory =
      (node.kind == Kind::call && (node.text == "factor" || node.text == "as.factor")) ||
      std::any_of(node.operands.begin(), node.operands.end(),
                  [](const Expression& operand) { return operand.kind == Kind::text; });
  for (const Expression& operand : node.operands) addColumns(operand, asCategory, predictors);
}

}  // namespace

Formula parseFormula(std::string_view text, const FormulaColumns& columns) {
  return Expander(text, columns).expand();
}

void addPredictors(const Formula& formula, std::vector<PredictorRole>& predictors) {
  for (const Term& term : formula.terms) {
    for (const std::size_t variable : term) {
      addColumns(formula.variables[variable], false, predictors);
    }
  }
  for (const Expression& offset : formula.offsets) addColumns(offset, false, predictors);
}

void refuseParameters(const std::string& cause) {
  throw Refusal({.code = "parameter-limit",
                 .message = cause + ", and the limit is " +
                            counted(limits::parameters, "parameter") +
                            ". Use fewer terms, or merge levels."});
}

}  // namespace lackfit
