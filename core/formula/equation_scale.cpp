#include "base/wording.hpp"
#include "formula/equation.hpp"
#include "formula/functions.hpp"
#include "sample/guess.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// What stands before the = sign. It mostly counts by how it opens: "Logistic EuroSCORE" and
// "P(LN metastasis)" are risks.
class ResultName {
 public:
  explicit ResultName(const Equation& equation)
      : firstWord_(equation.result.substr(0, equation.result.find_first_of(" ("))),
        text_(replaced(replaced(equation.result, {" ", "-", "_"}, ""), {"["}, "(")) {}

  bool has(std::string_view part) const { return text_.find(part) != std::string::npos; }

  bool isRisk() const {
    return isAmong(firstWord_, "p pr prob probability risk pd") && !has("score") && !has("index") &&
           !has("/(1");
  }

  bool isSurvival() const { return opens({"surv", "s("}); }

  bool isLogOdds() const {
    return text_ == "lp" || opens({"logit", "logodds", "lnodds", "linearpred"}) ||
           (isLogarithm() && (has("odds") || has("/") || has("(or)")));
  }

  // For what is on a scale that is not read: its name, and how to open a statement that is.
  std::array<std::string, 2> otherScale() const {
    if (opens({"odds"}) || (has("/(1") && opens({"p", "("}))) return {"odds", "logit(p) = ln("};
    if (opens({"probit", "Φ", "φ"})) return {"a probit", "p = pnorm("};
    if (opens({"cloglog"}) || (isLogarithm() && (has("ln(1") || has("log(1"))))
      return {"a complementary log-log", "p = 1 - exp(-1)^exp("};
    if (opens({"log10", "log2"})) {
      const std::string base = opens({"log2"}) ? "2" : "10";
      return {"a logarithm to another base",
              has("odds") || has("/") ? "logit(p) = ln(" + base + ") * (" : "p = " + base + "^("};
    }
    return {isLogarithm() ? "the logarithm of a risk" : "", "p = exp("};
  }

 private:
  bool opens(std::initializer_list<std::string_view> openings) const {
    return anyOf(openings, [&](std::string_view opening) { return text_.starts_with(opening); });
  }
  bool isLogarithm() const { return opens({"log(", "ln(", "loge("}); }

  std::string firstWord_;
  std::string text_;
};

bool isLink(const Expression& node) {
  return calls(node, "exp") || calls(node, "plogis") || calls(node, "pnorm");
}

bool isHundred(const Expression& node) { return node.number == 100; }

bool isTimesHundred(const Expression& whole) {
  const auto isFactor = [](const Expression& node) { return isHundred(node) && node.lead != "/"; };
  return isAmong(operatorOf(whole), "* /") && anyOf(whole.operands, isFactor);
}

Scale likelyScale(const Expression& whole, const ResultName& result, Extremes range) {
  if (!isWithin(range, 100)) return Scale::logit;
  if (!anyNode(whole, isLink)) {
    if (result.has("%")) return Scale::percent;
    return result.isRisk() && isWithin(range, 1) ? Scale::probability : Scale::logit;
  }
  if (isTimesHundred(whole)) return Scale::percent;
  if (isWithin(range, 1)) return Scale::probability;
  return result.has("%") || anyNode(whole, isHundred) ? Scale::percent : Scale::logit;
}

}  // namespace

Scale chooseScale(const Equation& equation, const std::string& name, Extremes range, bool isTimed,
                  std::vector<Note>& notes) {
  const ResultName result(equation);
  if (isTimed && result.isSurvival() && isWithin(range, 1)) {
    notes.push_back(
        {"scale-named",
         name + " was read as giving chances of staying free of the event, going by its left side.",
         {readAs(Scale::probability)}});
    return Scale::survival;
  }
  if (result.isLogOdds()) return Scale::logit;
  if (const auto [other, opening] = result.otherScale(); !other.empty()) {
    refuseEquation(equation, "its left side names " + other + ". Write " + opening + "…).",
                   {restating(equation, opening)});
  }
  const Expression& whole = unwrapped(equation.value);
  const Scale scale = likelyScale(whole, result, range);
  if (scale != Scale::logit) {
    const bool isPercent = scale == Scale::percent;
    Note note{"scale-named",
              name + " was read as giving " + (isPercent ? "percentages" : "probabilities") +
                  ", going by its form and values.",
              {readAs(Scale::logit)}};
    if (isWithin(range, 1))
      note.remedies.push_back(readAs(isPercent ? Scale::probability : Scale::percent));
    notes.push_back(std::move(note));
  } else if (calls(whole, "exp")) {
    refuseEquation(equation, "this gives odds. For the log-odds, leave out the exp().",
                   {restating(equation, "logit(p) = ln(")});
  } else if (result.isRisk() && anyNode(whole, isLink)) {
    refuseEquation(equation, "it is named as a risk, but its values run from " +
                                 figure(range.least) + " to " + figure(range.most) +
                                 ". Check its parentheses, as in exp(z)/(1 + exp(z)).");
  } else if (isWithin(range, 1)) {
    notes.push_back({"looks-like-probabilities",
                     name + " was read as giving log-odds, yet all its values lie between 0 and 1.",
                     {readAs(Scale::probability)}});
  }
  return scale;
}

}  // namespace lackfit
