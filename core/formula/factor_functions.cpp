#include "base/limits.hpp"
#include "base/wording.hpp"
#include "formula/function_entries.hpp"

namespace lackfit {
namespace {

using Type = Value::Type;

std::vector<std::string> textsOf(const Call& call, std::string_view name) {
  const Factor factor = *call.evaluator().asFactor(call.constants(name), call[name]).factor;
  return eachOf(factor.codes,
                [&](auto code) { return code == noLevel ? "NA" : factor.levels[code]; });
}

Value categoriesOf(const Call& call) {
  Value x = call.evaluator().asFactor(call.value("x"), call.node());
  x.type = Type::factor;
  return x;
}

// `order` holds the levels to keep. Where it has none, the level is empty, and is called by
// `names`.
Value reordered(const Value& x, const std::vector<double>& order,
                const std::vector<std::string>& names) {
  const Factor& factor = *x.factor;
  std::vector<std::uint32_t> newCodes(factor.levels.size(), noLevel);
  Factor levels;
  for (const double level : order) {
    const std::size_t place = levels.levels.size();
    const bool occurs = level >= 0;
    const auto old = static_cast<std::size_t>(occurs ? level : 0);
    if (occurs) newCodes[old] = static_cast<std::uint32_t>(place);
    levels.levels.push_back(occurs ? factor.levels[old] : names[place]);
    if (!factor.values.empty())
      levels.values.push_back(occurs ? factor.values[old] : missingCell());
  }
  return factorValue(recoded(factor, newCodes, levels), x.perRow);
}

Value withLevels(const Value& x, const Call& call) {
  if (!call.has("levels")) return x;
  return reordered(
      x, levelsNamed(*x.factor, call.constants("levels"), call["levels"], call.evaluator()),
      textsOf(call, "levels"));
}

Value withLabels(const Value& x, const Call& call) {
  if (!call.has("labels")) return x;
  const Factor labels{.levels = textsOf(call, "labels")};
  const std::size_t count = x.factor->levels.size();
  if (labels.levels.size() != count)
    call.refuse("labels", "it takes a label for each of the " + counted(count, "level") + ".");
  return factorValue(recoded(*x.factor, numbersBelow(count), labels), x.perRow);
}

Value withFirst(const Value& x, double first) {
  if (!(first >= 0)) return x;
  std::vector<double> order = numbersBelow<double>(x.factor->levels.size());
  const auto own = order.begin() + static_cast<std::ptrdiff_t>(first);
  std::rotate(order.begin(), own, own + 1);
  return reordered(x, order, {});
}

double levelNamedBy(const Call& call, std::string_view name, const Value& x) {
  return levelsNamed(*x.factor, call.constants(name), call[name], call.evaluator())[0];
}

// So many equal intervals, whose outer ends lie a thousandth of the range beyond the values.
std::vector<double> equalBreaks(const Call& call) {
  const int count = call.whole("breaks", 2, limits::parameters, "the number of intervals");
  const Observed x = observedIn(call);
  const auto [least, most] = std::minmax_element(x.values.begin(), x.values.end());
  const double range = *most - *least;
  std::vector<double> breaks{*least - range / 1000};
  for (int k = 1; k < count; ++k) breaks.push_back(*least + k * (range / count));
  breaks.push_back(*most + range / 1000);
  return breaks;
}

std::vector<double> breaksOf(const Call& call) {
  std::vector<double> breaks = call.numbers("breaks");
  if (breaks.size() == 1) {
    breaks = call.evaluator().summary(call.node(), [&] { return equalBreaks(call); });
    call.evaluator().fix(call["breaks"], writtenList(breaks));
  }
  std::sort(breaks.begin(), breaks.end());
  if (const auto twin = std::adjacent_find(breaks.begin(), breaks.end()); twin != breaks.end())
    call.refuse("breaks", "the breaks must differ, but " + figure(*twin, 6) + " comes twice.");
  return breaks;
}

// With as many digits as it takes to tell them apart.
std::vector<std::string> printedBreaks(const std::vector<double>& breaks, int digits) {
  // R pads the one infinity to the width of the other.
  const char* top = std::isinf(breaks.front()) ? " Inf" : "Inf";
  const std::vector<std::string> texts = eachOf(breaks, [&](double end) {
    return std::isinf(end) ? (end < 0 ? "-Inf" : top) : figure(end + 0.0, digits);
  });
  return digits < 17 && std::adjacent_find(texts.begin(), texts.end()) != texts.end()
             ? printedBreaks(breaks, digits + 1)
             : texts;
}

Value textChoice(const Value& test, const Factor& yes, const Factor& no) {
  Factor both{.levels = yes.levels, .codes = yes.codes};
  append(both.levels, no.levels);
  for (std::size_t row = 0; row < both.codes.size(); ++row) {
    const double holds = (*test.numbers)[row];
    if (std::isnan(holds) || (holds == 0 && no.codes[row] == noLevel)) {
      both.codes[row] = noLevel;
    } else if (holds == 0) {
      both.codes[row] = static_cast<std::uint32_t>(yes.levels.size() + no.codes[row]);
    }
  }
  Factor sorted;
  std::vector<std::uint32_t> newCodes(both.levels.size());
  for (const std::size_t level : labelOrder(both.levels)) {
    newCodes[level] = static_cast<std::uint32_t>(sorted.levels.size());
    sorted.levels.push_back(both.levels[level]);
  }
  return factorValue(withoutEmptyLevels(recoded(both, newCodes, sorted)), true, Type::text);
}

}  // namespace

Value factorOf(const Call& call) { return withLabels(withLevels(categoriesOf(call), call), call); }

Value relevelledOf(const Call& call) {
  const Value given = call.value("x");
  const Value x = categoriesOf(call);
  // As in R, a number is a place among a factor's levels.
  if (call.constants("ref").type == Type::number &&
      (given.type == Type::factor || x.factor->values.empty())) {
    const int place = call.whole("ref", 1, static_cast<int>(x.factor->levels.size()),
                                 "a level goes in quotation marks. Its place");
    return withFirst(x, place - 1);
  }
  return withFirst(x, levelNamedBy(call, "ref", x));
}

Value patsyFactorOf(const Call& call) {
  const Value x = withLevels(categoriesOf(call), call);
  if (!call.has("contrast")) return x;
  // A number that is no level is a place among them, from 0.
  if (call.constants("contrast").numbers && !levelOf(*x.factor, textsOf(call, "contrast")[0])) {
    return withFirst(x, call.whole("contrast", 0, static_cast<int>(x.factor->levels.size()) - 1,
                                   "the reference's place"));
  }
  return withFirst(x, levelNamedBy(call, "contrast", x));
}

Value intervalsOf(const Call& call) {
  const Value x = call.numeric("x");
  const std::vector<double> breaks = breaksOf(call);
  const bool closesRight = call.flag("right", true);
  const bool closesEnds = call.flag("include.lowest", false);
  const std::vector<std::string> ends = printedBreaks(
      breaks, call.has("dig.lab") ? call.whole("dig.lab", 1, 17, "the number of digits") : 3);
  const std::size_t count = breaks.size() - 1;
  Factor factor;
  for (std::size_t k = 0; k < count; ++k) {
    factor.levels.push_back((!closesRight || (closesEnds && k == 0) ? "[" : "(") + ends[k] + "," +
                            ends[k + 1] +
                            (closesRight || (closesEnds && k + 1 == count) ? "]" : ")"));
  }
  for (const double number : *x.numbers) {
    const auto isPassed = [&](double end) { return closesRight ? end < number : end <= number; };
    auto passed = static_cast<std::size_t>(
        std::partition_point(breaks.begin(), breaks.end(), isPassed) - breaks.begin());
    if (closesEnds && number == breaks.front()) passed = 1;
    if (closesEnds && number == breaks.back()) passed = count;
    factor.codes.push_back(passed == 0 || passed > count ? noLevel
                                                         : static_cast<std::uint32_t>(passed - 1));
  }
  const Value intervals = factorValue(std::move(factor), x.perRow);
  const bool wantsPlaces = call.has("labels") && call.value("labels").type == Type::logical;
  return wantsPlaces ? codesOf(intervals, 1) : withLabels(intervals, call);
}

// The first argument's levels vary fastest. Only those that occur are kept.
Value combinationsOf(const Call& call) {
  const Evaluator& evaluator = call.evaluator();
  const std::string separator = call.has("sep") ? textsOf(call, "sep")[0] : ".";
  Factor all{.levels = {""}, .codes = std::vector<std::uint32_t>(evaluator.dataset().rows)};
  for (const Expression* argument : call.unnamed()) {
    const Value next =
        evaluator.asFactor(evaluator.perRow(evaluator.value(*argument), *argument), *argument);
    const std::size_t count = all.levels.size();
    if (static_cast<double>(count) * static_cast<double>(next.factor->levels.size()) > 1e5)
      call.refuse("these columns have over 100,000 combinations of levels. Merge levels.");
    std::vector<std::string> levels;
    for (const std::string& later : next.factor->levels) {
      for (const std::string& earlier : all.levels)
        levels.push_back(argument == call.unnamed()[0] ? later : earlier + separator + later);
    }
    all.levels = std::move(levels);
    for (std::size_t row = 0; row < all.codes.size(); ++row) {
      const std::uint32_t code = next.factor->codes[row];
      all.codes[row] = code == noLevel || all.codes[row] == noLevel
                           ? noLevel
                           : static_cast<std::uint32_t>(all.codes[row] + count * code);
    }
    all = withoutEmptyLevels(all);
  }
  return factorValue(std::move(all), true);
}

Value choiceOf(const Call& call) {
  const Evaluator& evaluator = call.evaluator();
  const Value test = evaluator.perRow(call.numeric("test"), call["test"]);
  Value yes = evaluator.perRow(call.value("yes"), call["yes"]);
  Value no = evaluator.perRow(call.value("no"), call["no"]);
  const auto isText = [](const Value& value) {
    return value.factor && value.factor->values.empty();
  };
  if (isText(yes) || isText(no)) {
    return textChoice(test, *evaluator.asFactor(yes, call["yes"]).factor,
                      *evaluator.asFactor(no, call["no"]).factor);
  }
  yes = evaluator.asNumbers(yes, call["yes"]);
  no = evaluator.asNumbers(no, call["no"]);
  std::vector<double> numbers = *test.numbers;
  for (std::size_t row = 0; row < numbers.size(); ++row)
    if (!std::isnan(numbers[row])) numbers[row] = (*(numbers[row] != 0 ? yes : no).numbers)[row];
  return {yes.type == no.type ? yes.type : Type::number, true, shared(std::move(numbers))};
}

}  // namespace lackfit
