#include "calibration/auc.hpp"

#include <algorithm>

#include "numeric/tile.hpp"

namespace lackfit {
namespace {

// For an event, the share of non-events below it; for a non-event, that of events above it.
struct Placement {
  double ofEvent = 0;
  double ofOther = 0;
};

template <typename Visit>
void forEachPlacement(const Blocks& blocks, RowRange range, Visit visit) {
  const double events = blocks.all().events;
  const double perEvent = 1 / events;
  const double perOther = 1 / (blocks.all().trials - events);
  const Totals below = blocks.before(range.first);
  double eventsBelow = below.events;
  double othersBelow = below.trials - below.events;
  for (std::size_t block = range.first; block < endOf(range); ++block) {
    const double y = blocks.events()[block];
    const double others = blocks.trials()[block] - y;
    visit(
        Placement{(othersBelow + others / 2) * perOther, (events - eventsBelow - y / 2) * perEvent},
        y, others);
    eventsBelow += y;
    othersBelow += others;
  }
}

// Both kinds of placement have the same mean, whose variance is the sum of their means' variances.
class PlacementSums {
 public:
  void add(Placement placement, double events, double others) {
    sum_ += events * placement.ofEvent;
    eventSquares_ += events * placement.ofEvent * placement.ofEvent;
    otherSquares_ += others * placement.ofOther * placement.ofOther;
  }

  double mean(const Totals& all) const { return sum_ / all.events; }

  std::optional<double> standardError(const Totals& all) const {
    const double others = all.trials - all.events;
    if (all.events < 2 || others < 2) return std::nullopt;
    const double meanSquared = mean(all) * mean(all);
    const double amongEvents = std::max(0.0, eventSquares_ / all.events - meanSquared);
    const double amongOthers = std::max(0.0, otherSquares_ / others - meanSquared);
    if (!(amongEvents + amongOthers > 1e-14 * meanSquared)) return std::nullopt;
    return std::sqrt(amongEvents / (all.events - 1) + amongOthers / (others - 1));
  }

 private:
  double sum_ = 0;
  double eventSquares_ = 0;
  double otherSquares_ = 0;
};

std::vector<Placement> placementsOf(const Blocks& blocks) {
  std::vector<Placement> placements;
  placements.reserve(blocks.size());
  forEachTile(blocks.size(), [&](RowRange range) {
    forEachPlacement(blocks, range,
                     [&](Placement placement, double, double) { placements.push_back(placement); });
  });
  return placements;
}

}  // namespace

Result<Measure> auc(const Blocks& blocks, double alpha) {
  if (hasOneOutcome(blocks.all())) return onlyOneOutcome();
  PlacementSums sums;
  forEachTile(blocks.size(), [&](RowRange range) {
    // A copy can stay in registers.
    PlacementSums running = sums;
    forEachPlacement(blocks, range, [&](Placement placement, double events, double others) {
      running.add(placement, events, others);
    });
    sums = running;
  });
  const double area = std::min(1.0, sums.mean(blocks.all()));
  const std::optional<double> se = sums.standardError(blocks.all());
  if (!se) return Measure{area};
  const double margin = normalCritical(alpha) * *se;
  return Measure{area, Interval{std::max(0.0, area - margin), std::min(1.0, area + margin)}};
}

Result<AucDifference> aucDifference(const Scored& first, const Scored& second, double alpha) {
  const Totals& all = first.blocks.all();
  if (hasOneOutcome(all)) return onlyOneOutcome();
  const std::vector<Placement> inFirst = placementsOf(first.blocks);
  const std::vector<Placement> inSecond = placementsOf(second.blocks);
  PlacementSums sums;
  forEachTile(first.scores->size(), [&](RowRange range) {
    for (std::size_t row = range.first; row < endOf(range); ++row) {
      const Placement& a = inFirst[first.blocks.countBelow((*first.scores)[row])];
      const Placement& b = inSecond[second.blocks.countBelow((*second.scores)[row])];
      const double events = (*first.outcomes.counts[0])[row];
      sums.add({b.ofEvent - a.ofEvent, b.ofOther - a.ofOther}, events,
               trialsOf(first.outcomes, row) - events);
    }
  });
  const double difference = sums.mean(all);
  const std::optional<double> se = sums.standardError(all);
  if (se) return AucDifference{waldMeasure(difference, *se, alpha), normalP(difference / *se)};
  return AucDifference{{difference},
                       {},
                       "The difference has no variance to test it against: the models rank the "
                       "rows alike, or there are too few."};
}

}  // namespace lackfit
