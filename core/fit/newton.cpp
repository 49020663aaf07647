#include "fit/newton.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "base/progress.hpp"

namespace lackfit {
namespace {

constexpr int mostIterations = 100;
constexpr int mostHalvings = 40;
// Ordinary fits have converged by now, and need no search for separation.
constexpr int firstSuspicion = 9;

double largest(const Vector& values) {
  return values.size() > 0 ? values.cwiseAbs().maxCoeff() : 0;
}

class Newton {
 public:
  Newton(const Likelihood& likelihood, Vector start)
      : likelihood_(likelihood), at_(likelihood(start)) {
    result_.estimate = std::move(start);
  }

  Maximum run(double tolerance, const Gradient& gradient) {
    double lastSize = std::numeric_limits<double>::infinity();
    for (int iteration = 0; iteration < mostIterations && solve(); ++iteration) {
      const double size = largest(result_.step) / std::max(1.0, largest(result_.estimate));
      const bool atRoundingError = size < 1e-7 && size > lastSize / 2;
      if (size < tolerance || atRoundingError) return finish(FitStatus::converged);
      reportProgress(std::max(0.0, std::log(size) / std::log(tolerance)));
      const bool suspect = iteration >= firstSuspicion && iteration % 2 == 1 && size > 1e-3;
      if (suspect && (neverFalls(result_.step) || neverFalls(result_.estimate)))
        return finish(FitStatus::separation);
      if (gradient && size < 1e-2 && size * size > tolerance / 10)
        result_.step += product(result_.covariance, gradient(result_.estimate + result_.step));
      if (!advance()) break;
      lastSize = size;
    }
    // Long steps that gain nothing, until the information vanishes: the maximum is at infinity.
    const bool flat = lastSize > 1e-4 && result_.step.size() > 0 &&
                      result_.gain < 1e-6 + 1e-12 * std::abs(at_.logLik);
    return finish(flat ? FitStatus::separation : FitStatus::notConverged);
  }

 private:
  bool solve() {
    if (!std::isfinite(at_.logLik)) return false;
    std::optional<Matrix> root = inverseRoot(at_.information);
    if (!root) return false;
    Matrix covariance = product(*root, root->transpose());
    // Beyond this inflation of a variance, the information is rounding error.
    if (!(largest(covariance.diagonal().cwiseProduct(at_.information.diagonal())) < 1e14))
      return false;
    result_.covariance = std::move(covariance);
    result_.root = std::move(*root);
    result_.step = product(result_.covariance, at_.score);
    result_.gain = result_.step.dot(at_.score) / 2;
    return result_.step.allFinite();
  }

  bool advance() {
    // A huge step lands where the information has underflowed, and there is no way back.
    double share = std::min(1.0, (50 + 2 * largest(result_.estimate)) / largest(result_.step));
    for (int halving = 0; halving < mostHalvings; ++halving) {
      Vector trial = result_.estimate + share * result_.step;
      Derivatives there = likelihood_(trial);
      if (there.logLik >= at_.logLik - 1e-12 * (1 + std::abs(at_.logLik))) {
        result_.estimate = std::move(trial);
        at_ = std::move(there);
        return true;
      }
      share /= 2;
    }
    return false;
  }

  // A concave function that has not fallen so far out has no finite maximum worth the name.
  bool neverFalls(const Vector& direction) {
    const auto logLikAt = [&](double distance) {
      return likelihood_(result_.estimate + direction * (distance / largest(direction))).logLik;
    };
    if (!(logLikAt(1e10) >= at_.logLik - 1e-3)) return false;
    // Nearer by, the supremum is reached too, and rounding has not yet blurred the other rows.
    at_.logLik = std::max(at_.logLik, logLikAt(1e4));
    result_.step = direction;
    return true;
  }

  Maximum finish(FitStatus status) {
    result_.status = status;
    result_.logLik = at_.logLik;
    return std::move(result_);
  }

  const Likelihood& likelihood_;
  Derivatives at_;
  Maximum result_;
};

}  // namespace

Matrix covarianceOf(const Maximum& maximum, const Matrix& weights) {
  const Matrix whitened = product(maximum.root.transpose(), weights);
  return product(whitened.transpose(), whitened);
}

Maximum maximize(const Likelihood& likelihood, Vector start, double tolerance,
                 const Gradient& gradient) {
  return Newton(likelihood, std::move(start)).run(tolerance, gradient);
}

}  // namespace lackfit
