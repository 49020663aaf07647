#include "numeric/quantiles.hpp"

#include <utility>

#include "base/lists.hpp"
#include "numeric/pair.hpp"

namespace lackfit {

std::vector<double> evenShares(std::size_t bins) {
  std::vector<double> shares;
  for (std::size_t k = 1; k < bins; ++k)
    shares.push_back(static_cast<double>(k) / static_cast<double>(bins));
  return shares;
}

Extremes extremesOf(std::span<const double> values) {
  Extremes all;
  forEachTile(values.size(), [&](RowRange range) {
    // Four of each, so that no comparison waits for another.
    std::array<Pair, 4> low{both(all.least), both(all.least), both(all.least), both(all.least)};
    std::array<Pair, 4> high{both(all.most), both(all.most), both(all.most), both(all.most)};
    const double* next = &values[range.first];
    const double* end = next + range.count;
    for (; end - next >= 8; next += 8) {
      for (std::size_t k = 0; k < 4; ++k) {
        low[k] = lesser(low[k], load(next + 2 * k));
        high[k] = greater(high[k], load(next + 2 * k));
      }
    }
    Pair least = lesser(lesser(low[0], low[1]), lesser(low[2], low[3]));
    Pair most = greater(greater(high[0], high[1]), greater(high[2], high[3]));
    for (; next != end; ++next) {
      least = lesser(least, both(*next));
      most = greater(most, both(*next));
    }
    all = {std::min(least[0], least[1]), std::max(most[0], most[1])};
  });
  return all;
}

EqualCells::EqualCells(std::span<const double> values, std::size_t count) {
  const auto [from, to] = extremesOf(values);
  const double perUnit = (static_cast<double>(count) - 0.5) / (to - from);
  // A range too narrow or too wide for a double makes one cell.
  if (!std::isnormal(perUnit)) return;
  least_ = from;
  perUnit_ = perUnit;
}

void EqualCells::place(std::span<const double> values, RowRange range, GroupStrip& cells) const {
  Strip room;
  const StripView strip = viewStrip(values, range, room);
  const Pair least = both(least_);
  const Pair perUnit = both(perUnit_);
  const Pair rounder = held(0x1p52);
  // Adding 2^52 leaves the nearest whole number in the low bits; a true comparison is −1.
  const auto floorAt = [&](const double* from) {
    const Pair position = (load(from) - least) * perUnit;
    const Pair shifted = position + rounder;
    return reinterpret_cast<Quad>(bitsOf(shifted) +
                                  reinterpret_cast<PairBits>(shifted - rounder > position));
  };
  for (std::size_t row = 0; row < tileRows; row += 4) {
    const Quad four =
        __builtin_shufflevector(floorAt(&strip[row]), floorAt(&strip[row] + 2), 0, 2, 4, 6);
    std::memcpy(&cells[row], &four, sizeof four);
  }
}

// A histogram finds the cell that holds each rank, and only those cells are sorted.
std::vector<double> quantilesOf(std::span<const double> values, std::span<const double> counts,
                                std::span<const double> probabilities, Quantile type) {
  const auto quantileBy = [type](double probability, double n, const auto& valueAt) -> double {
    return type == Quantile::value ? valueAt(probability * n * (1 - 1e-12))
                                   : quantileOf(probability, n, valueAt);
  };
  const auto countOf = [&](std::size_t i) { return counts.empty() ? 1.0 : counts[i]; };
  constexpr std::size_t cellCount = 2048;
  const EqualCells cells(values, cellCount);
  std::vector<double> through(cellCount);
  forEachTile(values.size(), [&](RowRange range) {
    GroupStrip places;
    cells.place(values, range, places);
    for (std::size_t i = 0; i < range.count; ++i) through[places[i]] += countOf(range.first + i);
  });
  std::partial_sum(through.begin(), through.end(), through.begin());
  const auto cellHolding = [&](double rank) {
    return static_cast<std::size_t>(std::lower_bound(through.begin(), through.end() - 1, rank) -
                                    through.begin());
  };

  std::vector<char> wanted(cellCount);
  for (const double probability : probabilities) {
    quantileBy(probability, through.back(),
               [&](double rank) { return wanted[cellHolding(rank)] = 1; });
  }
  std::vector<std::pair<double, double>> candidates;
  forEachTile(values.size(), [&](RowRange range) {
    GroupStrip places;
    cells.place(values, range, places);
    for (std::size_t i = range.first; i < endOf(range); ++i)
      if (wanted[places[i - range.first]] != 0) candidates.emplace_back(values[i], countOf(i));
  });
  std::sort(candidates.begin(), candidates.end());

  const auto valueAt = [&](double rank) {
    const std::size_t cell = cellHolding(rank);
    auto candidate =
        std::partition_point(candidates.begin(), candidates.end(),
                             [&](const auto& entry) { return cells.cellOf(entry.first) < cell; });
    double reached = (cell > 0 ? through[cell - 1] : 0) + candidate->second;
    while (reached < rank && candidate + 1 != candidates.end()) reached += (++candidate)->second;
    return candidate->first;
  };
  return eachOf(probabilities,
                [&](double share) { return quantileBy(share, through.back(), valueAt); });
}

}  // namespace lackfit
