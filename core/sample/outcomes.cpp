#include "sample/outcomes.hpp"

namespace lackfit {
namespace {

Outcomes weightedOutcomes(const Dataset& dataset) {
  const Numbers weights = scaledWeights(dataset);
  std::vector<double> events(dataset.rows);
  std::vector<double> trials(dataset.trials ? dataset.rows : 0);
  for (std::size_t row = 0; row < events.size(); ++row)
    events[row] = (*weights)[row] * (*dataset.events)[row];
  for (std::size_t row = 0; row < trials.size(); ++row)
    trials[row] = (*weights)[row] * trialsOf(dataset, row);
  return {.trials = dataset.trials ? shared(std::move(trials)) : weights,
          .counts = {shared(std::move(events))}};
}

}  // namespace

Numbers scaledWeights(const Dataset& dataset) {
  if (!dataset.weights) return nullptr;
  std::vector<double> weights = *dataset.weights;
  const double greatest = *std::max_element(weights.begin(), weights.end());
  double total = 0;
  for (std::size_t row = 0; row < dataset.rows; ++row)
    total += (weights[row] /= greatest) * trialsOf(dataset, row);
  for (double& weight : weights) weight *= dataset.n / total;
  return shared(std::move(weights));
}

Outcomes outcomesOf(const Dataset& dataset) {
  if (dataset.family == Family::binary) {
    return dataset.weights ? weightedOutcomes(dataset)
                           : Outcomes{.trials = dataset.trials, .counts = {dataset.events}};
  }
  Outcomes outcomes{dataset.family, dataset.referenceLevel, dataset.trials, {}};
  for (std::size_t level = 0; level < dataset.levels.size(); ++level) {
    std::vector<double> counts(dataset.rows);
    for (std::size_t row = 0; row < dataset.rows; ++row)
      if (dataset.outcomes[row] == level) counts[row] = trialsOf(dataset, row);
    outcomes.counts.push_back(shared(std::move(counts)));
  }
  return outcomes;
}

Numbers pick(const Numbers& numbers, const Rows& rows) {
  return numbers ? shared(valuesAt(*numbers, rows)) : nullptr;
}

std::shared_ptr<const Factor> pick(const std::shared_ptr<const Factor>& factor, const Rows& rows) {
  return factor ? shared(Factor{factor->levels, valuesAt(factor->codes, rows)}) : nullptr;
}

std::vector<Numbers> pick(const std::vector<Numbers>& columns, const Rows& rows) {
  return eachOf(columns, [&](const Numbers& column) { return pick(column, rows); });
}

Outcomes pick(const Outcomes& outcomes, const Rows& rows) {
  return {outcomes.family, outcomes.reference, pick(outcomes.trials, rows),
          pick(outcomes.counts, rows)};
}

}  // namespace lackfit
