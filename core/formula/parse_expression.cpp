#include <algorithm>
#include <array>
#include <utility>

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formula/expression.hpp"
#include "formula/tokens.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

struct Precedence {
  std::array<std::string_view, 6> operators;
  bool prefix = false;
};

// From the loosest to the tightest. Only ^ binds tighter still.
constexpr std::array<Precedence, 8> precedences{{{{"|"}},
                                                 {{"&"}},
                                                 {{"!"}, true},
                                                 {{"==", "!=", "<", "<=", ">", ">="}},
                                                 {{"+", "-"}},
                                                 {{"*", "/"}},
                                                 {{":"}},
                                                 {{"+", "-"}, true}}};

class Parser {
 public:
  explicit Parser(std::string_view formula) : formula_(formula), tokens_(tokensOf(formula)) {}

  Expression formula() {
    Expression whole{.kind = Kind::chain};
    if (!at("~")) whole.operands.push_back(expression());
    if (!take("~")) {
      if (next().kind != Token::Kind::end && !at("=")) refuseNext();
      refuse("a ~ must stand between the outcome and the predictors, as in y ~ age + sex.");
    }
    whole.operands.push_back(expression());
    whole.operands.back().lead = "~";
    if (next().kind != Token::Kind::end) refuseNext();
    return whole;
  }

 private:
  const Token& next() const { return tokens_[taken_]; }
  bool at(std::string_view symbol) const {
    return next().kind == Token::Kind::symbol && next().text == symbol;
  }
  bool atOneOf(const Precedence& level) const {
    return std::any_of(level.operators.begin(), level.operators.end(),
                       [&](auto s) { return at(s); });
  }
  bool take(std::string_view symbol) {
    if (!at(symbol)) return false;
    ++taken_;
    return true;
  }

  [[noreturn]] void refuse(const std::string& message) const {
    refuseFormula(formula_, next().position, message);
  }
  [[noreturn]] void refuseNext() const {
    if (next().kind == Token::Kind::end) refuse("it ends where a term should follow.");
    if (next().kind == Token::Kind::symbol) refuse(inQuotes(next().text) + " cannot stand here.");
    refuse("an operator such as + is missing before " + inQuotes(next().text) +
           ". A name with spaces needs `backquotes`.");
  }

  Expression nested(std::size_t level) {
    if (++depth_ > limits::formulaNesting) {
      refuse("it is nested too deeply. The limit is " + std::to_string(limits::formulaNesting) +
             " levels.");
    }
    Expression inner = expression(level);
    --depth_;
    return inner;
  }

  Expression expression(std::size_t level = 0) {
    if (level == precedences.size()) return power();
    const Precedence& precedence = precedences[level];
    if (precedence.prefix) {
      if (!atOneOf(precedence)) return expression(level + 1);
      const Token& sign = tokens_[taken_++];
      Expression unary{.kind = Kind::unary, .text = sign.text, .position = sign.position};
      unary.operands.push_back(nested(level));
      return unary;
    }
    Expression first = expression(level + 1);
    if (!atOneOf(precedence)) return first;
    Expression chain{.kind = Kind::chain, .position = first.position};
    chain.operands.push_back(std::move(first));
    while (atOneOf(precedence)) {
      const std::string& symbol = tokens_[taken_++].text;
      chain.operands.push_back(expression(level + 1));
      chain.operands.back().lead = symbol;
    }
    return chain;
  }

  Expression power() {
    Expression base = primary();
    if (!take("^")) return base;
    Expression chain{.kind = Kind::chain, .position = base.position};
    chain.operands.push_back(std::move(base));
    chain.operands.push_back(nested(precedences.size() - 1));
    chain.operands.back().lead = "^";
    return chain;
  }

  Expression primary() {
    const Token& token = next();
    Expression node{.text = token.text, .number = token.number, .position = token.position};
    if (take(".")) {
      node.kind = Kind::dot;
    } else if (take("(")) {
      node.kind = Kind::parentheses;
      node.text.clear();
      node.operands.push_back(nested(0));
      close(token);
    } else if (token.kind == Token::Kind::symbol || token.kind == Token::Kind::end) {
      refuseNext();
    } else {
      ++taken_;
      if (token.kind == Token::Kind::text) node.kind = Kind::text;
      if (token.kind == Token::Kind::name) node.kind = at("(") ? Kind::call : Kind::name;
      if (node.kind == Kind::call) node.operands = arguments();
    }
    return node;
  }

  std::vector<Expression> arguments() {
    const Token& opening = tokens_[taken_++];
    std::vector<Expression> list;
    do {
      std::string name;
      if (next().kind == Token::Kind::name && tokens_[taken_ + 1].text == "=") {
        name = next().text;
        taken_ += 2;
      }
      list.push_back(nested(0));
      list.back().lead = name;
    } while (take(","));
    close(opening);
    return list;
  }

  void close(const Token& opening) {
    if (next().kind == Token::Kind::end) {
      refuseFormula(formula_, opening.position, "this parenthesis is never closed.");
    }
    if (!take(")")) refuseNext();
  }

  std::string_view formula_;
  std::vector<Token> tokens_;
  std::size_t taken_ = 0;
  int depth_ = 0;
};

}  // namespace

Expression parseExpression(std::string_view formula) { return Parser(formula).formula(); }

}  // namespace lackfit
