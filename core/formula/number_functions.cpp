#include "base/wording.hpp"
#include "formula/function_entries.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

using Type = Value::Type;

Value reduced(const Call& call, double (*of)(double, double)) {
  Value result = call.numeric("x");
  for (const Expression* argument : std::span(call.unnamed()).subspan(1))
    result = paired(result, call.evaluator().numeric(*argument), of, *argument, call.evaluator());
  return result;
}

double meanIn(const Observed& x) {
  // About the first value, so that equal values have exactly that mean.
  double sum = 0;
  for (std::size_t i = 0; i < x.values.size(); ++i)
    sum += x.counts[i] * (x.values[i] - x.values[0]);
  return x.values[0] + sum / x.n;
}

double spreadAbout(double centre, const Observed& x) {
  double squares = 0;
  for (std::size_t i = 0; i < x.values.size(); ++i)
    squares += x.counts[i] * (x.values[i] - centre) * (x.values[i] - centre);
  return x.n > 1 ? std::sqrt(squares / (x.n - 1)) : undefinedCell();
}

Value summaryOf(const Call& call, const std::function<std::vector<double>(const Observed&)>& of,
                bool keepsDates = true) {
  const std::vector<double> numbers =
      call.evaluator().summary(call.node(), [&] { return of(observedIn(call)); });
  const bool isDate = keepsDates && call.numeric("x").type == Type::date;
  call.evaluator().fix(call.node(),
                       isDate ? "as.Date(" + writtenList(numbers) + ")" : writtenList(numbers));
  return constantsOf(numbers, isDate ? Type::date : Type::number);
}

Value quantilesAt(const Call& call, const std::vector<double>& probabilities) {
  return summaryOf(
      call, [&](const Observed& x) { return quantilesOf(x.values, x.counts, probabilities); });
}

// TRUE asks for the sample's own figure, FALSE for none; a number is used as it is.
double settingOf(const Call& call, std::string_view name, double own, double none) {
  if (!call.has(name)) return own;
  const double given = call.number(name);
  return call.value(name).type != Type::logical ? given : (given != 0 ? own : none);
}

Value standardised(const Call& call, bool divides) {
  const Evaluator& evaluator = call.evaluator();
  const std::vector<double> figures = evaluator.summary(call.node(), [&] {
    const Observed x = observedIn(call);
    const double centre = settingOf(call, "center", meanIn(x), 0);
    return std::vector{centre, divides ? settingOf(call, "scale", spreadAbout(centre, x), 1) : 1};
  });
  const Value centred = combined(call.numeric("x"), constantsOf({figures[0]}),
                                 [](double x, double by) { return x - by; });
  const std::string text =
      "(" + evaluator.written(call["x"]) + " - " + writtenNumber(figures[0]) + ")";
  evaluator.fix(call.node(),
                figures[1] == 1 ? text : "(" + text + "/" + writtenNumber(figures[1]) + ")");
  return combined(centred, constantsOf({figures[1]}), [](double x, double by) { return x / by; });
}

}  // namespace

Value logarithmOf(const Call& call) {
  if (!call.has("base")) return mapped(call.numeric("x"), [](double x) { return std::log(x); });
  return combined(call.numeric("x"), constantsOf({call.number("base")}), [](double x, double base) {
    return base == 10 ? std::log10(x) : (base == 2 ? std::log2(x) : std::log(x) / std::log(base));
  });
}

// As R does it: to the nearer of the two candidates as they are stored, and if neither is, the even
// one.
Value roundedOf(const Call& call) {
  const int digits = call.has("digits") ? call.whole("digits", -15, 15, "the number of digits") : 0;
  return combined(
      call.numeric("x"), constantsOf({std::pow(10.0, digits)}), [](double x, double units) {
        const double whole = std::floor(x * units);
        const double below = units < 1 ? whole * std::round(1 / units) : whole / units;
        const double above = units < 1 ? (whole + 1) * std::round(1 / units) : (whole + 1) / units;
        return x - below < above - x || (x - below == above - x && std::fmod(whole, 2) == 0)
                   ? below
                   : above;
      });
}

Value leastInRow(const Call& call) {
  return reduced(call, [](double a, double b) { return std::min(a, b); });
}

Value greatestInRow(const Call& call) {
  return reduced(call, [](double a, double b) { return std::max(a, b); });
}

Value missingnessOf(const Call& call) {
  const Value x = call.evaluator().perRow(call.value("x"), call["x"]);
  std::vector<double> flags(sizeOf(x));
  for (std::size_t row = 0; row < flags.size(); ++row)
    flags[row] = (x.numbers ? std::isnan((*x.numbers)[row]) : isMissingAt(x, row)) ? 1 : 0;
  return {Type::logical, true, shared(std::move(flags))};
}

// Of a factor, as in R, each level's place from 1.
Value numbersOf(const Call& call) {
  const Evaluator& evaluator = call.evaluator();
  const Value x = call.value("x");
  if (x.type != Type::factor)
    return {Type::number, x.perRow, evaluator.asNumbers(x, call["x"]).numbers};
  const std::string levels = joined(eachOf(x.factor->levels, writtenText), ", ");
  evaluator.fix(call.node(), "as.numeric(factor(" + evaluator.written(call["x"]) + ", levels = c(" +
                                 levels + ")))");
  return codesOf(x, 1);
}

Value wholeNumbersOf(const Call& call) {
  return mapped(numbersOf(call), [](double x) { return std::trunc(x); });
}

Value datesOf(const Call& call) {
  Value days = mapped(call.numeric("x"), [](double x) { return std::floor(x); });
  days.type = Type::date;
  return days;
}

Value listOf(const Call& call) {
  std::vector<Value> parts;
  for (const Expression* argument : call.unnamed()) {
    parts.push_back(call.evaluator().value(*argument));
    if (parts.back().perRow)
      call.evaluator().refuse(*argument, "a list holds numbers or text, not columns.");
  }
  const bool hasText = anyOf(parts, [](const Value& part) { return part.factor != nullptr; });
  std::vector<double> numbers;
  Factor texts;
  for (const Value& part : parts) {
    if (!hasText) {
      append(numbers, *part.numbers);
      continue;
    }
    const Factor own = *call.evaluator().asFactor(part, call.node()).factor;
    for (const std::uint32_t code : own.codes) {
      texts.codes.push_back(code == noLevel ? noLevel
                                            : static_cast<std::uint32_t>(texts.levels.size()));
      if (code != noLevel) texts.levels.push_back(own.levels[code]);
    }
  }
  if (hasText) return factorValue(std::move(texts), false, Type::text);
  const bool isAlike = allOf(parts, [&](const Value& part) { return part.type == parts[0].type; });
  return constantsOf(std::move(numbers), isAlike ? parts[0].type : Type::number);
}

Value stepsOf(const Call& call) {
  const double from = call.number("from");
  const double to = call.number("to");
  double step = to < from ? -1 : 1;
  if (call.has("by")) step = call.number("by");
  if (call.has("length.out"))
    step = (to - from) / (call.whole("length.out", 2, 1000, "the length") - 1);
  return sequenceOf(from, to, step, call.node(), call.evaluator());
}

Value meanOf(const Call& call) {
  return summaryOf(call, [](const Observed& x) { return std::vector{meanIn(x)}; });
}

Value medianOf(const Call& call) { return quantilesAt(call, {0.5}); }

Value deviationOf(const Call& call) {
  return summaryOf(
      call, [](const Observed& x) { return std::vector{spreadAbout(meanIn(x), x)}; }, false);
}

Value quantileValuesOf(const Call& call) {
  if (!call.has("probs")) return quantilesAt(call, {0, 0.25, 0.5, 0.75, 1});
  const std::vector<double> probabilities = call.numbers("probs");
  if (anyOf(probabilities, [](double p) { return p < 0 || p > 1; }))
    call.refuse("probs", "a quantile's probability lies between 0 and 1.");
  return quantilesAt(call, probabilities);
}

Value leastOf(const Call& call) {
  return call.unnamed().size() > 1 ? leastInRow(call) : quantilesAt(call, {0});
}

Value greatestOf(const Call& call) {
  return call.unnamed().size() > 1 ? greatestInRow(call) : quantilesAt(call, {1});
}

Value scaledOf(const Call& call) { return standardised(call, true); }

Value centredOf(const Call& call) { return standardised(call, false); }

}  // namespace lackfit
