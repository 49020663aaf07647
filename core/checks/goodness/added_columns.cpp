#include "checks/goodness/fitted.hpp"
#include "numeric/kernels.hpp"

namespace lackfit {
namespace {

constexpr Index added = 3;

struct Moments {
  Vector score = Vector::Zero(added);
  Matrix withEachOther = Matrix::Zero(added, added);
  Matrix withDesign;
};

// Of the columns less X × `explained`, if that has any rows.
Moments momentsOf(const Fitted& fit, const Matrix& explained) {
  Moments sums{.withDesign = Matrix::Zero(indexOf(fit.design.rank()), added)};
  fit.design.sweep([&](const DesignTile& tile) {
    const RowRange range = tile.range;
    std::array<Strip, 4> strips;
    auto& [room, variances, residuals, logits] = strips;
    const StripView p = viewStrip(*fit.data.scores, range, room);
    varianceTerms(fit.data, range, variances, residuals);
    linearPredictor(tile, fit.maximum.estimate, logits);
    std::array<Strip, added> columns;
    stukelColumns(logits, columns[0], columns[1]);
    standardize(p, 0.5, -2, columns[2]);
    std::array<Strip, added> weighted;
    for (std::size_t k = 0; k < columns.size(); ++k) {
      if (explained.rows() > 0) {
        combine(tile, headOfColumn(explained, k, fit.design.rank()), weighted[k]);
        for (std::size_t row = 0; row < tileRows; ++row) columns[k][row] -= weighted[k][row];
      }
      multiply(columns[k], variances, weighted[k]);
    }
    addProducts(columns, {&residuals, 1}, sums.score.data());
    addProducts(tile, weighted, sums.withDesign.data());
    addProducts(columns, weighted, sums.withEachOther.data());
  });
  mirrorUpperTriangle(sums.withEachOther);
  return sums;
}

}  // namespace

AddedColumns addedColumns(const Fitted& fit) {
  const auto corrected = [&](const Moments& sums) {
    return AddedColumns{sums.score,
                        sums.withEachOther - covarianceOf(fit.maximum, sums.withDesign)};
  };
  const Moments plain = momentsOf(fit, {});
  const Vector lengths = plain.withEachOther.diagonal();
  AddedColumns columns = corrected(plain);
  // Where X explains nearly all of a column, the subtraction has lost its digits: subtract by row.
  if ((columns.information.diagonal().array() < 1e-6 * lengths.array()).any())
    columns = corrected(momentsOf(fit, product(fit.maximum.covariance, plain.withDesign)));
  const double roundingError = 1e-24 * fit.data.blocks.all().variance;
  for (Index k = 0; k < added; ++k) {
    if (columns.information(k, k) > 1e-18 * lengths[k] + roundingError) continue;
    columns.information.row(k).setZero();
    columns.information.col(k).setZero();
  }
  return columns;
}

}  // namespace lackfit
