#pragma once

#include <functional>

#include "numeric/linear_algebra.hpp"

namespace lackfit {

// A log likelihood with its gradient and minus its Hessian.
struct Derivatives {
  double logLik = 0;
  Vector score;
  Matrix information;
};

inline Derivatives zeroDerivatives(Index parameters) {
  return {0, Vector::Zero(parameters), Matrix::Zero(parameters, parameters)};
}

using Likelihood = std::function<Derivatives(const Vector&)>;

using Gradient = std::function<Vector(const Vector&)>;

enum class FitStatus { converged, separation, notConverged };

struct Maximum {
  FitStatus status = FitStatus::notConverged;
  // Under separation, nearly the supremum.
  double logLik = 0;
  Vector estimate;
  // The inverse information at exactly this estimate, if it converged.
  Matrix covariance;
  // Upper triangular, with root × rootᵀ the covariance.
  Matrix root;
  // The step that was too small to take, or the direction in which the likelihood never falls.
  Vector step;
  // What that small step would have gained.
  double gain = 0;
};

// Of the combinations of the parameters in the columns of `weights`. The root keeps digits that the
// covariance has lost, where some combinations are known far better than others.
Matrix covarianceOf(const Maximum& maximum, const Matrix& weights);

constexpr double fullPrecision = 1e-9;

// Newton's method with step halving, for a concave function of parameters whose scales are near 1.
// Given a cheap `gradient`, each short step is followed by another with the same curvature.
Maximum maximize(const Likelihood& likelihood, Vector start, double tolerance = fullPrecision,
                 const Gradient& gradient = {});

}  // namespace lackfit
