#include "checks/search/candidates.hpp"

#include <numbers>

#include "checks/search/bin_sums.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

// The sine of the time of year, shifted by `phase`. A row without a date has the mean.
Numbers waveOf(const Timeline& timeline, double phase, const Outcomes& outcomes) {
  std::vector<double> values = *timeline.days;
  const double first = std::floor(extremesOf(values).least);
  std::vector<double> ofDay(static_cast<std::size_t>(timeline.span) + 2);
  for (std::size_t day = 0; day < ofDay.size(); ++day)
    ofDay[day] =
        std::sin(2 * std::numbers::pi * (first + static_cast<double>(day)) / 365.25 + phase);
  const TwoSums sums = sumOver(values.size(), [&](std::size_t row) {
    if (std::isnan(values[row])) return TwoSums{};
    values[row] = ofDay[static_cast<std::size_t>(values[row] - first)];
    return TwoSums{trialsOf(outcomes, row) * values[row], trialsOf(outcomes, row)};
  });
  for (double& value : values) value = std::isnan(value) ? sums.first / sums.second : value;
  return shared(std::move(values));
}

}  // namespace

Candidate driftOf(const Timeline& timeline, Drift shape, std::size_t first, std::size_t last) {
  return {.kind = FaultKind::drift,
          .columns = {timeline.periods->column},
          .conditions = {{timeline.periods, first, last}},
          .drift = shape};
}

void addDrifts(CandidateList& list, const Timeline& timeline) {
  const std::size_t last = timeline.periods->labels.size() - 1;
  BinSums sums(list.base, timeline.periods.get(), nullptr);
  BinSums::fill({&sums, 1});
  const auto rowsIn = [&](std::size_t first, std::size_t end) {
    return sums.rowsIn(std::array{Condition{timeline.periods, first, end}});
  };
  const double dated = rowsIn(0, last);
  const auto add = [&](Drift shape, std::size_t first, std::size_t end) {
    Candidate drift = driftOf(timeline, shape, first, end);
    const double rows = rowsIn(first, end);
    if (isSet(drift) && std::min(rows, dated - rows) < fewestInSet) return;
    if (isSet(drift) && sums.isThin(drift.conditions)) {
      ++list.unchecked;
      return;
    }
    drift.ofBin.resize(last + 2);
    for (std::size_t period = first; period <= end; ++period) {
      drift.ofBin[period] = isSet(drift) ? 1 : static_cast<double>(period);
      drift.ofBin.back() += drift.ofBin[period] * rowsIn(period, period) / dated;
    }
    drift.knownScore = {{sums.testOfColumn(drift.ofBin)},
                        isSet(drift) ? sums.testOfSet(drift.conditions).variance : std::nullopt};
    list.candidates.push_back(std::move(drift));
  };
  add(Drift::trend, 0, last);
  for (std::size_t period = 1; period <= last; ++period) add(Drift::step, period, last);
  for (std::size_t period = 1; period < last; ++period) add(Drift::period, period, period);
  if (!showsSeasons(timeline)) return;
  addWithColumns(list, driftOf(timeline, Drift::season, 0, last),
                 {waveOf(timeline, 0, list.base.outcomes),
                  waveOf(timeline, std::numbers::pi / 2, list.base.outcomes)});
}

}  // namespace lackfit
