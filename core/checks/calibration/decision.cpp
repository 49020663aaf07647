#include "checks/calibration/curves.hpp"

namespace lackfit {

Result<std::vector<DecisionPoint>> decisionCurve(const Blocks& blocks, double top) {
  const Totals& all = blocks.all();
  if (hasOneOutcome(all)) return onlyOneOutcome();
  std::vector<DecisionPoint> points;
  for (int k = 1; k < 100; ++k) {
    const double threshold = top * k / 100;
    const auto benefitOf = [&](double treated, double events) {
      return netBenefit(events, treated - events, threshold) / all.trials;
    };
    const Totals spared = blocks.before(blocks.countBelow(threshold));
    points.push_back({threshold, benefitOf(all.trials - spared.trials, all.events - spared.events),
                      benefitOf(all.trials, all.events)});
  }
  return points;
}

}  // namespace lackfit
