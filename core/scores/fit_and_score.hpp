#pragma once

#include "fit/fit.hpp"
#include "scores/scored.hpp"

namespace lackfit {

// How a model comes by its probabilities: terms to fit, or else probabilities that are given.
struct ModelSpec {
  std::optional<Design> design{};
  std::vector<Numbers> given{};
  Estimator estimator{};
};

struct ScoredFit {
  // Absent where there was nothing to fit.
  std::optional<Maximum> maximum{};
  // Absent where the fit failed.
  std::optional<Scored> data{};
};

ScoredFit fitAndScore(const ModelSpec& spec, Outcomes outcomes,
                      const std::optional<Vector>& start = {});

}  // namespace lackfit
