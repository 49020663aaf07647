#include "checks/model_checks.hpp"
#include "checks/search/score_tests.hpp"

namespace lackfit {
namespace {

double tjurOf(const Blocks& blocks) {
  const Totals& all = blocks.all();
  const double amongEvents = sumOver(
      blocks.size(), [&](std::size_t k) { return blocks.events()[k] * blocks.scores()[k]; });
  return amongEvents / all.events - (all.expected - amongEvents) / (all.trials - all.events);
}

// The search's statistic for adding all the slopes to the intercept.
Result<Test> omnibusUnderDesign(const Model& model, double slopes) {
  const Sampling& sampling = *model.whole->sampling;
  const ModelMatrix& matrix = designOf(model)->matrix();
  if (!sampling.clusterOfRows().empty() && sampling.clusters() * slopes > 2e7)
    return Unavailable{"There are too many clusters and coefficients for this test."};
  ModelMatrix bare = interceptMatrix(matrix.rows);
  bare.offset = matrix.offset;
  const Design design(std::move(bare));
  const Maximum maximum = fitModel(design, model.outcomes);
  if (maximum.status != FitStatus::converged) return onlyOneOutcome();
  const DesignScore score =
      scoreUnderDesign({model.outcomes, shared(binaryProbabilities(design, maximum.estimate)),
                        &design, &maximum, &sampling},
                       matrix);
  const double gain = std::clamp(2 * (model.maximum->logLik - maximum.logLik), 0.0, score.value);
  if (score.rank == 0) return Unavailable{"The model has no predictors."};
  return Test{gain * slopes / score.correction.trace, slopes,
              correctedTail(gain, score.correction)};
}

}  // namespace

Explained explainedBy(const Model& model) {
  const Dataset& dataset = *model.dataset;
  const auto none = [](const Unavailable& why) { return Explained{why, why, why}; };
  if (!model.whole) return none(whyUntestable(model));

  if (!matchesTotal(model)) return none({"It needs a model with an intercept."});
  const std::optional<double> null = model.cache.get(
      [&] { return nullLogLik(*designOf(model), model.outcomes, dataset.levelTotals); });
  if (!null) return none(onlyOneOutcome());

  Explained explained = none({"The model has no predictors."});
  explained.slopes = static_cast<double>(parametersOf(*designOf(model), model.outcomes) -
                                         (dataset.levels.size() - 1));
  explained.rarer =
      dataset.n - *std::max_element(dataset.levelTotals.begin(), dataset.levelTotals.end());
  explained.rSquared = rSquared(model.maximum->logLik, *null, dataset.n);
  if (dataset.family == Family::binary) explained.rSquared->tjur = tjurOf(model.whole->data.blocks);
  if (hasDesign(dataset)) explained.rSquared = reasonFor(Need::independent);
  if (explained.slopes == 0) return explained;
  explained.omnibus =
      hasDesign(dataset)
          ? model.cache.get([&] { return omnibusUnderDesign(model, explained.slopes); })
          : likelihoodRatio(*null, model.maximum->logLik, explained.slopes);
  if (!explained.omnibus) {
    explained.shrinkage = explained.omnibus.why();
    return explained;
  }
  explained.shrinkage = shrinkage(explained.omnibus->statistic, explained.slopes);
  if (model.spec.estimator.isPenalised()) {
    explained.omnibus->caution =
        "The penalty holds the likelihood below its maximum, so this p-value is somewhat too "
        "large.";
    explained.shrinkage = reasonFor(Need::unpenalised);
  }
  return explained;
}

std::optional<Unavailable> whyNoValidation(const Model& model) {
  if (!model.maximum) return inapplicable("It refits the model, so it needs a formula.");
  if (model.dataset->family != Family::binary)
    return Unavailable{"The bootstrap correction is for a binary outcome."};

  if (!model.whole) return whyUntestable(model);
  return std::nullopt;
}

const Validation& validationOf(const Model& model) {
  return model.cache.get(
      [&] { return Validation(*model.whole, model.spec, model.dataset->clusters.get()); });
}

Result<ValidationReport> validationReportOf(const Model& model, const FitReport* fit,
                                            const JobTotals& totals, std::size_t runs) {
  if (const std::optional<Unavailable> why = whyNoValidation(model)) return *why;
  Result<ValidationReport> report = validationOf(model).report(totals.at("validate"), runs);
  if (report && fit->explained.rarer < 5 * fit->explained.slopes) {
    report->caution =
        "With under 5 of the rarer outcome for each coefficient, even the corrected figures are "
        "too hopeful.";
  }
  return report;
}

}  // namespace lackfit
