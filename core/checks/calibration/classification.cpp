#include "checks/calibration/curves.hpp"

namespace lackfit {

Classification classify(const Evaluation& rows, double threshold, double alpha) {
  const Blocks& blocks = rows.data.blocks;
  const Totals& all = blocks.all();
  const Totals below = blocks.before(blocks.countBelow(threshold));
  const double hits = std::max(0.0, all.events - below.events);
  const double alarms = std::max(0.0, all.trials - below.trials - hits);
  const double cleared = std::max(0.0, below.trials - below.events);
  enum Cell : std::uint8_t { hit, alarm, miss, clear };
  const std::array<double, 4> cells{hits, alarms, below.events, cleared};
  const auto share = [&](Cell right, Cell wrong, const char* why) -> Result<Estimate> {
    const double total = cells[right] + cells[wrong];
    // Sums of weights leave rounding error where a cell is empty.
    const double none = 1e-12 * all.trials * (rows.sampling ? 1 : 0);
    if (total <= none) return Unavailable{why};
    const bool varies = cells[right] > none && cells[wrong] > none;
    const Metric metric{Transform::logit};
    const double value = std::clamp(cells[right] / total, 0.0, 1.0);
    std::array<double, 4> pulls{};
    pulls[right] = 1 / cells[right];
    pulls[wrong] = -1 / cells[wrong];
    if (!rows.sampling)
      return Estimate{value, clopperPearson(cells[right], total, alpha),
                      varies ? std::optional(std::sqrt(pulls[right] - pulls[wrong])) : std::nullopt,
                      metric};
    const auto psi = [&](std::size_t row) {
      return (*rows.data.scores)[row] >= threshold ? TwoSums{pulls[hit], pulls[alarm]}
                                                   : TwoSums{pulls[miss], pulls[clear]};
    };
    return estimateOf(Linearised{value, varies ? byRow(psi) : Psi()}, metric, rows.sampling.get(),
                      rows.data.outcomes, alpha);
  };
  return {threshold,
          hits,
          alarms,
          below.events,
          cleared,
          netBenefit(hits, alarms, threshold) / all.trials,
          netBenefit(all.events, all.trials - all.events, threshold) / all.trials,
          share(hit, miss, "There are no events."),
          share(clear, alarm, "There are no non-events."),
          share(hit, alarm, "No prediction reaches this threshold."),
          share(clear, miss, "Every prediction reaches this threshold.")};
}

}  // namespace lackfit
