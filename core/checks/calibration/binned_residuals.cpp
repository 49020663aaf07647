#include "checks/calibration/curves.hpp"

#include "checks/goodness/fitted.hpp"
#include "numeric/kernels.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

using Bin = BinnedResiduals::Bin;

std::size_t binsFor(double n) {
  return static_cast<std::size_t>(std::clamp(std::sqrt(n), 2.0, 40.0));
}

using Cell = CellSums;

// The rows' cells along one predictor.
struct Binning {
  std::span<const double> x;
  std::function<void(RowRange, GroupStrip&)> place;
  std::vector<Cell> cells;
};

// One pass serves them all.
void fill(std::span<Binning> binnings, const Scored& data) {
  forEachTile(data.scores->size(), [&](RowRange range) {
    std::array<Strip, 4> strips;
    auto& [trialsRoom, xRoom, variances, residuals] = strips;
    const StripView trials = viewStrip(spanOf(data.outcomes.trials), range, trialsRoom);
    varianceTerms(data, range, variances, residuals);
    for (Binning& binning : binnings) {
      GroupStrip members;
      binning.place(range, members);
      // Rows past the end have no trials, and add nothing.
      for (std::size_t row = range.count; row < tileRows; ++row) members[row] = 0;
      addToCells(members, trials, viewStrip(binning.x, range, xRoom), residuals, variances,
                 binning.cells.data());
    }
  });
}

template <typename CellOf>
Binning binningOf(std::span<const double> x, std::size_t count, CellOf cellOf) {
  const auto place = [cellOf](RowRange range, GroupStrip& members) {
    for (std::size_t i = 0; i < range.count; ++i)
      members[i] = static_cast<std::uint32_t>(cellOf(range.first + i));
  };
  return {x, place, std::vector<Cell>(count)};
}

// Equal cells need no sort, and so few of them stay in the processor's cache.
Binning firstBinningOf(const Variable& predictor, const Scored& data) {
  if (const Factor* factor = predictor.factor.get()) {
    return binningOf(*data.scores, factor->levels.size(),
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
bool isCrowded(const Binning& binning, double most) {
  const auto isFull = [&](const Cell& cell) { return cell.trials > most; };
  if (noneOf(binning.cells, isFull)) return false;
  std::vector<std::optional<double>> seen(binning.cells.size());
  bool crowded = false;
  forEachTile(binning.x.size(), [&](RowRange range) {
    GroupStrip members;
    binning.place(range, members);
    for (std::size_t i = 0; i < range.count && !crowded; ++i) {
      const double value = binning.x[range.first + i];
      crowded = isFull(binning.cells[members[i]]) &&
                std::exchange(seen[members[i]], value).value_or(value) != value;
    }
  });
  return crowded;
}

Binning binningByQuantiles(std::span<const double> x, const Scored& data, std::size_t bins) {
  const std::vector<double> shares = evenShares(bins);
  Binning binning = binningOf(
      x, bins, [x, cuts = quantilesOf(x, spanOf(data.outcomes.trials), shares)](std::size_t row) {
        return std::lower_bound(cuts.begin(), cuts.end(), x[row]) - cuts.begin();
      });
  fill({&binning, 1}, data);
  return binning;
}

void addTo(Bin& bin, const Cell& cell) {
  bin.n += cell.trials;
  bin.residual += (cell.residual - cell.trials * bin.residual) / bin.n;
  bin.x += (cell.x - cell.trials * bin.x) / bin.n;
  bin.variance += cell.variance;
}

std::vector<Bin> binsOfLevels(const Factor& factor, const Binning& binning) {
  std::vector<Bin> bins;
  for (std::size_t level = 0; level < factor.levels.size(); ++level)
    addTo(bins.emplace_back(Bin{.level = factor.levels[level]}), binning.cells[level]);
  return bins;
}

std::vector<Bin> binsOfNumbers(Binning binning, const Scored& data) {
  const std::size_t count = binsFor(data.blocks.all().trials);
  const double each = data.blocks.all().trials / static_cast<double>(count);
  // A skewed predictor leaves most rows in one of the equal cells.
  if (isCrowded(binning, 2 * each)) binning = binningByQuantiles(binning.x, data, count);
  std::vector<Bin> bins;
  double passed = 0;
  double limit = 0;
  for (const Cell& cell : binning.cells) {
    if (cell.trials == 0) continue;
    // A cell goes to the bin that holds its middle.
    const double middle = passed + cell.trials / 2;
    if (middle > limit) {
      bins.emplace_back();
      limit = std::ceil(middle / each) * each;
    }
    addTo(bins.back(), cell);
    passed += cell.trials;
  }
  return bins;
}

}  // namespace

std::vector<BinnedResiduals> withBounds(std::vector<BinnedResiduals> panels, double alpha) {
  const double critical = normalCritical(alpha);
  for (BinnedResiduals& panel : panels)
    for (Bin& bin : panel.bins) bin.bound = critical * std::sqrt(bin.variance) / bin.n;
  return panels;
}

BinnedResiduals residualsByPrediction(const Blocks& blocks) {
  BinnedResiduals residuals;
  std::size_t first = 0;
  for (const std::size_t end : cut(blocks, Grouping::stata, binsFor(blocks.all().trials))) {
    const Totals totals = blocks.between(first, end);
    addTo(residuals.bins.emplace_back(),
          {totals.trials, totals.expected, totals.events - totals.expected, totals.variance});
    first = end;
  }
  return residuals;
}

std::vector<BinnedResiduals> residualsBy(const std::vector<Variable>& predictors,
                                         const Scored& data) {
  auto binnings =
      eachOf(predictors, [&](const Variable& one) { return firstBinningOf(one, data); });
  fill(binnings, data);
  std::vector<BinnedResiduals> panels;
  for (std::size_t k = 0; k < predictors.size(); ++k) {
    const Factor* factor = predictors[k].factor.get();
    panels.push_back({predictors[k].name, factor != nullptr
                                              ? binsOfLevels(*factor, binnings[k])
                                              : binsOfNumbers(std::move(binnings[k]), data)});
  }
  return panels;
}

}  // namespace lackfit
