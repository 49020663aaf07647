#include "resample/bootstrap.hpp"

#include "checks/goodness/fitted.hpp"
#include "checks/goodness/hosmer_lemeshow.hpp"

namespace lackfit {

namespace {

// Outcomes with the same trials, drawn from these probabilities.
Outcomes drawOutcomes(const Outcomes& like, const std::vector<Numbers>& probabilities,
                      Random& random) {
  const std::size_t rows = probabilities[0]->size();
  std::vector<std::vector<double>> counts(probabilities.size(), std::vector<double>(rows));
  forEachIndex(rows, [&](std::size_t row) {
    double trials = trialsOf(like, row);
    double rest = 1;
    // A multinomial draw is a binomial one for each level, from what the earlier ones left.
    for (std::size_t level = 0; level < counts.size() && trials > 0; ++level) {
      const double p = (*probabilities[level])[row];
      const bool takesAll = level > 0 && level + 1 == counts.size();
      counts[level][row] = takesAll ? trials : random.binomial(trials, p < rest ? p / rest : 1);
      trials -= counts[level][row];
      rest -= p;
    }
  });
  return {like.family, like.reference, like.trials, sharedEach(std::move(counts))};
}

}  // namespace

Bootstrap::Bootstrap(const Scored& data, const ModelSpec& spec, Groupings groupings)
    : cells_(cellsOf(data, spec, groupings.classic)), groupings_(std::move(groupings)) {
  groupings_.classic.classes = cells_.classes;
  groupings_.generalized.classes = cells_.classes;
  if (const std::optional<Design>& design = cells_.spec.design) {
    patterns_ = patternsOf(design->matrix());
    estimate_ = fitAndScore(cells_.spec, cells_.outcomes).maximum->estimate;
  }
  observed_ = statisticsOf(cells_.outcomes);
}

Bootstrap::Statistics Bootstrap::statisticsOf(Outcomes outcomes) const {
  const ScoredFit refit = fitAndScore(cells_.spec, std::move(outcomes), estimate_);
  if (!refit.data) return {};
  const Scored& data = *refit.data;
  double classic = 0;
  for (const Group& group : formGroups(data, groupings_.classic).list)
    classic += contributionOf(group);
  Statistics statistics{classic};
  if (!refit.maximum || cells_.spec.estimator.isPenalised() ||
      data.outcomes.family != Family::binary)
    return statistics;

  const Fitted fit{*cells_.spec.design, *refit.maximum, data};
  const Groups groups = formGroups(data, groupings_.generalized);
  if (const Result<Test> test = generalized(groups, groupCovariance(fit, groups)))
    statistics[generalizedStatistic] = test->statistic;
  const PatternTests tests = patternTests(fit, patterns_);
  statistics[pearsonStatistic] = tests.pearson.statistic;
  statistics[devianceStatistic] = tests.deviance.statistic;
  return statistics;
}

Tally Bootstrap::run(Random& random) const {
  const Statistics drawn =
      statisticsOf(drawOutcomes(cells_.outcomes, cells_.probabilities, random));
  Tally tally(2 * bootstrappedCount);
  for (std::size_t k = 0; k < bootstrappedCount; ++k) {
    if (!drawn[k] || !observed_[k]) continue;
    tally[k] = 1;
    // A draw that repeats the data must count, whatever its rounding.
    tally[bootstrappedCount + k] = drawn[k] >= observed_[k].value_or(0) * (1 - 1e-9) ? 1 : 0;
  }
  return tally;
}

}  // namespace lackfit
