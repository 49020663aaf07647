#include "fit/fit.hpp"

#include <limits>

#include "base/progress.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {
namespace {

Derivatives plainDerivatives(const Design& design, const Outcomes& outcomes, const Vector& at) {
  return binaryDerivatives(design, spanOf(outcomes.trials), *outcomes.counts[0], at);
}

// The penalty acts as h more trials and h/2 more events in a row of leverage h. The information is
// that of those counts, which is near enough to minus the Hessian for Newton's method to settle.
Derivatives penalised(const Design& design, const Outcomes& outcomes, const Vector& at) {
  Derivatives sums = plainDerivatives(design, outcomes, at);
  const std::optional<Matrix> root = inverseRoot(sums.information);
  if (!root) return {-std::numeric_limits<double>::infinity(), sums.score, sums.information};
  sums.logLik -= root->diagonal().array().log().sum();
  const Matrix covariance = product(*root, root->transpose());
  design.sweep([&](const DesignTile& tile) {
    std::array<Strip, 4> strips;
    auto& [p, room, residuals, weights] = strips;
    linearPredictor(tile, at, p);
    logistic(p, p);
    logitVariances(tile, *root, covariance, weights);
    const StripView trials = viewStrip(spanOf(outcomes.trials), tile.range, room);
    for (std::size_t row = 0; row < tileRows; ++row) {
      const double variance = p[row] * (1 - p[row]);
      const double leverage = trials[row] * variance * weights[row];
      residuals[row] = leverage * (0.5 - p[row]);
      weights[row] = leverage * variance;
    }
    addProducts(tile, {&residuals, 1}, sums.score.data());
    addCrossProducts(tile, weights, sums.information.data());
  });
  mirrorUpperTriangle(sums.information);
  return sums;
}

// The steps shrink only by a steady factor, so the last digits can outlast the iterations.
bool hasSettled(const Maximum& maximum) {
  return maximum.status == FitStatus::converged ||
         (maximum.step.size() > 0 && std::isfinite(maximum.logLik) && maximum.gain < 1e-8);
}

// The plain fit; or, where that runs off, fits that a ridge holds back. A far outlier sets the
// columns' scale, so the second ridge is very light.
std::vector<Vector> farStarts(const Design& design, const Outcomes& outcomes) {
  const Maximum plain = fitModel(design, outcomes, {}, 1e-3);
  if (plain.status == FitStatus::converged) return {plain.estimate};
  std::vector<Vector> starts;
  for (const double ridge : {1e-2, 1e-6}) {
    const Likelihood ridged = [&](const Vector& at) {
      Derivatives sums = plainDerivatives(design, outcomes, at);
      sums.information.diagonal().array() += ridge;
      return Derivatives{sums.logLik - ridge * at.squaredNorm() / 2, sums.score - ridge * at,
                         sums.information};
    };
    starts.push_back(maximize(ridged, Vector::Zero(indexOf(design.rank())), 1e-2).estimate);
  }
  return starts;
}

// The root of twice the fall in the penalised likelihood, with one combination held at a distance
// from its estimate and the rest refitted.
class Deviates {
 public:
  Deviates(const Design& design, const Outcomes& outcomes, const Maximum& maximum,
           const Vector& weights)
      : design_(design),
        outcomes_(outcomes),
        estimate_(maximum.estimate),
        top_(penalised(design, outcomes, maximum.estimate).logLik),
        direction_(product(maximum.covariance, weights)),
        free_(Matrix::Zero(weights.size(), weights.size() - 1)),
        drift_(Vector::Zero(weights.size() - 1)) {
    direction_ /= direction_.dot(weights);
    Index pivot = 0;
    weights.cwiseAbs().maxCoeff(&pivot);
    for (Index k = 0; k < free_.cols(); ++k) {
      const Index other = k < pivot ? k : k + 1;
      free_(other, k) = 1;
      free_(pivot, k) = -weights[other] / weights[pivot];
    }
  }

  std::optional<double> at(double distance) {
    const Likelihood held = [&](const Vector& rest) {
      const Derivatives all =
          penalised(design_, outcomes_, estimate_ + distance * direction_ + product(free_, rest));
      return Derivatives{all.logLik, product(free_.transpose(), all.score),
                         sandwich(free_, all.information)};
    };
    Maximum best = maximize(held, drift_ * distance, 1e-6);
    if (!hasSettled(best)) best = maximize(held, Vector::Zero(drift_.size()), 1e-6);
    if (!hasSettled(best)) return std::nullopt;
    if (distance != 0) drift_ = best.estimate / distance;
    return std::sqrt(2 * std::max(0.0, top_ - best.logLik - best.gain));
  }

  // By secants, as the deviate is nearly proportional to the distance.
  std::optional<double> reaching(double critical, double guess) {
    drift_.setZero();
    std::array<double, 2> last{0, 0};
    for (int step = 0; step < 40; ++step) {
      const std::optional<double> deviate = at(guess);
      if (!deviate) {
        guess = (guess + last[0]) / 2;
        continue;
      }
      const double next = guess + (critical - *deviate) * (guess - last[0]) / (*deviate - last[1]);
      if (!std::isfinite(next)) break;
      if (std::abs(*deviate - critical) < 1e-5) return next;
      last = {guess, *deviate};
      guess *= std::clamp(next / guess, 0.3, 3.0);
    }
    return std::nullopt;
  }

 private:
  const Design& design_;
  const Outcomes& outcomes_;
  Vector estimate_;
  double top_;
  // It moves the combination by 1; the columns of `free_` leave it alone.
  Vector direction_;
  Matrix free_;
  // How far the last refit moved along those, for each unit of distance.
  Vector drift_;
};

}  // namespace

Maximum fitFirth(const Design& design, const Outcomes& outcomes,
                 const std::optional<Vector>& start) {
  const Likelihood likelihood = [&](const Vector& at) { return penalised(design, outcomes, at); };
  Maximum maximum =
      maximize(likelihood,
               start ? *start : binaryStart(design, spanOf(outcomes.trials), *outcomes.counts[0]));
  // With one far outlier the penalised likelihood has two peaks.
  for (const Vector& far : start ? std::vector<Vector>() : farStarts(design, outcomes)) {
    Maximum other = maximize(likelihood, far);
    if (hasSettled(other) && (!hasSettled(maximum) || other.logLik > maximum.logLik + 1e-6))
      maximum = std::move(other);
  }
  const Derivatives plain = plainDerivatives(design, outcomes, maximum.estimate);
  const std::optional<Matrix> root = inverseRoot(plain.information);
  maximum.status = root && hasSettled(maximum) ? FitStatus::converged : FitStatus::notConverged;
  maximum.logLik = plain.logLik;
  if (root) {
    maximum.root = *root;
    maximum.covariance = product(*root, root->transpose());
  }
  return maximum;
}

std::optional<Profile> firthProfile(const Design& design, const Outcomes& outcomes,
                                    const Maximum& maximum, const Vector& weights, double alpha) {
  const Stage silent("fitting");
  const double estimate = weights.dot(maximum.estimate);
  const double critical = normalCritical(alpha);
  const double margin = critical * std::sqrt(covarianceOf(maximum, weights)(0, 0));
  Deviates deviates(design, outcomes, maximum, weights);
  const std::optional<double> away = deviates.reaching(critical, std::copysign(margin, estimate));
  const std::optional<double> back = deviates.reaching(critical, std::copysign(margin, -estimate));
  const std::optional<double> atZero = deviates.at(-estimate);
  if (!away || !back || !atZero) return std::nullopt;
  return Profile{{estimate + std::min(*away, *back), estimate + std::max(*away, *back)},
                 normalP(*atZero)};
}

}  // namespace lackfit
