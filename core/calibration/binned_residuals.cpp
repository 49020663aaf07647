#include "calibration/binned_residuals.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "goodness/fitted.hpp"
#include "numeric/pair.hpp"
#include "numeric/quantiles.hpp"
#include "numeric/tile.hpp"
#include "scores/rules.hpp"

namespace lackfit {
namespace {

using Bin = BinnedResiduals::Bin;

std::size_t binsFor(double n) {
  return static_cast<std::size_t>(std::clamp(std::sqrt(n), 2.0, 40.0));
}

// In pairs, since a row is added to one for each predictor.
struct Cell {
  Pair trialsAndSum{};
  Pair excessAndVariance{};
};

double trialsIn(const Cell& cell) { return cell.trialsAndSum[0]; }

// The rows' cells along one predictor.
struct Tally {
  std::span<const double> x;
  std::function<void(RowRange, GroupStrip&)> place;
  std::vector<Cell> cells;
};

void addToCells(const GroupStrip& members, StripView trials, StripView x, const Pair* terms,
                Cell* cells) {
#pragma GCC unroll 4
  for (std::size_t row = 0; row < tileRows; row += 2) {
    const Pair n = load(&trials[row]);
    const Pair sum = n * load(&x[row]);
    Cell& first = cells[members[row]];
    first.trialsAndSum += firsts(n, sum);
    first.excessAndVariance += terms[row];
    Cell& second = cells[members[row + 1]];
    second.trialsAndSum += seconds(n, sum);
    second.excessAndVariance += terms[row + 1];
  }
}

// One pass serves them all.
void fill(std::span<Tally> tallies, const Scored& data) {
  std::vector<const double*> sources;
  for (const Tally& tally : tallies) sources.push_back(tally.x.data());
  forEachTile(data.scores->size(), [&](RowRange range) {
    fetchRows(sources, range);
    std::array<Strip, 4> strips;
    auto& [trialsRoom, xRoom, variances, residuals] = strips;
    const StripView trials = viewStrip(spanOf(data.outcomes.trials), range, trialsRoom);
    varianceTerms(data, range, variances, residuals);
    std::array<Pair, tileRows> terms;
    for (std::size_t row = 0; row < tileRows; row += 2) {
      terms[row] = firsts(load(&residuals[row]), load(&variances[row]));
      terms[row + 1] = seconds(load(&residuals[row]), load(&variances[row]));
    }
    for (Tally& tally : tallies) {
      GroupStrip members;
      tally.place(range, members);
      // Rows past the end have no trials, and add nothing.
      for (std::size_t row = range.count; row < tileRows; ++row) members[row] = 0;
      addToCells(members, trials, viewStrip(tally.x, range, xRoom), terms.data(),
                 tally.cells.data());
    }
  });
}

template <typename CellOf>
Tally tallyOf(std::span<const double> x, std::size_t count, CellOf cellOf) {
  const auto place = [cellOf](RowRange range, GroupStrip& members) {
    for (std::size_t i = 0; i < range.count; ++i) {
      members[i] = static_cast<std::uint32_t>(cellOf(range.first + i));
    }
  };
  return {x, place, std::vector<Cell>(count)};
}

// Equal cells need no sort, and so few of them stay in the processor's cache.
Tally firstTallyOf(const Variable& predictor, const Scored& data) {
  if (const Factor* factor = predictor.factor.get()) {
    return tallyOf(*data.scores, factor->levels.size(),
                   [factor](std::size_t row) { return factor->codes[row]; });
  }
  constexpr std::size_t count = 512;
  const std::span<const double> x = *predictor.numbers;
  const auto place = [x, equal = EqualCells(x, count)](RowRange range, GroupStrip& members) {
    equal.place(x, range, members);
  };
  return {x, place, std::vector<Cell>(count)};
}

// Whether different values share a cell that holds more than so many rows.
bool isCrowded(const Tally& tally, double most) {
  const auto isFull = [&](const Cell& cell) { return trialsIn(cell) > most; };
  if (std::none_of(tally.cells.begin(), tally.cells.end(), isFull)) return false;
  std::vector<std::optional<double>> seen(tally.cells.size());
  bool crowded = false;
  forEachTile(tally.x.size(), [&](RowRange range) {
    GroupStrip members;
    tally.place(range, members);
    for (std::size_t i = 0; i < range.count && !crowded; ++i) {
      const double value = tally.x[range.first + i];
      crowded = isFull(tally.cells[members[i]]) &&
                std::exchange(seen[members[i]], value).value_or(value) != value;
    }
  });
  return crowded;
}

Tally tallyByQuantiles(std::span<const double> x, const Scored& data, std::size_t bins) {
  std::vector<double> shares;
  for (std::size_t k = 1; k < bins; ++k) {
    shares.push_back(static_cast<double>(k) / static_cast<double>(bins));
  }
  Tally tally = tallyOf(
      x, bins, [x, cuts = quantilesOf(x, spanOf(data.outcomes.trials), shares)](std::size_t row) {
        return std::lower_bound(cuts.begin(), cuts.end(), x[row]) - cuts.begin();
      });
  fill({&tally, 1}, data);
  return tally;
}

void addTo(Bin& bin, const Cell& cell) {
  bin.n += trialsIn(cell);
  bin.residual += (cell.excessAndVariance[0] - trialsIn(cell) * bin.residual) / bin.n;
  bin.x += (cell.trialsAndSum[1] - trialsIn(cell) * bin.x) / bin.n;
  bin.variance += cell.excessAndVariance[1];
}

std::vector<Bin> binsOfLevels(const Factor& factor, const Tally& tally) {
  std::vector<Bin> bins;
  for (std::size_t level = 0; level < factor.levels.size(); ++level) {
    addTo(bins.emplace_back(Bin{.level = factor.levels[level]}), tally.cells[level]);
  }
  return bins;
}

std::vector<Bin> binsOfNumbers(Tally tally, const Scored& data) {
  const std::size_t count = binsFor(data.blocks.all().trials);
  const double each = data.blocks.all().trials / static_cast<double>(count);
  // A skewed predictor leaves most rows in one of the equal cells.
  if (isCrowded(tally, 2 * each)) tally = tallyByQuantiles(tally.x, data, count);
  std::vector<Bin> bins;
  double passed = 0;
  double limit = 0;
  for (const Cell& cell : tally.cells) {
    if (trialsIn(cell) == 0) continue;
    // A cell goes to the bin that holds its middle.
    const double middle = passed + trialsIn(cell) / 2;
    if (middle > limit) {
      bins.emplace_back();
      limit = std::ceil(middle / each) * each;
    }
    addTo(bins.back(), cell);
    passed += trialsIn(cell);
  }
  return bins;
}

}  // namespace

BinnedResiduals residualsByPrediction(const Blocks& blocks) {
  BinnedResiduals residuals;
  std::size_t first = 0;
  for (const std::size_t end : cut(blocks, Grouping::stata, binsFor(blocks.all().trials))) {
    const Totals totals = blocks.between(first, end);
    addTo(residuals.bins.emplace_back(), {Pair{totals.trials, totals.expected},
                                          Pair{totals.events - totals.expected, totals.variance}});
    first = end;
  }
  return residuals;
}

std::vector<BinnedResiduals> residualsBy(const std::vector<Variable>& predictors,
                                         const Scored& data) {
  std::vector<Tally> tallies;
  tallies.reserve(predictors.size());
  for (const Variable& predictor : predictors) tallies.push_back(firstTallyOf(predictor, data));
  fill(tallies, data);
  std::vector<BinnedResiduals> panels;
  for (std::size_t k = 0; k < predictors.size(); ++k) {
    const Factor* factor = predictors[k].factor.get();
    panels.push_back({predictors[k].name, factor != nullptr
                                              ? binsOfLevels(*factor, tallies[k])
                                              : binsOfNumbers(std::move(tallies[k]), data)});
  }
  return panels;
}

}  // namespace lackfit
