#pragma once

#include <string>
#include <vector>

#include "formula/basis.hpp"
#include "formula/formula.hpp"

namespace lackfit {

struct ModelColumn {
  struct Part {
    std::size_t basis = 0;
    std::size_t column = 0;
  };
  std::string name;
  // Multiplied together. The intercept has none.
  std::vector<Part> parts;
};

// The columns of X as R's model.matrix makes them, computed a tile at a time and never stored.
struct ModelMatrix {
  std::size_t rows = 0;
  std::vector<Basis> bases;
  std::vector<ModelColumn> columns;
  Numbers offset{};
  // Its parts, as arithmetic on the file's columns.
  WrittenSum writtenOffset{};
};

ModelMatrix modelMatrixOf(const Formula& formula, const Dataset& dataset);
// An intercept alone.
ModelMatrix interceptMatrix(std::size_t rows);
// Appends each column of the basis, from `first` on.
ModelMatrix withBasis(ModelMatrix matrix, Basis basis, std::size_t first = 0);

ModelMatrix pick(ModelMatrix matrix, const Rows& rows);

inline bool hasIntercept(const ModelMatrix& matrix) {
  return !matrix.columns.empty() && matrix.columns.front().parts.empty();
}

// Null unless the column is some variable's numbers as they are.
const double* plainColumn(const ModelMatrix& matrix, std::size_t column);

// The column's values, where they already lie if they need no computing; otherwise in `room`.
StripView columnAt(const ModelMatrix& matrix, std::size_t column, RowRange range, Strip& room);

}  // namespace lackfit
