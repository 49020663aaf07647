#include "formula/names.hpp"

#include <limits>
#include <numbers>

#include "base/wording.hpp"
#include "formula/functions.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

using Kind = Expression::Kind;

struct Constant {
  std::string_view name;
  Kind kind;
  double number;
};

std::optional<Constant> constantNamed(const std::string& name) {
  const std::array<Constant, 10> constants{{{"TRUE", Kind::truth, 1},
                                            {"FALSE", Kind::truth, 0},
                                            {"T", Kind::truth, 1},
                                            {"F", Kind::truth, 0},
                                            {"True", Kind::truth, 1},
                                            {"False", Kind::truth, 0},
                                            {"NA", Kind::truth, missingCell()},
                                            {"Inf", Kind::number, HUGE_VAL},
                                            {"pi", Kind::number, std::numbers::pi},
                                            {"e", Kind::number, std::numbers::e}}};
  for (const Constant& constant : constants)
    if (constant.name == name) return constant;
  return std::nullopt;
}

// From the last to the first, where each name begins and ends.
using Places = std::map<std::size_t, std::size_t, std::greater<>>;

void findName(const Expression& node, const std::string& name, Places& places) {
  if (node.kind == Kind::name && node.text == name) places[node.position] = node.end;
  for (const Expression& operand : node.operands) findName(operand, name, places);
}

// What a name such as age2 or lnage would make of this column. Empty if it makes nothing of it.
std::string transformationOf(const std::string& name, const std::string& column) {
  const std::string typed = folded(name);
  const std::size_t at = typed.find(folded(column));
  if (at == std::string::npos) return "";
  const std::string before = replaced(typed.substr(0, at), {"_", " ", "."}, "");
  const std::string after = replaced(typed.substr(at + folded(column).size()), {"_", " ", "."}, "");
  if (before.empty() && isAmong(after, "2 sq squared 3 cubed"))
    return writtenName(column) + (isAmong(after, "3 cubed") ? "^3" : "^2");
  return after.empty() && isAmong(before, "ln log log10 log2 sqrt exp")
             ? before + "(" + writtenName(column) + ")"
             : "";
}

class Resolver {
 public:
  Resolver(const Expression& whole, Source source, const FormulaColumns& columns)
      : whole_(whole), source_(source), columns_(columns) {}

  void resolve(Expression& node, bool inCall) const {
    if (node.kind == Kind::call && node.text == "Q" && node.operands.size() == 1 &&
        node.operands[0].operands.empty()) {
      // This is how patsy quotes a name.
      Expression name = std::move(node.operands[0]);
      name.kind = Kind::name;
      name.lead = node.lead;
      node = std::move(name);
    }
    for (Expression& operand : node.operands) resolve(operand, inCall || node.kind == Kind::call);
    if (node.kind != Kind::name) return;
    if (const auto constant = constantNamed(node.text); constant && !isColumn(node, inCall)) {
      node.kind = constant->kind;
      node.number = constant->number;
      return;
    }
    try {
      node.text = columns_.headingOf(node.text);
    } catch (const Refusal& refusal) {
      refuseName(node, refusal.detail());
    }
  }

 private:
  static bool isCompared(const Expression& node) { return node.lead == "==" || node.lead == "!="; }

  // Of a constant's name. A heading in another case counts only where a constant would be odd.
  bool isColumn(const Expression& node, bool inCall) const {
    if (source_.text[node.position] == '`') return true;
    const bool isSetting =
        !node.lead.empty() && std::isalpha(static_cast<unsigned char>(node.lead[0])) != 0;
    if (node.text == "TRUE" || node.text == "FALSE" || isSetting) return false;
    try {
      return columns_.headingOf(node.text) == node.text || !(inCall || isCompared(node));
    } catch (const Refusal&) {
      // Alone in a sum, a mistyped column is likelier than a constant.
      return !inCall && !isCompared(node) && node.text != "e" && node.text != "pi" &&
             node.text != "Inf";
    }
  }

  Remedy replacing(const Expression& name, const std::string& label,
                   const std::string& text) const {
    constexpr std::array<const char*, 4> options{"formula", "equation", "where", "outcome"};
    Places places;
    findName(whole_, name.text, places);
    std::string rewritten(source_.text);
    for (const auto& [from, to] : places) rewritten.replace(from, to - from, text);
    return {label, {{options.at(static_cast<std::size_t>(source_.usage)), rewritten}}};
  }

  [[noreturn]] void refuseName(const Expression& name, const RefusalDetail& cause) const {
    constexpr std::size_t mostOffers = 8;
    RefusalDetail detail = faultIn(source_, name.position, cause.message);
    detail.column = name.text;
    std::vector<std::string> offers;
    for (const Remedy& remedy : cause.remedies) {
      const auto* column = remedy.options.size() == 1
                               ? std::get_if<std::string>(&remedy.options[0].second)
                               : nullptr;
      if (column != nullptr && remedy.options[0].first == "outcome") offers.push_back(*column);
    }
    if (cause.code == "doubled-column") {
      detail.message += " Here the number goes in `backquotes`.";
    } else if (isCompared(name)) {
      detail.remedies.push_back(
          replacing(name, "Take " + inQuotes(name.text) + " as a value", writtenText(name.text)));
    } else if (source_.usage == Usage::equation) {
      for (const std::string& column : columns_.free)
        if (offers.size() < mostOffers && !reads(whole_, column)) addOnce(offers, column);
    }
    for (const std::string& column : columns_.headings) {
      const std::string meant =
          source_.usage == Usage::equation ? transformationOf(name.text, column) : "";
      if (meant.empty()) continue;
      detail.remedies.push_back(replacing(name, "Read it as " + inQuotes(meant), meant));
      std::erase(offers, column);
    }
    for (const std::string& column : offers) {
      detail.remedies.push_back(
          replacing(name, "Use column " + inQuotes(column), writtenName(column)));
    }
    throw Refusal(std::move(detail));
  }

  const Expression& whole_;
  Source source_;
  const FormulaColumns& columns_;
};

bool isText(const Expression& node) {
  return node.kind == Kind::text ||
         ((calls(node, "c") || node.kind == Kind::parentheses) && isText(node.operands[0]));
}

// One figure from all the rows that have a value, which no single row needs.
bool isSummary(const Expression& node) {
  const auto isUnnamed = [](const Expression& argument) { return argument.lead.empty(); };
  return calls(node, "mean") || calls(node, "median") || calls(node, "sd") ||
         calls(node, "quantile") ||
         ((calls(node, "min") || calls(node, "max")) && countIf(node.operands, isUnnamed) == 1);
}

void addColumnsOf(const Expression& node, PredictorRole use,
                  std::vector<PredictorRole>& predictors) {
  if (node.kind == Kind::name) {
    use.column = node.text;
    const auto known =
        std::find_if(predictors.begin(), predictors.end(),
                     [&](const PredictorRole& role) { return role.column == node.text; });
    if (known == predictors.end()) {
      predictors.push_back(use);
    } else {
      known->categorical = known->categorical && use.categorical;
      known->mayLack = known->mayLack && use.mayLack;
      known->isSummarised = known->isSummarised && use.isSummarised;
    }
    return;
  }
  use.categorical =
      hasTrait(node, takesLabels) || (node.kind == Kind::chain && anyOf(node.operands, isText));
  use.mayLack = use.mayLack || isBlindToMissing(node) || isSummary(node);
  use.isSummarised = use.isSummarised || isSummary(node);
  for (const Expression& operand : node.operands) addColumnsOf(operand, use, predictors);
}

}  // namespace

void resolveNames(Expression& whole, Source source, const FormulaColumns& columns) {
  Resolver(whole, source, columns).resolve(whole, false);
}

void addColumns(const Expression& expression, std::vector<PredictorRole>& predictors) {
  addColumnsOf(expression, {}, predictors);
}

std::vector<PredictorRole> columnsIn(const Expression& expression) {
  std::vector<PredictorRole> columns;
  addColumns(expression, columns);
  return columns;
}

bool reads(const Expression& expression, const std::string& column) {
  Places places;
  findName(expression, column, places);
  return !places.empty();
}

bool isBlindToMissing(const Expression& node) {
  return hasTrait(node, seesMissing) || isAmong(operatorOf(node), "%in% & |");
}

}  // namespace lackfit
