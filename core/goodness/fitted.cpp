#include "goodness/fitted.hpp"

#include "numeric/pair.hpp"

namespace lackfit {

void varianceTerms(const Scored& data, RowRange range, Strip& variances, Strip& residuals) {
  Strip room;
  const StripView p = viewStrip(*data.scores, range, room);
  const StripView trials = viewStrip(spanOf(data.outcomes.trials), range, variances);
  const StripView events = viewStrip(*data.outcomes.counts[0], range, residuals);
  const Pair one = held(1);
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair chance = load(&p[row]);
    const Pair expected = load(&trials[row]) * chance;
    store(&residuals[row], load(&events[row]) - expected);
    store(&variances[row], expected * (one - chance));
  }
}

}  // namespace lackfit
