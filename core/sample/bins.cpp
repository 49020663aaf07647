#include "sample/bins.hpp"

#include "table/number.hpp"

namespace lackfit {

std::vector<double> presentQuantiles(const std::vector<double>& numbers, const Numbers& trials,
                                     std::span<const double> shares, Quantile type) {
  if (noneOf(numbers, isMissing)) return quantilesOf(numbers, spanOf(trials), shares, type);
  std::vector<double> present;
  std::vector<double> counts;
  for (std::size_t row = 0; row < numbers.size(); ++row) {
    if (isMissing(numbers[row])) continue;
    present.push_back(numbers[row]);
    if (trials) counts.push_back((*trials)[row]);
  }
  return quantilesOf(present, counts, shares, type);
}

std::optional<std::vector<double>> fewValuesIn(const std::vector<double>& numbers,
                                               std::size_t most) {
  std::vector<double> values;
  for (const double number : numbers) {
    if (std::isnan(number)) continue;
    const auto place = std::lower_bound(values.begin(), values.end(), number);
    if (place != values.end() && *place == number) continue;
    if (values.size() == most) return std::nullopt;
    values.insert(place, number);
  }
  return values;
}

Bins binsOfNumbers(const Variable& variable, const Numbers& trials, std::size_t most,
                   std::span<const double> shares) {
  const std::vector<double>& numbers = *variable.numbers;
  const std::optional<std::vector<double>> few = fewValuesIn(numbers, most);
  std::vector<double> ends =
      few ? *few : presentQuantiles(numbers, trials, shares, Quantile::value);
  if (!few) ends.push_back(extremesOf(numbers).most);
  const double middle = few ? 0 : ends[shares.size() / 2];
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  Bins bins{.column = variable.name,
            .kind = few ? Bins::Kind::values : Bins::Kind::ranges,
            .isQuoted = variable.isDate,
            .codes = std::vector<std::uint8_t>(numbers.size())};
  std::string last;
  bins.middle = std::lower_bound(ends.begin(), ends.end(), middle) - ends.begin();
  for (const double end : ends) {
    bins.bounds.push_back(variable.isDate ? dateText(end) : numberText(end));
    const std::string& own = bins.bounds.back();
    bins.labels.push_back(few                  ? own
                          : last.empty()       ? "up to " + own
                          : end == ends.back() ? "above " + last
                                               : "above " + last + ", to " + own);
    last = own;
  }
  forEachIndex(numbers.size(), [&](std::size_t row) {
    std::size_t code = 0;
    // NaN passes every end.
    for (const double end : ends) code += static_cast<std::size_t>(!(numbers[row] <= end));
    bins.codes[row] = static_cast<std::uint8_t>(code);
  });
  return bins;
}

SearchedColumn searchedColumnOf(Variable variable, const Numbers& trials, bool isNamed) {
  Bins bins{.column = variable.name, .isQuoted = true};
  if (const Factor* factor = variable.factor.get()) {
    bins.bounds = bins.labels = factor->levels;
    bins.codes.resize(factor->codes.size());
    std::transform(factor->codes.begin(), factor->codes.end(), bins.codes.begin(),
                   [&](std::size_t code) { return std::min(code, factor->levels.size()); });
  } else {
    bins = binsOfNumbers(variable, trials, 5, std::array{0.1, 0.25, 0.5, 0.75, 0.9});
  }
  return {std::move(variable), shared(std::move(bins)), isNamed};
}

}  // namespace lackfit
