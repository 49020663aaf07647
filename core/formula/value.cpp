#include "formula/value.hpp"

#include "base/wording.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {

Value constantsOf(std::vector<double> numbers, Value::Type type) {
  return {.type = type, .numbers = shared(std::move(numbers))};
}

Value factorValue(Factor factor, bool perRow, Value::Type type) {
  return {.type = type, .perRow = perRow, .factor = shared(std::move(factor))};
}

Value mapped(const Value& value, double (*of)(double)) {
  std::vector<double> numbers = *value.numbers;
  for (double& number : numbers) {
    if (std::isnan(number)) continue;
    number = of(number);
    if (std::isnan(number)) number = undefinedCell();
  }
  return {.perRow = value.perRow, .numbers = shared(std::move(numbers))};
}

Value combined(const Value& left, const Value& right, double (*of)(double, double)) {
  std::vector<double> numbers(std::max(sizeOf(left), sizeOf(right)));
  const double* lefts = left.numbers->data();
  const double* rights = right.numbers->data();
  const std::size_t leftStep = sizeOf(left) > 1 ? 1 : 0;
  const std::size_t rightStep = sizeOf(right) > 1 ? 1 : 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const double a = lefts[i * leftStep];
    const double b = rights[i * rightStep];
    if (std::isnan(a) || std::isnan(b)) {
      numbers[i] = isMissing(a) || isMissing(b) ? missingCell() : undefinedCell();
    } else {
      const double result = of(a, b);
      numbers[i] = std::isnan(result) ? undefinedCell() : result;
    }
  }
  return {.perRow = left.perRow || right.perRow, .numbers = shared(std::move(numbers))};
}

Value numbersByLevel(const Value& value, const std::vector<double>& ofLevel) {
  const auto entry = [&](auto code) { return code == noLevel ? missingCell() : ofLevel[code]; };
  return {.perRow = value.perRow, .numbers = shared(eachOf(value.factor->codes, entry))};
}

Value codesOf(const Value& value, double first) {
  const auto levels = numbersBelow(value.factor->levels.size());
  return numbersByLevel(value, eachOf(levels, [=](double level) { return first + level; }));
}

Factor recoded(const Factor& factor, const std::vector<std::uint32_t>& newCodes,
               const Factor& levels) {
  Factor result{.codes = factor.codes, .wordLabels = factor.wordLabels};
  std::map<std::string, std::uint32_t> codeOfLabel;
  std::vector<std::uint32_t> merged;
  for (const std::string& label : levels.levels) {
    const auto [entry, isNew] =
        codeOfLabel.try_emplace(label, static_cast<std::uint32_t>(codeOfLabel.size()));
    if (isNew) result.levels.push_back(label);
    if (isNew && !levels.values.empty()) result.values.push_back(levels.values[merged.size()]);
    merged.push_back(entry->second);
  }
  for (std::uint32_t& code : result.codes)
    code = code == noLevel || newCodes[code] == noLevel ? noLevel : merged[newCodes[code]];
  return result;
}

Factor withoutEmptyLevels(const Factor& factor) {
  std::vector<std::uint32_t> newCodes(factor.levels.size(), noLevel);
  for (const std::uint32_t code : factor.codes)
    if (code != noLevel) newCodes[code] = 0;
  Factor kept;
  for (std::size_t level = 0; level < newCodes.size(); ++level) {
    if (newCodes[level] == noLevel) continue;
    newCodes[level] = static_cast<std::uint32_t>(kept.levels.size());
    kept.levels.push_back(factor.levels[level]);
    if (!factor.values.empty()) kept.values.push_back(factor.values[level]);
  }
  return recoded(factor, newCodes, kept);
}

std::optional<std::size_t> levelOf(const Factor& factor, const std::string& text) {
  std::size_t labelled = placeIn(factor.levels, text);
  if (labelled == factor.levels.size() && factor.wordLabels && factor.wordLabels->contains(text))
    labelled = placeIn(factor.levels, factor.wordLabels->at(text));
  if (labelled < factor.levels.size()) return labelled;
  const std::optional<Number> number = readNumber(text, '.');
  if (number && contains(factor.values, number->value))
    return placeIn(factor.values, number->value);
  return std::nullopt;
}

bool hasLookalike(const Factor& factor, const std::string& text) {
  return anyOf(factor.levels,
               [key = folded(text)](const std::string& level) { return folded(level) == key; });
}

std::string noSuchValue(const Factor& factor, const std::string& text) {
  return "no row has the value " + inQuotes(text) + ". The values are " +
         quotedList(factor.levels) + ".";
}

}  // namespace lackfit
