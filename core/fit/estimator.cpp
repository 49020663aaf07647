#include "fit/fit.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {

Maximum fitBy(const Estimator& estimator, const Design& design, const Outcomes& outcomes,
              const std::optional<Vector>& start) {
  return estimator.isPenalised() ? fitFirth(design, outcomes, start)
                                 : fitModel(design, outcomes, start);
}

Matrix sandwichCovariance(const Sampling& sampling, const Design& design, const Maximum& maximum,
                          const Numbers& mask) {
  Sampling::Totals scores(sampling, design.rank());
  Tile masked(design.rank());
  design.forEachTile([&](RowRange range, const Tile& tile) {
    Strip p;
    Strip room;
    design.linearPredictor(range, tile, spanOf(maximum.estimate), p);
    logistic(p, p);
    for (std::size_t j = 0; mask && j < tile.size(); ++j)
      multiply(tile[j], viewStrip(*mask, range, room), masked[j]);
    scores.addResiduals(range, mask ? masked : tile, p);
  });
  return sandwich(maximum.covariance, scores.covariance());
}

}  // namespace lackfit
