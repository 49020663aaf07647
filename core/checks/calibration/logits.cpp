#include "checks/calibration/logits.hpp"

#include "base/progress.hpp"
#include "fit/fit.hpp"
#include "numeric/condensed.hpp"
#include "numeric/kernels.hpp"
#include "numeric/logistic.hpp"
#include "numeric/quantiles.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {

namespace {

constexpr std::size_t mostUncondensed = 32768;
// Newton's error is about the square of its last step, which `fit` takes.
constexpr double lastStep = 1e-5;

Maximum fitOn(const Design& design, std::span<const double> trials, std::span<const double> events,
              const Vector& start, double tolerance = fullPrecision) {
  return maximize([&](const Vector& at) { return binaryDerivatives(design, trials, events, at); },
                  start, tolerance);
}

// The logit moves so little between each two rows that a condensed sum is exact to 11 digits.
bool isGentle(const Design& atEdges, const Vector& estimate) {
  bool gentle = true;
  atEdges.sweep([&](const DesignTile& tile) {
    Strip logits;
    linearPredictor(tile, estimate, logits);
    for (std::size_t row = 0; row < tile.range.count; row += 2)
      gentle = gentle && std::abs(logits[row + 1] - logits[row]) < 0.02;
  });
  return gentle;
}

}  // namespace

Logits::Logits(const Blocks& blocks, Wanted wanted)
    : blocks_(blocks), wanted_(wanted), first_(blocks.countAtMost(0)) {
  const std::size_t end = blocks.countBelow(1);
  all_ = blocks.between(first_, end);
  x_ = logitsOf(blocks.scores().subspan(first_, end - first_));
  if (size() > mostUncondensed) {
    Condensed rows = condense(*x_, trials(), events());
    condensed_ = {shared(std::move(rows.x)), shared(std::move(rows.edges)), std::move(rows.trials),
                  std::move(rows.events)};
  }
  sumLogLik();
}

void Logits::sumLogLik() {
  forEachTile(nodes()->size(), [&](RowRange range) {
    std::array<Strip, 4> rooms;
    const StripView logits = viewStrip(*nodes(), range, rooms[1]);
    if (condensed_) logistic(logits, rooms[0]);
    const StripView scores = condensed_ ? rooms[0] : viewStrip(p(), range, rooms[0]);
    const StripView n = viewStrip(nodeTrials(), range, rooms[2]);
    const StripView y = viewStrip(nodeEvents(), range, rooms[3]);
    const auto [sum, squares] = logLikelihoodSums(scores, logits, n, y);
    logLik_ += sum;
    squaredLogLik_ += squares;
  });
}

Maximum Logits::fitCondensed(const Nodes& nodes, const Design& design, const Model& model,
                             const Vector& start) const {
  Maximum maximum = fitOn(design.over(model(nodes.x)), nodes.trials, nodes.events, start);
  if (maximum.status != FitStatus::converged) return fitOn(design, trials(), events(), start);
  if (isGentle(design.over(model(nodes.edges)), maximum.estimate)) return maximum;
  return fitOn(design, trials(), events(), maximum.estimate, lastStep);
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
  const Vector start = binaryStart(design, trials(), events());
  Maximum maximum;
  if (condensed_) {
    maximum = fitCondensed(*condensed_, design, model, start);
  } else {
    // A model's second column is x.
    if (wanted_ == Wanted::estimates && design.rank() > 1 && design.aliased().empty()) {
      maximum = fitOn(design, trials(), events(),
                      inverseOfUpperTriangle(design.toOriginal()).col(1), lastStep);
    }
    if (maximum.status != FitStatus::converged) maximum = fitOn(design, trials(), events(), start);
  }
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
