#include "checks/goodness/fitted.hpp"

#include "numeric/kernels.hpp"

namespace lackfit {

void varianceTerms(const Scored& data, RowRange range, Strip& variances, Strip& residuals) {
  Strip room;
  const StripView p = viewStrip(*data.scores, range, room);
  const StripView trials = viewStrip(spanOf(data.outcomes.trials), range, variances);
  const StripView events = viewStrip(*data.outcomes.counts[0], range, residuals);
  binomialMoments(p, trials, events, variances, residuals);
}

}  // namespace lackfit
