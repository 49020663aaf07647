#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace lackfit {

// A tall matrix is worked through in tiles of so many rows, which stay in the processor's cache.
constexpr std::size_t tileRows = 128;

// One column of a tile. Rows past the end of the data are finite, and are given no weight.
using Strip = std::array<double, tileRows>;
using StripView = std::span<const double, tileRows>;
using Tile = std::vector<Strip>;
// The group of each row of a tile.
using GroupStrip = std::array<std::uint32_t, tileRows>;

struct RowRange {
  std::size_t first = 0;
  std::size_t count = 0;
};

// Calls visit(range) for every `stride`-th tile. The call is indirect on purpose: a browser
// optimises a function between calls, so one long inlined loop would stay in its slow first form.
void forEachTile(std::size_t rows, const std::function<void(RowRange)>& visit,
                 std::size_t stride = 1);

inline std::size_t endOf(RowRange range) { return range.first + range.count; }

// Calls visit(row) for each, a tile at a time for the same reason.
void forEachIndex(std::size_t rows, auto visit) {
  forEachTile(rows, [&](RowRange range) {
    for (std::size_t row = range.first; row < endOf(range); ++row) visit(row);
  });
}

// Code that is compiled for size would fill it a number at a time.
std::vector<double> zeros(std::size_t rows);

// Reads some rows and does nothing with them, which is all the prefetching that WebAssembly has.
void fetchAhead(std::span<const double> rows);

// For `sumOver`, where one pass gives two sums.
struct TwoSums {
  double first = 0;
  double second = 0;

  TwoSums& operator+=(const TwoSums& more) {
    first += more.first;
    second += more.second;
    return *this;
  }
};

// Σ term(row). Each tile has a sum of its own, which can stay in registers.
template <typename Term>
auto sumOver(std::size_t rows, Term term) {
  using Sum = decltype(term(rows));
  Sum all{};
  forEachTile(rows, [&](RowRange range) {
    Sum sum{};
    for (std::size_t row = range.first; row < endOf(range); ++row) sum += term(row);
    all += sum;
  });
  return all;
}

// The stride that visits about so many rows, spread over them all.
inline std::size_t strideFor(std::size_t rows, std::size_t wanted) {
  return std::max<std::size_t>(1, rows / wanted);
}

// An empty column stands for the value `otherwise` in every row. The rest of the strip becomes 0.
void loadStrip(std::span<const double> column, RowRange range, Strip& strip, double otherwise = 0);

void storeStrip(const Strip& strip, RowRange range, std::span<double> column);

// The rows where they already lie, unless they end short and must be padded with 0 in `room`. An
// empty column stands for 1 in every row.
StripView viewStrip(std::span<const double> column, RowRange range, Strip& room);

// Row by row, and in place if wished: left × right; and (strip − centre) × scale.
void multiply(StripView left, StripView right, Strip& product);
void standardize(StripView strip, double centre, double scale, Strip& scaled);

// 1 where the code is `level` and 0 elsewhere, in as many rows as there are codes.
void indicate(std::span<const std::uint32_t> codes, std::uint32_t level, Strip& indicator);

double dot(StripView a, StripView b);

// Adds Σ column i × other j to sums[i + j × columns].
void addProducts(std::span<const Strip> columns, std::span<const Strip> others, double* sums);

// sum = Σ coefficient × column, over as many columns as there are coefficients.
void combine(std::span<const Strip> columns, std::span<const double> coefficients, Strip& sum);

// Adds Σ weight × column i × column j to sums[i + j × columns], for i ≤ j at least.
void addCrossProducts(std::span<const Strip> columns, const Strip& weights, double* sums);

// Adds each row's weight × column j to sums[j + its group × columns].
void addByGroup(std::span<const Strip> columns, const Strip& weights, const GroupStrip& members,
                double* sums);

}  // namespace lackfit
