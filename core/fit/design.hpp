#pragma once

#include "fit/design_tile.hpp"
#include "fit/model_matrix.hpp"

namespace lackfit {

// A model matrix made fit for arithmetic: aliased columns dropped, the rest centred and scaled,
// and turned orthogonal where they nearly coincide. Fits and tests work in these columns, so that
// none depends on a predictor's scale or offset.
class Design {
 public:
  explicit Design(ModelMatrix matrix);

  // The same columns at other rows.
  Design over(ModelMatrix other) const;

  const ModelMatrix& matrix() const { return matrix_; }
  std::size_t rows() const { return matrix_.rows; }
  std::size_t rank() const { return kept_.size(); }
  // Those that a tile writes out.
  std::size_t denseColumns() const { return rank() - longestIndicatorRun().count; }
  const std::string& nameOf(std::size_t column) const {
    return matrix_.columns[kept_[column].column].name;
  }
  std::vector<std::string> aliased() const;

  // Take coefficients of these columns to those of the merely scaled ones; of the original ones.
  Matrix toScaled() const;
  Matrix toOriginal() const;

  void sweep(const std::function<void(const DesignTile&)>& visit, std::size_t stride = 1) const;
  // The same with every column written out.
  void forEachTile(const std::function<void(RowRange, const Tile&)>& visit,
                   std::size_t stride = 1) const;
  // X × coefficients, plus the offset.
  void linearPredictor(RowRange range, std::span<const Strip> columns,
                       std::span<const double> coefficients, Strip& sum) const;

 private:
  struct Scaling {
    std::size_t column = 0;
    double centre = 0;
    double scale = 1;
  };

  // A stretch of the kept columns.
  struct Run {
    std::size_t first = 0;
    std::size_t count = 0;
  };

  Run longestIndicatorRun() const;
  void sweep(Run indicators, const std::function<void(const DesignTile&)>& visit,
             std::size_t stride) const;
  void chooseScalings(std::size_t stride);
  bool isWellConditioned(std::size_t stride) const;
  Matrix triangle() const;
  void dropAliasedAndOrthogonalise();

  ModelMatrix matrix_;
  std::vector<Scaling> kept_;
  // Upper triangular.
  std::optional<Matrix> rotation_;
};

// An intercept and logit p, which stand in for a model of which only the predictions are known.
inline Design logitDesign(const Numbers& logits) {
  return Design(
      withBasis(interceptMatrix(logits->size()), {.names = {"logit"}, .numbers = logits}));
}

// nesting.cpp

// Whether the offsets are the same and every column of `inner` lies in the span of `outer`'s.
bool isNested(const Design& inner, const Design& outer);

// Whether the columns of the basis lie in the design's span, so that a fit matches their totals.
bool spans(const Design& design, Basis basis);

// patterns.cpp

// The distinct rows of some columns.
struct Patterns {
  std::size_t count = 0;
  // Each row's pattern, and each pattern's first row. Empty when every row is its own pattern.
  Rows ofRow{};
  Rows firstRow{};
};

// Of X and the offset. Rows are told apart by 64-bit hashes: the chance that two of ten million
// distinct rows are taken for one is 3 in a million.
Patterns patternsOf(const ModelMatrix& matrix);

// With the counts of each pattern's rows added up.
Outcomes pooled(const Outcomes& outcomes, const Patterns& patterns);

}  // namespace lackfit
