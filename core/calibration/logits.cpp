#include "calibration/logits.hpp"

#include <algorithm>

#include "base/progress.hpp"
#include "calibration/measure.hpp"
#include "fit/binary.hpp"
#include "numeric/kernels.hpp"
#include "numeric/logistic.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {

constexpr std::size_t coarseBins = 4096;
// Newton's error is about the square of its last step, which `fit` takes.
constexpr double lastStep = 1e-5;

Logits::Logits(const Blocks& blocks, Wanted wanted)
    : blocks_(blocks), wanted_(wanted), first_(blocks.countAtMost(0)) {
  const std::size_t end = blocks.countBelow(1);
  all_ = blocks.between(first_, end);
  std::vector<double> x(end - first_);
  forEachTile(x.size(), [&](RowRange range) {
    Strip values;
    logitOf(viewStrip(blocks.scores().subspan(first_), range, values), values);
    storeStrip(values, range, x);
  });
  x_ = shared(std::move(x));
  sumLogLik();
  if (size() > 8 * coarseBins) coarsen();
}

void Logits::sumLogLik() {
  forEachTile(size(), [&](RowRange range) {
    std::array<Strip, 4> rooms;
    const StripView scores = viewStrip(p(), range, rooms[0]);
    const StripView logits = viewStrip(*x_, range, rooms[1]);
    const StripView n = viewStrip(trials(), range, rooms[2]);
    const StripView y = viewStrip(events(), range, rooms[3]);
    const auto [sum, squares] = logLikelihoodSums(scores, logits, n, y);
    logLik_ += sum;
    squaredLogLik_ += squares;
  });
}

void Logits::coarsen() {
  const std::vector<double>& x = *x_;
  const double width = (x.back() - x.front()) / coarseBins;
  std::vector<double> means;
  double limit = x.front();
  forEachTile(size(), [&](RowRange range) {
    for (std::size_t block = range.first; block < endOf(range);) {
      if (means.empty() || x[block] > limit) {
        limit = x[block] + width;
        for (std::vector<double>* column : {&means, &coarseTrials_, &coarseEvents_}) {
          column->push_back(0);
        }
      }
      Totals run;
      for (; block < endOf(range) && x[block] <= limit; ++block) {
        run.trials += trials()[block];
        run.events += events()[block];
        run.expected += trials()[block] * x[block];
      }
      coarseTrials_.back() += run.trials;
      coarseEvents_.back() += run.events;
      means.back() += run.expected;
    }
  });
  for (std::size_t bin = 0; bin < means.size(); ++bin) means[bin] /= coarseTrials_[bin];
  coarseX_ = shared(std::move(means));
}

double Logits::quantile(double probability) const {
  const double below = blocks_.before(first_).trials;
  return quantileOf(probability, std::max(1.0, all_.trials), [&](double rank) {
    return (*x_)[std::clamp(blocks_.reaching(below + rank), first_, first_ + size() - 1) - first_];
  });
}

Result<Logits::Fit> Logits::fit(const Model& model) const {
  if (hasOneOutcome(blocks_.all())) return onlyOneOutcome();
  if (hasOneOutcome(all_)) {
    return Unavailable{
        "This needs the log odds of predictions strictly between 0 and 1, for both events and "
        "non-events."};
  }
  const Stage silent("calibrating");
  Design design(model(x_));
  Vector start = binaryStart(design, trials(), events());
  double tolerance = fullPrecision;
  if (coarseX_) {
    const Design coarse = design.over(model(coarseX_));
    const Maximum rough = maximize(
        [&](const Vector& at) {
          return binaryDerivatives(coarse, coarseTrials_, coarseEvents_, at);
        },
        start);
    if (rough.status == FitStatus::converged) start = rough.estimate;
    tolerance = lastStep;
  }
  const Likelihood likelihood = [&](const Vector& at) {
    return binaryDerivatives(design, trials(), events(), at);
  };
  // A model's second column is x.
  const bool fromP =
      wanted_ == Wanted::estimates && !coarseX_ && design.rank() > 1 && design.aliased().empty();
  Maximum maximum;
  if (fromP)
    maximum = maximize(likelihood, inverseOfUpperTriangle(design.toOriginal()).col(1), lastStep);
  if (!fromP || maximum.status != FitStatus::converged)
    maximum = maximize(likelihood, start, tolerance);
  if (maximum.status == FitStatus::notConverged) {
    return Unavailable{
        "The logistic fit that this needs did not converge. Check for predictions extremely near 0 "
        "or 1."};
  }
  if (maximum.status == FitStatus::converged) {
    maximum.estimate += maximum.step;
    maximum.logLik += maximum.gain;
  }
  return Fit{std::move(design), std::move(maximum)};
}

Result<Logits::Fit> Logits::trend(const Model& model, const std::string& what) const {
  Result<Fit> fitted = fit(model);
  if (!fitted) return fitted;
  if (fitted->design.rank() < 2) {
    return Unavailable{"The predictions between 0 and 1 are all the same, so there is no " + what +
                       "."};
  }
  if (fitted->maximum.status == FitStatus::separation) {
    return Unavailable{
        "The predictions part the events from the non-events perfectly, over some or all of their "
        "range, so no " +
        what + " can be estimated. It takes more rows."};
  }
  return fitted;
}

Logits::Model polynomialModel(int degree) {
  return [degree](const Numbers& x) {
    return withBasis(interceptMatrix(x->size()), powerBasis("x", x, degree));
  };
}

}  // namespace lackfit
