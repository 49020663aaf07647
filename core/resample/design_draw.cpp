#include "resample/validation.hpp"

#include <tuple>

namespace lackfit {

DesignDraw::DesignDraw(const Evaluation& rows, const Factor* clusters)
    : sampling_(rows.sampling), order_(rows.data.scores->size()) {
  const auto keyOf = [&](std::uint32_t row) {
    return std::tuple(sampling_->stratumOf(row), clusters != nullptr ? clusters->codes[row] : 0,
                      (*rows.data.scores)[row], sampling_->weightOf(row),
                      (*sampling_->counts().counts[0])[row]);
  };
  std::iota(order_.begin(), order_.end(), 0);
  std::sort(order_.begin(), order_.end(), [&](auto a, auto b) { return keyOf(a) < keyOf(b); });
}

Outcomes DesignDraw::operator()(Random& random) const {
  const Outcomes& counts = sampling_->counts();
  const Rows& clusterOf = sampling_->clusterOfRows();
  std::vector<double> trials(order_.size());
  std::vector<double> events(order_.size());
  double size = 0;
  double left = 0;
  double toDraw = 0;
  const auto draw = [&](double units) {
    const double drawn =
        units > 0 && toDraw > 0 ? random.binomial(toDraw, units < left ? units / left : 1) : 0;
    toDraw -= drawn;
    left -= units;
    return drawn * size / (size - 1);
  };
  double times = 0;
  for (std::size_t k = 0; k < order_.size(); ++k) {
    const std::uint32_t row = order_[k];
    if (k == 0 || sampling_->stratumOf(row) != sampling_->stratumOf(order_[k - 1])) {
      size = left = sampling_->clustersIn()[sampling_->stratumOf(row)];
      toDraw = size - 1;
    }
    if (!clusterOf.empty() && (k == 0 || clusterOf[row] != clusterOf[order_[k - 1]]))
      times = draw(1);
    const auto drawnOf = [&](double rows) {
      return sampling_->weightOf(row) * (clusterOf.empty() ? draw(rows) : times * rows);
    };
    events[row] = drawnOf((*counts.counts[0])[row]);
    trials[row] = events[row] + drawnOf(trialsOf(counts, row) - (*counts.counts[0])[row]);
  }
  return {.trials = shared(std::move(trials)), .counts = {shared(std::move(events))}};
}

}  // namespace lackfit
