// The kernels that a large analysis spends its time in, natively. Where a kernel has a plain twin,
// the twin's case follows it.
#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <string>
#include <vector>

#include "numeric/logistic.hpp"
#include "numeric/random.hpp"
#include "numeric/tile.hpp"
#include "scores/blocks.hpp"
#include "table/csv/csv_table.hpp"

namespace lackfit {
namespace {

constexpr std::size_t parameters = 13;
constexpr std::size_t manyRows = 1'000'000;

Tile uniformTile(std::size_t columns) {
  Random random(1, 0);
  Tile tile(columns);
  for (Strip& strip : tile) {
    for (double& value : strip) value = random.uniform();
  }
  return tile;
}

std::vector<double> uniformScores() {
  Random random(1, 0);
  std::vector<double> scores(manyRows);
  for (double& score : scores) score = random.uniform();
  return scores;
}

// Reports rows a second.
template <typename Work>
void repeat(benchmark::State& state, std::size_t rows, Work work) {
  for ([[maybe_unused]] auto iteration : state) {
    benchmark::DoNotOptimize(work());
    benchmark::ClobberMemory();
  }
  state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(rows));
}

void logisticFunction(benchmark::State& state) {
  Tile tile = uniformTile(2);
  repeat(state, tileRows, [&] {
    logistic(tile[0], tile[1]);
    return tile.data();
  });
}
BENCHMARK(logisticFunction);

void logisticFunctionPlain(benchmark::State& state) {
  Tile tile = uniformTile(2);
  repeat(state, tileRows, [&] {
    for (std::size_t i = 0; i < tileRows; ++i) tile[1][i] = logistic(tile[0][i]);
    return tile.data();
  });
}
BENCHMARK(logisticFunctionPlain);

void likelihoodTerms(benchmark::State& state) {
  Tile tile = uniformTile(5);
  tile[1].fill(1);
  for (double& events : tile[2]) events = std::round(events);
  repeat(state, tileRows,
         [&] { return binomialTerms(tile[0], tile[1], tile[2], tile[3], tile[4]); });
}
BENCHMARK(likelihoodTerms);

void crossProducts(benchmark::State& state) {
  const Tile tile = uniformTile(parameters);
  std::vector<double> sums(parameters * parameters);
  repeat(state, tileRows, [&] {
    addCrossProducts(tile, tile[0], sums.data());
    return sums.data();
  });
}
BENCHMARK(crossProducts);

void crossProductsPlain(benchmark::State& state) {
  const Tile tile = uniformTile(parameters);
  std::vector<double> sums(parameters * parameters);
  repeat(state, tileRows, [&] {
    for (std::size_t row = 0; row < tileRows; ++row) {
      for (std::size_t j = 0; j < parameters; ++j) {
        const double weighted = tile[0][row] * tile[j][row];
        for (std::size_t i = 0; i <= j; ++i) sums[i + j * parameters] += weighted * tile[i][row];
      }
    }
    return sums.data();
  });
}
BENCHMARK(crossProductsPlain);

void sortIntoBlocks(benchmark::State& state) {
  const std::vector<double> scores = uniformScores();
  repeat(state, manyRows, [&] { return Blocks(scores, {}, {}).size(); });
}
BENCHMARK(sortIntoBlocks)->Unit(benchmark::kMillisecond);

void sortPlain(benchmark::State& state) {
  const std::vector<double> scores = uniformScores();
  repeat(state, manyRows, [&] {
    std::vector<double> sorted = scores;
    std::sort(sorted.begin(), sorted.end());
    return sorted[manyRows / 2];
  });
}
BENCHMARK(sortPlain)->Unit(benchmark::kMillisecond);

// An exponent at its end sends each number the plain way.
void readTwoColumns(benchmark::State& state, const char* ending) {
  std::string text = "y,p\n";
  for (const double p : uniformScores())
    text += (p < 0.5 ? "0," : "1,") + std::to_string(p) + ending;
  const std::string_view all = text;
  constexpr std::size_t chunk = std::size_t{1} << 18;
  repeat(state, manyRows, [&] {
    CsvTable table(all.substr(0, chunk), false, static_cast<double>(all.size()), {});
    while (table.startPass(std::array<std::size_t, 2>{0, 1})) {
      for (std::size_t at = 0; at < all.size(); at += chunk) table.feed(all.substr(at, chunk));
      table.finishPass();
    }
    return table.loadedBytes();
  });
}
BENCHMARK_CAPTURE(readTwoColumns, bare, "\n")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(readTwoColumns, plain, "e0\n")->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace lackfit
