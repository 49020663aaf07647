#include "formula/parse_equation.hpp"

#include "base/wording.hpp"
#include "formula/tokens.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

struct Statement {
  std::string_view result;
  std::size_t start = 0;
  std::size_t from = 0;
  std::size_t to = 0;
  Expression value{};
};

bool isLetter(char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0; }

// The text with a _ for each byte in quotes or brackets, so that only its top level is searched.
std::string topLevelOf(std::string_view text) {
  std::string top(text);
  int depth = 0;
  char quote = 0;
  bool isEscaped = false;
  char last = 0;
  for (char& c : top) {
    const char own = c;
    const bool isPrime = own == '\'' && isLetter(std::exchange(last, own));
    last = own;
    if (quote != 0 || depth > 0) c = '_';
    if (quote != 0) {
      if (own == quote && !isEscaped) quote = 0;
      isEscaped = own == '\\' && !isEscaped;
    } else if (own == '`' || own == '"' || (own == '\'' && !isPrime)) {
      quote = own;
    } else if (own == '(' || own == '[' || own == '{') {
      ++depth;
    } else if (own == ')' || own == ']' || own == '}') {
      --depth;
    } else if (c == '\n' || c == '\r' || c == '\t') {
      c = ' ';
    } else if (c >= 'A' && c <= 'Z') {
      c = static_cast<char>(c - 'A' + 'a');
    }
  }
  return top;
}

// Arithmetic before an = sign is no name for the result, and must not be passed over as one.
bool isArithmetic(std::string_view text, std::string_view top) {
  const auto has = [&](std::string_view sign) { return top.find(sign) != std::string_view::npos; };
  const auto isDecimal = [](char a, char b) { return a == '.' && isDigit(b); };
  for (const std::string_view link : {"exp(", "e^", "plogis(", "pnorm("})
    if (text.find(link) != std::string_view::npos) return true;
  return has("+") || has("*") || has("×") || has("·") ||
         std::adjacent_find(top.begin(), top.end(), isDecimal) != top.end();
}

bool isLoneEquals(std::string_view top, std::size_t at) {
  return at > 0 && at + 1 < top.size() && top[at] == '=' && top[at + 1] != '=' &&
         std::string_view("=<>!").find(top[at - 1]) == std::string_view::npos;
}

// Whether a name and its = sign stand first in this stretch.
bool opensDefinition(std::string_view text, std::string_view top, std::size_t from) {
  const std::size_t sign = top.find('=', from);
  if (sign == std::string_view::npos || !isLoneEquals(top, sign)) return false;
  const std::string_view name = top.substr(from, sign - from);
  return !trimmed(name).empty() && name.find_first_of(",;<>") == std::string_view::npos &&
         !isDigit(trimmed(name)[0]) &&
         trimmed(text.substr(from, sign - from)).find('\n') == std::string_view::npos &&
         !isArithmetic(text.substr(from, sign - from), name);
}

// The length of what parts two statements here, or 0. A comma, a new line and the like do so only
// after a value and where "name =" follows.
std::size_t separatorAt(std::string_view text, std::string_view top, std::size_t start,
                        std::size_t at) {
  const std::string_view rest = top.substr(at);
  for (const std::string_view sure :
       {" where ", " where:", " where,", ",where ", " in which ", ";"}) {
    if (rest.starts_with(sure)) return sure.size();
  }
  std::size_t length = text[at] == '\n' ? 1 : 0;
  for (const std::string_view mark : {",", ". ", " with ", " and "})
    if (rest.starts_with(mark)) length = mark.size();
  if (length == 0) return 0;
  const std::string_view before = trimmed(top.substr(start, at - start));
  const std::string_view after = trimmed(rest.substr(length));
  const bool leadsOn = after.starts_with("where") || after.starts_with("with ") ||
                       after.starts_with("and ") || after.starts_with("in which");
  return before.find('=') != std::string_view::npos && !before.ends_with('=') && !leadsOn &&
                 opensDefinition(text, top, at + length)
             ? length
             : 0;
}

// A final stop ends the sentence, unless it ends a heading, as R's often do.
bool endsInStop(Source source, std::string_view top, std::size_t to) {
  const std::size_t word =
      top.find_last_not_of("abcdefghijklmnopqrstuvwxyz0123456789._", to - 1) + 1;
  return top[to - 1] == '.' && !isHeading(source, source.text.substr(word, to - word));
}

Statement statementOf(Source source, std::string_view top, std::size_t from, std::size_t to) {
  const std::string_view text = source.text;
  while (to > from && (std::string_view(" ,;").find(top[to - 1]) != std::string_view::npos ||
                       endsInStop(source, top, to)))
    --to;
  while (from < to && top[from] == ' ') ++from;
  Statement statement{"", from, from, to};
  for (std::size_t at = from + 1; at + 1 < to; ++at) {
    if (!isLoneEquals(top, at) && top[at] != '~') continue;
    if (isArithmetic(text.substr(from, at - from), top.substr(from, at - from))) break;
    statement.result = trimmed(text.substr(statement.from, at - statement.from));
    statement.from = at + 1;
  }
  return statement;
}

std::vector<Statement> statementsOf(Source source) {
  constexpr std::size_t most = 12;
  const std::string top = topLevelOf(source.text);
  std::vector<Statement> statements;
  for (std::size_t start = 0, at = 0; at <= top.size(); ++at) {
    const std::size_t length = at < top.size() ? separatorAt(source.text, top, start, at) : 1;
    if (length == 0) continue;
    Statement statement = statementOf(source, top, start, at);
    start = at + length;
    at = start - 1;
    if (statement.from >= statement.to && (!statements.empty() || start <= top.size())) continue;
    if (statements.size() == most)
      refuseIn(source, statement.start, "it can have 12 parts at most.");
    statement.value = parseValue(source, statement.from, statement.to);
    checkOneReading(source, statement.value);
    statements.push_back(std::move(statement));
  }
  return statements;
}

void substitute(Expression& node, std::string_view name, const Expression& meaning, int& room) {
  for (Expression& operand : node.operands) substitute(operand, name, meaning, room);
  if (node.kind != Expression::Kind::name || node.text != name || --room < 0) return;
  node = {.kind = Expression::Kind::parentheses,
          .operands = {meaning},
          .lead = node.lead,
          .position = meaning.position};
}

// The one that no other uses, with the others' meanings put in.
Statement wholeOf(Source source, std::vector<Statement> statements) {
  int room = 16;
  const auto uses = [](const Statement& user, const Statement& used) {
    return &user != &used && reads(user.value, std::string(used.result));
  };
  while (statements.size() > 1) {
    const auto part =
        std::find_if(statements.rbegin(), statements.rend(), [&](const Statement& one) {
          return anyOf(statements, [&](const Statement& other) { return uses(other, one); });
        });
    if (part == statements.rend()) {
      refuseIn(source, statements[0].to,
               "one part must define a name that the other uses, as in p = plogis(z), where z = -2 "
               "+ 0.1 * age.");
    }
    const Statement used = std::move(*part);
    statements.erase(part.base() - 1);
    for (Statement& user : statements) substitute(user.value, used.result, used.value, room);
    if (room < 0)
      refuseIn(source, used.start, "the names that are defined here can be used 16 times at most.");
  }
  return std::move(statements[0]);
}

// Its left side may be about the event, or about its absence.
void checkSide(const Equation& equation) {
  std::string result = replaced(replaced(equation.result, {"["}, "("), {"]"}, ")");
  result = replaced(replaced(result, {" "}, ""), {"−", "–", "—"}, "-");
  const std::size_t complement = result.find("(1-");
  const std::size_t slash = result.find('/');
  const bool isLogarithm = result.starts_with("ln") || result.starts_with("log");
  const bool isOdds = result.starts_with("logit(1-") || result.starts_with("-logit") ||
                      (slash != std::string::npos &&
                       ((isLogarithm && (complement < slash || result.ends_with("-1)"))) ||
                        result.starts_with("-ln") || result.starts_with("-log")));
  if (!isOdds && !result.starts_with("1-")) return;
  refuseIn(
      {equation.text, Usage::equation}, equation.from,
      "its left side, " + inQuotes(equation.result) +
          ", is about no event, unless p there stands for the absence of your event. Say which.",
      {restating(equation, isOdds ? "logit(p) = -(" : "p = 1 - ("),
       restating(equation, isOdds ? "logit(p) = (" : "p = (")});
}

}  // namespace

Equation parseEquation(std::string_view given, const FormulaColumns& columns) {
  const std::string text = equationOfTable(given, columns).value_or(std::string(given));
  const Source source{text, Usage::equation, columns.headings};
  Statement whole = wholeOf(source, statementsOf(source));
  Equation equation{text,        folded(whole.result), std::move(whole.value),
                    whole.start, whole.from,           whole.to};
  checkSide(equation);
  return equation;
}

Remedy restating(const Equation& equation, const std::string& opening) {
  const std::string& text = equation.text;
  const std::string value(
      trimmed(std::string_view(text).substr(equation.valueFrom, equation.to - equation.valueFrom)));
  return {"Read it as " + opening + "…)",
          {{"equation",
            text.substr(0, equation.from) + opening + value + ")" + text.substr(equation.to)}}};
}

}  // namespace lackfit
