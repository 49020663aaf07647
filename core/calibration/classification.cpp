#include "calibration/classification.hpp"

#include "calibration/decision.hpp"

namespace lackfit {

Classification classify(const Blocks& blocks, double threshold, double alpha) {
  const Totals& all = blocks.all();
  const Totals below = blocks.before(blocks.countBelow(threshold));
  const double hits = all.events - below.events;
  const double alarms = all.trials - below.trials - hits;
  const double cleared = below.trials - below.events;
  const auto share = [&](double right, double wrong, const char* why) -> Result<Measure> {
    if (right + wrong <= 0) return Unavailable{why};
    return Measure{right / (right + wrong), clopperPearson(right, right + wrong, alpha)};
  };
  return {threshold,
          hits,
          alarms,
          below.events,
          cleared,
          netBenefit(hits, alarms, threshold) / all.trials,
          netBenefit(all.events, all.trials - all.events, threshold) / all.trials,
          share(hits, below.events, "There are no events."),
          share(cleared, alarms, "There are no non-events."),
          share(hits, alarms, "No prediction reaches this threshold."),
          share(cleared, below.events, "Every prediction reaches this threshold.")};
}

}  // namespace lackfit
