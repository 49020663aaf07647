#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "inference/sampling.hpp"

namespace lackfit {

// How coefficients are found. Every refit and every cache takes it whole.
struct Estimator {
  enum class Penalty { none, firth };
  Penalty penalty = Penalty::none;

  bool isPenalised() const { return penalty != Penalty::none; }
  bool operator==(const Estimator&) const = default;
};

Maximum fitBy(const Estimator& estimator, const Design& design, const Outcomes& outcomes,
              const std::optional<Vector>& start = {});

// The sandwich estimate for a fit to the weighted outcomes. Rows whose `mask` is 0 took no part in
// it.
Matrix sandwichCovariance(const Sampling& sampling, const Design& design, const Maximum& maximum,
                          const Numbers& mask = nullptr);

}  // namespace lackfit
