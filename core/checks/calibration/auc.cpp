#include "checks/calibration/measures.hpp"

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

// Gives each row's.
auto placementsOfRows(const Scored& data) {
  auto places = std::make_shared<const Rows>(data.blocks.placesOf(*data.scores));
  auto ofBlocks = std::make_shared<std::vector<Placement>>(data.blocks.size());
  forEachTile(data.blocks.size(), [&](RowRange range) {
    Placement* next = &(*ofBlocks)[range.first];
    forEachPlacement(data.blocks, range,
                     [&](Placement placement, double, double) { *next++ = placement; });
  });
  return [places, ofBlocks](std::size_t row) { return (*ofBlocks)[(*places)[row]]; };
}

PlacementSums sumsOf(const Blocks& blocks) {
  PlacementSums sums;
  forEachTile(blocks.size(), [&](RowRange range) {
    // A copy can stay in registers.
    PlacementSums running = sums;
    forEachPlacement(blocks, range, [&](Placement placement, double events, double others) {
      running.add(placement, events, others);
    });
    sums = running;
  });
  return sums;
}

template <typename PlacementAt>
Psi psiOf(double value, const Totals& all, PlacementAt placementAt) {
  return byRow(
      [=, perEvent = 1 / all.events, perOther = 1 / (all.trials - all.events)](std::size_t row) {
        const Placement own = placementAt(row);
        return TwoSums{(own.ofEvent - value) * perEvent, (own.ofOther - value) * perOther};
      });
}

}  // namespace

double aucOf(const Blocks& blocks) { return std::min(1.0, sumsOf(blocks).mean(blocks.all())); }

Result<Linearised> auc(const Evaluation& rows) {
  const Blocks& blocks = rows.data.blocks;
  if (hasOneOutcome(blocks.all())) return onlyOneOutcome();
  const PlacementSums sums = sumsOf(blocks);
  const double value = std::min(1.0, sums.mean(blocks.all()));
  // Only a design needs each row's placement.
  return Linearised{value,
                    rows.sampling ? psiOf(value, blocks.all(), placementsOfRows(rows.data)) : Psi(),
                    sums.standardError(blocks.all())};
}

Result<Linearised> aucDifference(const Evaluation& first, const Evaluation& second) {
  const Totals& all = first.data.blocks.all();
  if (hasOneOutcome(all)) return onlyOneOutcome();
  const auto gainAt = [before = placementsOfRows(first.data),
                       after = placementsOfRows(second.data)](std::size_t row) {
    return Placement{after(row).ofEvent - before(row).ofEvent,
                     after(row).ofOther - before(row).ofOther};
  };
  PlacementSums sums;
  for (std::size_t row = 0; row < first.data.scores->size(); ++row) {
    const double events = (*first.data.outcomes.counts[0])[row];
    sums.add(gainAt(row), events, trialsOf(first.data.outcomes, row) - events);
  }
  return Linearised{sums.mean(all), first.sampling ? psiOf(sums.mean(all), all, gainAt) : Psi(),
                    sums.standardError(all)};
}

}  // namespace lackfit
