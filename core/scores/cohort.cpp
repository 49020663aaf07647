#include "scores/cohort.hpp"

namespace lackfit {
namespace {

// Calls visit(row, the weight at risk before it, and after it). Taking tied rows one at a time
// gives what taking them together does.
template <typename Visit>
void forEachAtRisk(const Cohort& cohort, const Rows& places, double total, Visit visit) {
  forEachIndex(places.size(), [&](std::size_t i) {
    const Followed& one = cohort.rows[places[i]];
    const double left = i + 1 < places.size() ? std::max(0.0, total - one.weight) : 0;
    visit(one, left + one.weight, left);
    total = left;
  });
}

// A row's influence is the derivative of the estimate by its weight.
double varianceOf(const Cohort& cohort, const Rows& places, double total, double risk) {
  const Sampling* design = cohort.design.get();
  std::vector<TwoSums> strata(design != nullptr ? design->clustersIn().size() : 1);
  double free = 1;
  double later = risk;
  double ofAllAtRisk = 0;
  forEachAtRisk(cohort, places, total, [&](const Followed& one, double atRisk, double left) {
    double own = 0;
    if (one.status != Status::none) {
      const double mass = one.status == Status::event ? free / atRisk : 0;
      later -= mass * one.weight;
      own = mass - (left > 0 ? later / left : 0);
      ofAllAtRisk -= own * one.weight / atRisk;
      free *= left / atRisk;
    }
    const double pull = one.weight * (ofAllAtRisk + own);
    strata[design != nullptr ? design->stratumOf(one.row) : 0] += {pull, pull * pull / one.count};
  });
  if (design == nullptr) return strata[0].second;
  double variance = 0;
  for (std::size_t k = 0; k < strata.size(); ++k) {
    const double m = design->clustersIn()[k];
    variance += (m * strata[k].second - strata[k].first * strata[k].first) / (m - 1);
  }
  return variance;
}

}  // namespace

HorizonRisk riskOf(const Cohort& cohort, const Rows& places) {
  HorizonRisk risk;
  if (places.empty()) return risk;
  double known = 0;
  forEachIndex(places.size(), [&](std::size_t i) {
    const Followed& one = cohort.rows[places[i]];
    risk.totals += totalsAt(one.p, one.weight, 0);
    risk.rows += one.count;
    risk.events += one.status == Status::event ? one.count : 0;
    risk.followed += one.time >= cohort.horizon ? one.count : 0;
    known += isCensored(one, cohort.horizon) ? 0 : one.count;
  });
  double free = 1;
  forEachAtRisk(cohort, places, risk.totals.trials,
                [&](const Followed& one, double atRisk, double left) {
                  if (one.status == Status::event) risk.value += free * one.weight / atRisk;
                  if (one.status != Status::none) free *= left / atRisk;
                });
  if (risk.value > 1 - 1e-12) risk.value = 1;
  risk.totals.events = risk.value * risk.totals.trials;
  risk.isKnown = !isCensored(cohort.rows[places.back()], cohort.horizon);
  const double binomial = risk.value * (1 - risk.value);
  if (binomial > 0)
    risk.variance = std::max(0.0, varianceOf(cohort, places, risk.totals.trials, risk.value));
  risk.size = risk.variance > 0 ? std::min(risk.rows, binomial / risk.variance) : known;
  // With so few at the end, the variance is itself too unsure.
  if (10 * risk.followed < risk.rows) risk.size = std::min(risk.size, known);
  return risk;
}

Totals countsOf(const HorizonRisk& risk) {
  const double share = risk.size / risk.totals.trials;
  return {risk.size, risk.size * risk.value, share * risk.totals.expected,
          share * risk.totals.complement, share * risk.totals.variance};
}

Interval intervalOf(const HorizonRisk& risk, double alpha) {
  if (risk.size <= 0) return {0, 1};
  const Interval exact = clopperPearson(risk.size * risk.value, risk.size, alpha);
  return {exact.lower, risk.isKnown ? exact.upper : 1};
}

}  // namespace lackfit
