#include "scores/fit_and_score.hpp"

namespace lackfit {

ScoredFit fitAndScore(const ModelSpec& spec, Outcomes outcomes,
                      const std::optional<Vector>& start) {
  if (!spec.design) return {.data = scored(std::move(outcomes), spec.given, Ties::exact)};
  Maximum maximum = fitBy(spec.estimator, *spec.design, outcomes, start);
  if (maximum.status != FitStatus::converged) return {.maximum = std::move(maximum)};
  std::vector<Numbers> probabilities = probabilitiesOf(*spec.design, outcomes, maximum.estimate);
  return {std::move(maximum),
          scored(std::move(outcomes), std::move(probabilities), Ties::withinRounding)};
}

}  // namespace lackfit
