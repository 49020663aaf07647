#include "scores/scored.hpp"

namespace lackfit {
namespace {

Numbers scoresOf(const Outcomes& outcomes, const std::vector<Numbers>& probabilities) {
  if (outcomes.family == Family::binary) return probabilities[0];
  std::vector<double> scores(rowsOf(outcomes));
  for (std::size_t row = 0; row < scores.size(); ++row) {
    if (outcomes.family == Family::nominal) {
      scores[row] = std::max(0.0, 1 - (*probabilities[outcomes.reference])[row]);
      continue;
    }
    for (std::size_t level = 0; level < probabilities.size(); ++level)
      scores[row] += static_cast<double>(level + 1) * (*probabilities[level])[row];
  }
  return shared(std::move(scores));
}

}  // namespace

Scored scored(Outcomes outcomes, std::vector<Numbers> probabilities, Ties ties) {
  Numbers scores = scoresOf(outcomes, probabilities);
  const bool binary = outcomes.family == Family::binary;
  // A score made of several probabilities carries rounding error, even if they were supplied.
  Blocks blocks(*scores, spanOf(outcomes.trials), spanOf(binary ? outcomes.counts[0] : nullptr),
                binary ? ties : Ties::withinRounding);
  return {std::move(outcomes), std::move(probabilities), std::move(scores), std::move(blocks)};
}

}  // namespace lackfit
