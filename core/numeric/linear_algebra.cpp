#include "numeric/linear_algebra.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/QR>
#include <algorithm>
#include <cmath>

namespace lackfit {

Matrix product(const Matrix& a, const Matrix& b) { return a * b; }

Matrix sandwich(const Matrix& outer, const Matrix& inner) {
  return product(outer.transpose(), product(inner, outer));
}

void mirrorUpperTriangle(Matrix& square) {
  for (Index j = 0; j < square.cols(); ++j)
    for (Index i = 0; i < j; ++i) square(j, i) = square(i, j);
}

Matrix inverseOfUpperTriangle(const Matrix& triangle) {
  Matrix inverse = Matrix::Identity(triangle.rows(), triangle.cols());
  if (inverse.size() > 0) triangle.triangularView<Eigen::Upper>().solveInPlace(inverse);
  return inverse;
}

std::optional<Matrix> inverseRoot(const Matrix& symmetric) {
  if (symmetric.size() == 0) return symmetric;
  const Eigen::LLT<Matrix> cholesky(symmetric);
  if (cholesky.info() != Eigen::Success) return std::nullopt;
  Matrix root = inverseOfUpperTriangle(cholesky.matrixLLT().transpose());
  if (!root.allFinite()) return std::nullopt;
  return root;
}

Matrix triangularFactor(const Matrix& tall) {
  const Eigen::HouseholderQR<Matrix> qr(tall);
  Matrix factor = Matrix::Zero(tall.cols(), tall.cols());
  for (Index j = 0; j < tall.cols(); ++j)
    for (Index i = 0; i <= std::min(j, tall.rows() - 1); ++i) factor(i, j) = qr.matrixQR()(i, j);
  return factor;
}

Spectrum spectrumOf(const Matrix& symmetric) {
  const Eigen::SelfAdjointEigenSolver<Matrix> solver(symmetric);
  return {solver.eigenvalues(), solver.eigenvectors()};
}

Matrix pseudoInverse(const Spectrum& spectrum, double floor) {
  Matrix scaled = spectrum.vectors;
  for (Index k = 0; k < scaled.cols(); ++k)
    scaled.col(k) *= spectrum.values[k] > floor ? 1 / spectrum.values[k] : 0;
  return product(scaled, spectrum.vectors.transpose());
}

QuadraticForm pseudoInverseForm(const Vector& x, const Spectrum& spectrum, double floor) {
  QuadraticForm form;
  for (Index k = 0; k < x.size(); ++k) {
    if (!(spectrum.values[k] > floor)) continue;
    const double along = spectrum.vectors.col(k).dot(x);
    form.value += along * along / spectrum.values[k];
    ++form.rank;
  }
  return form;
}

QuadraticForm scaledInverseForm(const Vector& x, const Matrix& covariance, const Vector& variances,
                                double floor) {
  const Vector scales =
      variances.unaryExpr([](double v) { return v > 0 ? 1 / std::sqrt(v) : 0.0; });
  const Matrix scaled = scales.asDiagonal() * covariance * scales.asDiagonal();
  return pseudoInverseForm(x.cwiseProduct(scales), spectrumOf(scaled), floor);
}

}  // namespace lackfit
