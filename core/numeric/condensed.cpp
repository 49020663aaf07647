#include "numeric/condensed.hpp"

#include <cmath>

#include "numeric/pair.hpp"
#include "numeric/tile.hpp"

namespace lackfit {
namespace {

constexpr double widest = 1.0 / 256;
constexpr std::size_t fewestBins = 1024;

// Σ count × dᵏ for k from 0 to 3, with d the distance from the bin's start: of the events in the
// first lane, and of the non-events in the second.
using Moments = std::array<Pair, 4>;

Moments momentsOf(std::span<const double> x, const double* trials, const double* events) {
  Moments all{};
  forEachTile(x.size(), [&](RowRange range) {
    Moments sums = all;
    for (std::size_t row = range.first; row < endOf(range); ++row) {
      const Pair counts{events[row], trials[row] - events[row]};
      const double d = x[row] - x[0];
      sums = {sums[0] + counts, sums[1] + counts * d, sums[2] + counts * (d * d),
              sums[3] + counts * (d * d * d)};
    }
    all = sums;
  });
  return all;
}

void addRow(Condensed& rows, double x, double trials, double events) {
  rows.x.push_back(x);
  rows.trials.push_back(trials);
  rows.events.push_back(events);
}

void addNodes(Condensed& rows, const Moments& sums, int lane, double start, double width) {
  const double count = sums[0][lane];
  if (!(count > 0)) return;
  const double mean = sums[1][lane] / count;
  const auto add = [&](double offset, double share) {
    addRow(rows, start + std::clamp(mean + offset, 0.0, width), share * count,
           lane == 0 ? share * count : 0);
  };
  const double variance = sums[2][lane] / count - mean * mean;
  if (!(variance > 1e-10 * width * width)) return add(0, 1);
  const double third = sums[3][lane] / count - mean * (3 * variance + mean * mean);
  const double middle = third / variance / 2;
  const double reach = std::sqrt(variance + middle * middle);
  add(middle - reach, (reach + middle) / (2 * reach));
  add(middle + reach, (reach - middle) / (2 * reach));
}

}  // namespace

Condensed condense(std::span<const double> x, std::span<const double> trials,
                   std::span<const double> events) {
  Condensed rows;
  for (std::size_t first = 0, count = 0; first < x.size(); first += count) {
    std::span<const double> bin =
        x.subspan(first, std::min(x.size() - first, x.size() / fewestBins + 1));
    count = static_cast<std::size_t>(std::upper_bound(bin.begin(), bin.end(), bin[0] + widest) -
                                     bin.begin());
    if (count <= 4) {
      count = 1;
      addRow(rows, x[first], trials[first], events[first]);
      continue;
    }
    bin = bin.first(count);
    const Moments sums = momentsOf(bin, &trials[first], &events[first]);
    for (const int lane : {0, 1}) addNodes(rows, sums, lane, bin.front(), bin.back() - bin.front());
    rows.edges.insert(rows.edges.end(), {bin.front(), bin.back()});
  }
  return rows;
}

}  // namespace lackfit
