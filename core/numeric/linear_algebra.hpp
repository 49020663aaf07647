#pragma once

#include <Eigen/Core>
#include <cstddef>
#include <optional>
#include <span>

namespace lackfit {

// Eigen's decompositions are slow to compile, so they are instantiated here alone.
using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;
using Index = Eigen::Index;

inline Index indexOf(std::size_t position) { return static_cast<Index>(position); }

inline std::span<const double> spanOf(const Vector& vector) {
  return {vector.data(), static_cast<std::size_t>(vector.size())};
}

// The first `count` entries of a column.
inline std::span<const double> headOfColumn(const Matrix& matrix, std::size_t column,
                                            std::size_t count) {
  return {matrix.col(indexOf(column)).data(), count};
}

Matrix product(const Matrix& a, const Matrix& b);
// outerᵀ × inner × outer.
Matrix sandwich(const Matrix& outer, const Matrix& inner);

void mirrorUpperTriangle(Matrix& square);

// The upper triangular U with UUᵀ the inverse of this symmetric matrix, if it is positive definite.
std::optional<Matrix> inverseRoot(const Matrix& symmetric);
Matrix inverseOfUpperTriangle(const Matrix& triangle);

// The R of a QR decomposition, with as many rows as columns.
Matrix triangularFactor(const Matrix& tall);

struct Spectrum {
  // From least to greatest.
  Vector values;
  Matrix vectors;
};

Spectrum spectrumOf(const Matrix& symmetric);

// It keeps the eigenvalues above `floor`.
Matrix pseudoInverse(const Spectrum& spectrum, double floor);

struct QuadraticForm {
  double value = 0;
  int rank = 0;
};

// xᵀ M⁺ x, with the pseudo-inverse that keeps the eigenvalues above `floor`.
QuadraticForm pseudoInverseForm(const Vector& x, const Spectrum& spectrum, double floor);

// The same after scaling to unit `variances`, for parts whose units have nothing in common.
QuadraticForm scaledInverseForm(const Vector& x, const Matrix& covariance, const Vector& variances,
                                double floor);

}  // namespace lackfit
