#include "checks/survival/survival.hpp"

namespace lackfit {
namespace {

// Σ count × exp(βx) × (1, x, x²).
struct Moments {
  double size = 0;
  double first = 0;
  double second = 0;

  void add(double weight, double x) {
    size += weight;
    first += weight * x;
    second += weight * x * x;
  }
};

Derivatives partialLikelihood(const Cohort& cohort, const std::vector<double>& x, double slope) {
  const std::vector<Followed>& rows = cohort.rows;
  std::array<double, 3> sums{};
  Moments atRisk;
  Moments tied;
  double events = 0;
  forEachIndex(rows.size(), [&](std::size_t back) {
    const std::size_t i = rows.size() - 1 - back;
    const double weight = std::isfinite(x[i]) ? rows[i].count * std::exp(slope * x[i]) : 0;
    if (weight > 0) atRisk.add(weight, x[i]);
    if (weight > 0 && rows[i].status == Status::event) {
      tied.add(weight, x[i]);
      events += rows[i].count;
      sums[0] += rows[i].count * slope * x[i];
      sums[1] += rows[i].count * x[i];
    }
    if (events == 0 || (i > 0 && rows[i - 1].time == rows[i].time)) return;
    // Of very many tied events, evenly spaced ones stand for all.
    const int terms = static_cast<int>(std::min(events, 2000.0));
    const double each = events / terms;
    for (int k = 0; k < terms; ++k) {
      const double gone = ((k + 0.5) * each - 0.5) / events;
      const double size = atRisk.size - gone * tied.size;
      const double mean = (atRisk.first - gone * tied.first) / size;
      sums[0] -= each * std::log(size);
      sums[1] -= each * mean;
      sums[2] += each * ((atRisk.second - gone * tied.second) / size - mean * mean);
    }
    tied = {};
    events = 0;
  });
  return {sums[0], Vector::Constant(1, sums[1]), Matrix::Constant(1, 1, sums[2])};
}

}  // namespace

Result<Linearised> coxSlope(const Cohort& cohort) {
  if (cohort.all.events == 0) return onlyOneOutcome();
  const auto indexAt = [](double p) { return std::log(-std::log1p(-p)); };
  const double centre = indexAt(cohort.all.totals.expected / cohort.all.totals.trials);
  std::vector<double> x(cohort.rows.size());
  forEachIndex(x.size(), [&](std::size_t i) { x[i] = indexAt(cohort.rows[i].p) - centre; });
  const Maximum maximum =
      maximize([&](const Vector& slope) { return partialLikelihood(cohort, x, slope[0]); },
               Vector::Ones(1), 1e-6);
  if (maximum.status != FitStatus::converged || !(maximum.covariance(0, 0) < 1e8))
    return Unavailable{"The predictions do not vary, or order the events perfectly."};
  return Linearised{maximum.estimate[0] + maximum.step[0], {}, std::sqrt(maximum.covariance(0, 0))};
}

}  // namespace lackfit
