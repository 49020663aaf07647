#include "formula/formula.hpp"

#include <iterator>
#include <set>

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "table/text.hpp"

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
    if (list_.size() == 2 * limits::parameters)
      refuseParameters("The formula has over " + counted(2 * limits::parameters, "term"));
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

// One term, of all their variables.
Terms productOf(const Terms& terms) {
  Term all;
  for (const Term& term : terms.list()) all = unionOf(all, term);
  Terms product;
  product.add(all);
  return product;
}

Terms interactions(const Terms& left, const Terms& right) {
  Terms products;
  for (const Term& a : left.list())
    for (const Term& b : right.list()) products.add(unionOf(a, b));
  return products;
}

// events + others, which is just n where the others are n − events.
Expression totalOf(const Expression& events, const Expression& others) {
  const Expression& rest = unwrapped(others);
  if (operatorOf(rest) == "-" && rest.operands.size() == 2 &&
      labelOf(rest.operands[1]) == labelOf(events)) {
    return rest.operands[0];
  }
  const Expression addend =
      rest.kind == Kind::chain ? Expression{.kind = Kind::parentheses, .operands = {rest}} : rest;
  Expression sum{.kind = Kind::chain, .operands = {events, addend}, .position = events.position};
  sum.operands[0].lead.clear();
  sum.operands[1].lead = "+";
  return sum;
}

// Between predictors, %in% nests one in the other. Before a list, it asks a question.
bool isNesting(const Expression& chain) {
  return std::all_of(chain.operands.begin() + 1, chain.operands.end(),
                     [](const Expression& operand) {
                       return operand.lead == "%in%" && !columnsIn(operand).empty();
                     });
}

class Expander {
 public:
  Expander(std::string_view text, const FormulaColumns& columns) : columns_(columns) {
    formula_.text = text;
  }

  Formula expand() {
    Expression whole = parseExpression(formula_.text);
    resolveNames(whole, {formula_.text}, columns_);
    if (whole.operands.size() == 2) {
      left_ = whole.operands.front();
      readResponse(left_);
    }
    formula_.terms = termsOf(whole.operands.back(), true).list();
    std::stable_sort(formula_.terms.begin(), formula_.terms.end(),
                     [](const Term& a, const Term& b) { return a.size() < b.size(); });
    if (formula_.terms.size() + (formula_.intercept ? 1 : 0) > limits::parameters)
      refuseParameters("The formula has " + counted(formula_.terms.size(), "term"));
    return std::move(formula_);
  }

 private:
  [[noreturn]] void refuse(const Expression& node, const std::string& message) const {
    refuseFormula(formula_.text, node.position, message);
  }

  void readResponse(const Expression& left) {
    formula_.response = labelOf(left);
    const Expression& node = unwrapped(left);
    const Expression* outcome = &left;
    const auto isColumn = [](const Expression& part) { return part.kind == Kind::name; };
    if (node.kind == Kind::call && node.text == "cbind") {
      if (node.operands.size() != 2)
        refuse(node, "cbind takes the events and the others, as in cbind(k, n - k).");
      outcome = &node.operands[0];
      formula_.trials = totalOf(node.operands[0], node.operands[1]);
    } else if (operatorOf(node) == "/" && node.operands.size() == 2 &&
               !columnsIn(node.operands[1]).empty()) {
      outcome = &node.operands[0];
      formula_.trials = node.operands[1];
    } else if (hasTrait(node, declaresFactor) && node.operands.size() == 1 &&
               isColumn(node.operands[0])) {
      outcome = &node.operands[0];
    }
    if (columnsIn(*outcome).empty())
      refuse(left, "the outcome, left of the ~, must come from a column.");
    if (isColumn(unwrapped(*outcome))) {
      formula_.outcome = unwrapped(*outcome).text;
    } else {
      formula_.outcome = labelOf(*outcome);
      formula_.workedOutcome = *outcome;
    }
  }

  Terms variable(Expression node) {
    node.lead.clear();
    if (node.kind == Kind::name && node.text == formula_.outcome)
      refuse(node, "the outcome " + inQuotes(node.text) + " cannot also be a predictor.");
    const auto [entry, isNew] = indices_.try_emplace(labelOf(node), indices_.size());
    if (isNew) formula_.variables.push_back(std::move(node));
    Terms terms;
    terms.add({entry->second});
    return terms;
  }

  Terms freeColumns(const Expression& dot) {
    Terms terms;
    for (const std::string& name : columns_.free) {
      if (!reads(left_, name))
        terms.add(variable({.kind = Kind::name, .text = name, .position = dot.position}));
    }
    return terms;
  }

  // `adding` is false under a minus, which reverses what 1 and 0 say about the intercept.
  Terms termsOf(const Expression& node, bool adding) {
    switch (node.kind) {
      case Kind::number:
      case Kind::truth:
        if (node.number != 0 && node.number != 1)
          refuse(node, "a number alone is no term. Arithmetic goes inside I(…).");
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
    if (noneOf(formula_.offsets, isSame)) formula_.offsets.push_back(std::move(offset));
  }

  Terms termsOfChain(const Expression& chain, bool adding) {
    const std::string& first = chain.operands[1].lead;
    if (first == "|") {
      refuse(chain,
             "random effects, as in (1 | site), are not fitted here. A logical \"or\" goes inside "
             "I(…).");
    }
    if (!isAmong(first, "+ - * / : ^") && !isNesting(chain)) return variable(chain);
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
    if (symbol == "%in%") return interactions(left, productOf(right));
    const Terms inner = interactions(symbol == "*" ? left : productOf(left), right);
    if (symbol == "*") left.add(right);
    left.add(inner);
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
  Expression left_;
  std::map<std::string, std::size_t> indices_;
};

}  // namespace

Formula parseFormula(std::string_view text, const FormulaColumns& columns) {
  try {
    return Expander(text, columns).expand();
  } catch (const Refusal&) {
    refuseIfEquation(text, columns);
    throw;
  }
}

void addPredictors(const Formula& formula, std::vector<PredictorRole>& predictors) {
  for (const Term& term : formula.terms)
    for (const std::size_t variable : term) addColumns(formula.variables[variable], predictors);
  for (const Expression& offset : formula.offsets) addColumns(offset, predictors);
}

void refuseParameters(const std::string& cause) {
  refuse("parameter-limit", cause + ", and the limit is " +
                                counted(limits::parameters, "parameter") +
                                ". Use fewer terms, or merge levels.");
}

}  // namespace lackfit
