#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "formula/tokens.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

struct Precedence {
  std::array<std::string_view, 6> operators;
  bool prefix = false;
};

// From the loosest to the tightest. Only ^ binds tighter still.
constexpr std::array<Precedence, 9> precedences{{{{"|"}},
                                                 {{"&"}},
                                                 {{"!"}, true},
                                                 {{"==", "!=", "<", "<=", ">", ">="}},
                                                 {{"+", "-"}},
                                                 {{"*", "/"}},
                                                 {{"%in%", "%%", "%/%"}},
                                                 {{":"}},
                                                 {{"+", "-"}, true}}};

bool isCoefficient(const Expression& node) {
  return !anyNode(node, [](const Expression& part) {
    return part.kind == Kind::name || part.kind == Kind::call;
  });
}

class Parser {
 public:
  Parser(Source source, std::size_t from, std::size_t to)
      : source_(source), tokens_(tokensOf(source, from, to)) {
    if (source.usage == Usage::equation) tokens_ = asPrinted(source, std::move(tokens_));
  }

  Expression value() {
    Expression whole = expression();
    if (next().kind != Token::Kind::end) refuseNext();
    return whole;
  }

  Expression formula() {
    Expression whole{.kind = Kind::chain};
    if (!at("~")) whole.operands.push_back(expression());
    if (!take("~")) {
      if (next().kind != Token::Kind::end && !at("=")) refuseNext();
      refuse("a ~ must stand between the outcome and the predictors, as in y ~ age + sex.");
    }
    whole.operands.push_back(value());
    whole.operands.back().lead = "~";
    return whole;
  }

 private:
  const Token& next() const { return tokens_[taken_]; }
  bool at(std::string_view symbol) const {
    return next().kind == Token::Kind::symbol && next().text == symbol;
  }
  bool atOneOf(const Precedence& level) const {
    return anyOf(level.operators, [&](auto s) { return at(s); });
  }
  bool take(std::string_view symbol) {
    if (!at(symbol)) return false;
    ++taken_;
    return true;
  }

  [[noreturn]] void refuse(const std::string& message) const {
    refuseIn(source_, next().position, message);
  }
  [[noreturn]] void refuseNext() const {
    if (next().kind == Token::Kind::end) refuse("it ends where a term should follow.");
    if (at(",") && taken_ > 0 && tokens_[taken_ - 1].kind == Token::Kind::number)
      refuse("a comma cannot stand here. Write decimals with a point, as in 0.06.");
    if (next().kind == Token::Kind::symbol) refuse(inQuotes(next().text) + " cannot stand here.");
    refuse(std::string("an operator such as ") + (source_.usage == Usage::condition ? "==" : "+") +
           " is missing before " + inQuotes(next().text) +
           ". A name with spaces needs `backquotes`.");
  }

  bool atOpening() const { return at("(") || at("[") || at("{"); }
  bool isUnquoted(std::size_t position, std::string_view letters) const {
    return letters.find(source_.text[position]) != std::string_view::npos;
  }

  // Papers print 0.06 age, 0.06(age) and 0.06 x age. After a division that would be ambiguous.
  bool takeImpliedTimes(const Expression& left) {
    if (source_.usage != Usage::equation) return false;
    if (next().kind == Token::Kind::name && next().text.size() == 1 &&
        isUnquoted(next().position, "xX")) {
      ++taken_;
      if (atOpening() || next().kind == Token::Kind::name || next().kind == Token::Kind::number)
        return true;
      --taken_;
    }
    return left.lead != "/" && (atOpening() || at("sqrt") || next().kind == Token::Kind::name) &&
           (isCoefficient(left) || (left.kind == Kind::parentheses && atOpening()));
  }

  // It ends with the last token that was taken.
  Expression ended(Expression node) const {
    node.end = tokens_[taken_ - 1].end;
    return node;
  }

  Expression callOf(const std::string& name, std::size_t position,
                    std::vector<Expression> arguments) const {
    return ended(
        {.kind = Kind::call, .text = name, .operands = std::move(arguments), .position = position});
  }

  Expression positivePartOf(Expression node) const {
    const std::size_t position = node.position;
    return callOf("pmax", position, {std::move(node), {.text = "0"}});
  }

  // Empty if none of this precedence follows.
  std::string takeOperator(const Precedence& level, const Expression& left) {
    if (atOneOf(level)) return tokens_[taken_++].text;
    if (level.operators[0] == "==" && source_.usage != Usage::formula && take("=")) return "==";
    return level.operators[0] == "*" && takeImpliedTimes(left) ? "*" : "";
  }

  // Past the last level, a primary alone.
  Expression nested(std::size_t level) {
    if (++depth_ > limits::formulaNesting) {
      refuse("it is nested too deeply. The limit is " + std::to_string(limits::formulaNesting) +
             " levels.");
    }
    Expression inner = level > precedences.size() ? primary() : expression(level);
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
      return ended(std::move(unary));
    }
    Expression first = expression(level + 1);
    std::string symbol = takeOperator(precedence, first);
    if (symbol.empty()) return first;
    Expression chain{.kind = Kind::chain, .position = first.position};
    chain.operands.push_back(std::move(first));
    for (; !symbol.empty(); symbol = takeOperator(precedence, chain.operands.back())) {
      const bool isJuxtaposed = tokens_[taken_ - 1].end == chain.operands.back().end;
      chain.operands.push_back(expression(level + 1));
      chain.operands.back().lead = symbol;
      chain.operands.back().isJuxtaposed = isJuxtaposed;
    }
    return ended(std::move(chain));
  }

  Expression power() {
    Expression base = primary();
    if (base.kind == Kind::parentheses && take("pmax")) base = positivePartOf(std::move(base));
    if (!take("^")) return base;
    Expression exponent = nested(precedences.size() - 1);
    if (take("pmax")) base = positivePartOf(std::move(base));
    Expression node{.kind = Kind::chain, .position = base.position};
    if (source_.usage == Usage::equation && base.kind == Kind::name && base.text == "e" &&
        isUnquoted(base.position, "e") && exponent.kind != Kind::number) {
      node.kind = Kind::call;
      node.text = "exp";
    } else {
      node.operands.push_back(std::move(base));
      exponent.lead = "^";
    }
    node.operands.push_back(std::move(exponent));
    return ended(std::move(node));
  }

  Expression primary() {
    const Token& token = next();
    Expression node{
        .text = token.text, .number = token.number, .position = token.position, .unit = token.unit};
    // Papers print √x and ln x.
    const bool isBareCall = source_.usage == Usage::equation && token.kind == Token::Kind::name &&
                            isAmong(folded(token.text), "ln loge") &&
                            tokens_[taken_ + 1].kind == Token::Kind::name;
    if (at("sqrt") || isBareCall) {
      ++taken_;
      Expression argument = nested(precedences.size() + 1);
      if (argument.kind == Kind::parentheses) argument = Expression(argument.operands[0]);
      return callOf(token.text, token.position, {std::move(argument)});
    }
    if (take(".")) {
      node.kind = Kind::dot;
    } else if (atOpening()) {
      // Python's [a, b] is a list, and so is SQL's in (a, b).
      const bool mayList = at("[") || (taken_ > 0 && tokens_[taken_ - 1].text == "%in%");
      ++taken_;
      do {
        node.operands.push_back(nested(0));
      } while (mayList && take(","));
      close(token);
      node.kind = node.operands.size() == 1 ? Kind::parentheses : Kind::call;
      node.text = node.operands.size() == 1 ? "" : "c";
    } else if (token.kind == Token::Kind::symbol || token.kind == Token::Kind::end) {
      refuseNext();
    } else {
      ++taken_;
      if (token.kind == Token::Kind::text) node.kind = Kind::text;
      if (token.kind == Token::Kind::name) {
        const bool isCall =
            source_.usage == Usage::equation ? atOpening() && token.unit.empty() : at("(");
        if (isCall && source_.usage == Usage::equation && token.text == "e" &&
            !isHeading(source_, "e"))
          node.text = "exp";
        node.kind = isCall ? Kind::call : Kind::name;
      }
      if (node.kind == Kind::call) node.operands = arguments();
    }
    return ended(std::move(node));
  }

  std::vector<Expression> arguments() {
    const Token& opening = tokens_[taken_++];
    std::vector<Expression> list;
    do {
      std::string name;
      if (next().kind == Token::Kind::name && isPlainName(next().text) &&
          tokens_[taken_ + 1].kind == Token::Kind::symbol && tokens_[taken_ + 1].text == "=") {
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
    if (next().kind == Token::Kind::end)
      refuseIn(source_, opening.position, "this parenthesis is never closed.");
    if (!take(opening.text == "(" ? ")" : (opening.text == "[" ? "]" : "}"))) refuseNext();
  }

  Source source_;
  std::vector<Token> tokens_;
  std::size_t taken_ = 0;
  int depth_ = 0;
};

}  // namespace

Expression parseExpression(std::string_view formula) {
  return Parser({formula}, 0, formula.size()).formula();
}

Expression parseValue(Source source, std::size_t from, std::size_t to) {
  return Parser(source, from, to).value();
}

}  // namespace lackfit
