#include "fit/design_tile.hpp"

#include "numeric/kernels.hpp"

namespace lackfit {
namespace {

std::size_t widthOf(const DesignTile& tile) { return tile.dense.size() + tile.indicators; }

std::size_t placeOf(const DesignTile& tile, std::size_t denseColumn) {
  return denseColumn < tile.before ? denseColumn : denseColumn + tile.indicators;
}

// Calls visit(row, column) for each 1 among the indicators.
template <typename Visit>
void forEachOne(const DesignTile& tile, Visit visit) {
  if (tile.indicators == 0) return;
  for (std::size_t row = 0; row < tile.range.count; ++row)
    if (tile.level[row] < tile.indicators) visit(row, tile.before + tile.level[row]);
}

void combineDense(const DesignTile& tile, std::span<const double> coefficients, Strip& sum) {
  if (tile.indicators == 0) return combine(tile.dense, coefficients, sum);
  std::vector<double> own(tile.dense.size());
  for (std::size_t j = 0; j < own.size(); ++j) own[j] = coefficients[placeOf(tile, j)];
  combine(tile.dense, own, sum);
}

// Adds sums that have a row for each dense column to those that have one for every column.
void spread(const DesignTile& tile, const double* dense, double* sums) {
  for (std::size_t j = 0; j < tile.dense.size(); ++j) sums[placeOf(tile, j)] += dense[j];
}

}  // namespace

void combine(const DesignTile& tile, std::span<const double> coefficients, Strip& sum) {
  combineDense(tile, coefficients, sum);
  forEachOne(tile, [&](std::size_t row, std::size_t column) { sum[row] += coefficients[column]; });
}

void linearPredictor(const DesignTile& tile, const Vector& coefficients, Strip& sum) {
  combine(tile, spanOf(coefficients), sum);
  Strip room;
  if (!tile.offset.empty()) addTo(viewStrip(tile.offset, tile.range, room), sum);
}

void addProducts(const DesignTile& tile, std::span<const Strip> others, double* sums) {
  if (tile.indicators == 0) return addProducts(tile.dense, others, sums);
  std::vector<double> dense(tile.dense.size() * others.size());
  addProducts(tile.dense, others, dense.data());
  for (std::size_t k = 0; k < others.size(); ++k) {
    double* own = sums + k * widthOf(tile);
    spread(tile, dense.data() + k * tile.dense.size(), own);
    forEachOne(tile, [&](std::size_t row, std::size_t column) { own[column] += others[k][row]; });
  }
}

void addCrossProducts(const DesignTile& tile, const Strip& weights, double* sums) {
  if (tile.indicators == 0) return addCrossProducts(tile.dense, weights, sums);
  const std::size_t size = tile.dense.size();
  const std::size_t width = widthOf(tile);
  std::vector<double> dense(size * size);
  addCrossProducts(tile.dense, weights, dense.data());
  for (std::size_t j = 0; j < size; ++j)
    spread(tile, &dense[j * size], sums + placeOf(tile, j) * width);
  forEachOne(tile, [&](std::size_t row, std::size_t column) {
    sums[column + column * width] += weights[row];
    for (std::size_t j = 0; j < size; ++j) {
      const std::size_t place = placeOf(tile, j);
      sums[std::min(place, column) + std::max(place, column) * width] +=
          weights[row] * tile.dense[j][row];
    }
  });
}

void addByGroup(const DesignTile& tile, const Strip& weights, const GroupStrip& members,
                double* sums) {
  if (tile.indicators == 0) return addByGroup(tile.dense, weights, members, sums);
  for (std::size_t row = 0; row < tile.range.count; ++row) {
    double* own = sums + members[row] * widthOf(tile);
    for (std::size_t j = 0; j < tile.dense.size(); ++j)
      own[placeOf(tile, j)] += weights[row] * tile.dense[j][row];
    if (tile.level[row] < tile.indicators) own[tile.before + tile.level[row]] += weights[row];
  }
}

void logitVariances(const DesignTile& tile, const Matrix& root, const Matrix& covariance,
                    Strip& variances) {
  variances.fill(0);
  Strip along;
  for (std::size_t j = 0; j < tile.dense.size(); ++j) {
    if (tile.indicators == 0) {
      combine(tile.dense, headOfColumn(root, j, j + 1), along);
      addSquares(along, variances);
      continue;
    }
    const std::span<const double> withColumn =
        headOfColumn(covariance, placeOf(tile, j), widthOf(tile));
    combineDense(tile, withColumn, along);
    forEachOne(tile,
               [&](std::size_t row, std::size_t column) { along[row] += 2 * withColumn[column]; });
    multiply(along, tile.dense[j], along);
    addTo(along, variances);
  }
  forEachOne(tile, [&](std::size_t row, std::size_t column) {
    variances[row] += covariance(indexOf(column), indexOf(column));
  });
}

}  // namespace lackfit
