#pragma once

#include "numeric/linear_algebra.hpp"
#include "numeric/tile.hpp"

namespace lackfit {

// Some rows of X. The indicators of a large factor are not written out, as a row has a 1 in one of
// them at most: that makes 300 hospitals cost little more than 3.
struct DesignTile {
  RowRange range{};
  Tile dense{};
  // The indicators come after so many dense columns.
  std::size_t before = 0;
  std::size_t indicators = 0;
  // The indicator that is 1 in each row; `indicators` where none is.
  GroupStrip level{};
  std::span<const double> offset{};
};

// X × coefficients; and that plus the offset.
void combine(const DesignTile& tile, std::span<const double> coefficients, Strip& sum);
void linearPredictor(const DesignTile& tile, const Vector& coefficients, Strip& sum);

// As their namesakes for a dense tile.
void addProducts(const DesignTile& tile, std::span<const Strip> others, double* sums);
void addCrossProducts(const DesignTile& tile, const Strip& weights, double* sums);
void addByGroup(const DesignTile& tile, const Strip& weights, const GroupStrip& members,
                double* sums);

// x × covariance × xᵀ for each row x. `root` is upper triangular, and root × rootᵀ the covariance.
void logitVariances(const DesignTile& tile, const Matrix& root, const Matrix& covariance,
                    Strip& variances);

}  // namespace lackfit
