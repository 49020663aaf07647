#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "formula/tokens.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

bool isChainOf(const Expression& node, std::string_view signs) {
  return node.kind == Kind::chain && signs.find(node.operands[1].lead[0]) != std::string_view::npos;
}

const Expression& withoutSign(const Expression& node) {
  return node.kind == Kind::unary ? withoutSign(node.operands[0]) : node;
}

bool isNumber(const Expression& node) { return withoutSign(node).kind == Kind::number; }
bool isOne(const Expression& node) { return node.kind == Kind::number && node.number == 1; }

class Checker {
 public:
  explicit Checker(Source source) : source_(source) {}

  // `isAddend`: its value goes into a sum as it is.
  void check(const Expression& node, bool isAddend) const {
    if (isAddend && isChainOf(node, "<>=!")) checkComparison(node);
    if (isChainOf(node, "+-")) checkSum(node);
    if (isChainOf(node, "*/")) checkProduct(node);
    const bool adds = isChainOf(node, "+-") || calls(node, "exp") || calls(node, "plogis");
    const bool passes =
        node.kind == Kind::parentheses || (node.kind == Kind::unary && node.text != "!");
    for (const Expression& operand : node.operands) check(operand, adds || (passes && isAddend));
  }

 private:
  std::string textOf(const Expression& first, const Expression& last) const {
    return textBetween(source_, first.position, last.end);
  }

  // The whole, with brackets round one part or else round the other.
  [[noreturn]] void refuseBrackets(std::size_t from, std::size_t to,
                                   std::array<std::array<std::size_t, 2>, 2> parts,
                                   const std::string& cause) const {
    TwoReadings stretch{from, to};
    for (const std::size_t k : {0, 1}) {
      const auto [open, close] = parts[k];
      stretch.spellings[k] = textBetween(source_, from, open) + "(" +
                             textBetween(source_, open, close) + ")" +
                             textBetween(source_, close, to);
    }
    refuseTwoReadings(source_, {stretch}, cause);
  }

  void checkComparison(const Expression& node) const {
    const Expression& left = node.operands[0];
    const Expression& right = node.operands[1];
    const Expression& subject = isChainOf(left, "+-") ? left.operands.back() : left;
    const Expression& limit = isChainOf(right, "+-") ? right.operands[0] : right;
    const std::string cause =
        "each comparison needs parentheses of its own, or its coefficient is compared too.";
    if (isChainOf(subject, "*") && isNumber(subject.operands[0])) {
      refuseBrackets(left.position, limit.end,
                     {{{subject.operands[1].position, limit.end}, {left.position, left.end}}},
                     cause);
    }
    if (isChainOf(limit, "*") && limit.operands.size() == 2 && isNumber(limit.operands[1]) &&
        (isNumber(limit.operands[0]) || limit.operands[0].kind == Kind::text)) {
      refuseBrackets(subject.position, limit.end,
                     {{{subject.position, limit.operands[0].end}, {limit.position, limit.end}}},
                     cause);
    }
  }

  void checkSum(const Expression& sum) const {
    for (std::size_t k = 0; k + 1 < sum.operands.size(); ++k) {
      const Expression& term = sum.operands[k];
      const Expression& next = sum.operands[k + 1];
      if (isOne(term) && next.lead == "-" && isChainOf(next, "*") && calls(next.operands[1], "exp"))
        checkPower(next.operands[0], next.operands[1]);
      if (!isChainOf(term, "*/") || term.operands.back().lead != "/" || next.lead != "+") continue;
      const Expression& below = term.operands.back();
      const Expression& added = isChainOf(next, "*") && next.operands.back().number == 100
                                    ? next.operands.end()[-2]
                                    : next;
      if (isOne(below) || (isOne(added) && (calls(below, "exp") ||
                                            labelOf(below) == labelOf(term.operands.end()[-2])))) {
        refuseBrackets(term.position, added.end,
                       {{{below.position, added.end}, {term.position, term.end}}},
                       "the denominator may run on. Check its parentheses.");
      }
    }
  }

  // Among factors that are written with signs or powers, one that has neither was probably raised.
  void checkProduct(const Expression& product) const {
    const std::vector<Expression>& factors = product.operands;
    for (std::size_t k = 1; k < factors.size(); ++k) {
      const auto standsApart = [&](const Expression& other) {
        if (&other == &factors[k]) return false;
        if (isChainOf(other, "^"))
          return factors[k].kind == Kind::parentheses || isNumber(other.operands[0]);
        return &other != factors.data() && !other.isJuxtaposed &&
               (factors[k].kind == Kind::parentheses || (k > 1 && isNumber(factors[0])));
      };
      if ((factors[k].kind == Kind::parentheses || factors[k].kind == Kind::name) &&
          anyOf(factors, standsApart))
        checkPower(factors[k - 1], factors[k]);
    }
  }

  void checkPower(const Expression& base, const Expression& next) const {
    if (!next.isJuxtaposed || base.kind != Kind::number || base.end != next.position) return;
    const std::string number = textOf(base, base);
    const std::string rest = textOf(next, next);
    refuseTwoReadings(source_,
                      {{base.position, next.end, {number + "^" + rest, number + "*" + rest}}},
                      "this may be a power that has lost its height. Write ^ or *.");
  }

  Source source_;
};

}  // namespace

void refuseTwoReadings(Source source, const std::vector<TwoReadings>& stretches,
                       const std::string& cause) {
  std::vector<Remedy> remedies;
  for (const std::size_t way : {0, 1}) {
    if (stretches[0].spellings[way].empty()) continue;
    std::string text;
    std::size_t done = 0;
    for (const auto& [from, to, spellings] : stretches) {
      if (from < done || spellings[way].empty()) continue;
      text += textBetween(source, done, from) + spellings[way];
      done = to;
    }
    remedies.push_back({"Read it as " + inQuotes(stretches[0].spellings[way]),
                        {{"equation", text + std::string(source.text.substr(done))}}});
  }
  refuseIn(source, stretches[0].from,
           "in " + inQuotes(textBetween(source, stretches[0].from, stretches[0].to)) + ", " + cause,
           std::move(remedies));
}

void checkOneReading(Source source, const Expression& value) { Checker(source).check(value, true); }

}  // namespace lackfit
