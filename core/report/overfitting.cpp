#include "report/overfitting.hpp"

#include <algorithm>

#include "base/wording.hpp"
#include "fit/fit.hpp"
#include "goodness/likelihood_ratio.hpp"
#include "report/notes.hpp"
#include "report/test_list.hpp"

namespace lackfit {
namespace {

double tjurOf(const Blocks& blocks) {
  const Totals& all = blocks.all();
  const double amongEvents = sumOver(
      blocks.size(), [&](std::size_t k) { return blocks.events()[k] * blocks.scores()[k]; });
  return amongEvents / all.events - (all.expected - amongEvents) / (all.trials - all.events);
}

bool hasFewEvents(const Explained& explained) { return explained.rarer < 20 * explained.slopes; }

Note overfittingNote(const Model& model, const ModelReport& report) {
  const Explained& explained = report.fit->explained;
  const bool eventsAreRarer =
      model.dataset->family == Family::binary && explained.rarer == model.dataset->levelTotals[1];
  std::string outlook = "Firth's penalty does not prevent that.";
  if (explained.shrinkage) {
    outlook = *explained.shrinkage > 0 ? "On new data expect a calibration slope near " +
                                             figure(*explained.shrinkage, 2) + "."
                                       : "Its predictors explain no more than chance would.";
  }
  Note note{"overfitting",
            "With " + counted(explained.slopes, "coefficient") + " for " +
                counted(explained.rarer, eventsAreRarer ? "event" : "row") +
                (eventsAreRarer ? "" : " outside the commonest outcome") +
                ", the model has partly learnt noise, so its figures on these rows flatter it. " +
                outlook};
  if (!report.validation && !whyNoValidation(model))
    note.remedies = {{"Correct the figures by bootstrap", {{"validate", 200.0}}}};
  return note;
}

}  // namespace

Explained explainedBy(const Model& model) {
  const Dataset& dataset = *model.dataset;
  const auto none = [](const Unavailable& why) { return Explained{why, why, why}; };
  if (!model.whole) return none(whyUntestable(model));
  if (isSurvey(dataset)) return none(invalidForSurveys());
  if (!matchesTotal(model)) return none({"It needs a model with an intercept."});
  const std::optional<double> null = model.nullLogLik.get(
      [&] { return nullLogLik(*designOf(model), model.outcomes, dataset.levelTotals); });
  if (!null) return none(onlyOneOutcome());

  Explained explained = none({"The model has no predictors."});
  explained.slopes = static_cast<double>(parametersOf(*designOf(model), model.outcomes) -
                                         (dataset.levels.size() - 1));
  explained.rarer =
      dataset.n - *std::max_element(dataset.levelTotals.begin(), dataset.levelTotals.end());
  explained.rSquared = rSquared(model.maximum->logLik, *null, dataset.n);
  if (dataset.family == Family::binary) explained.rSquared->tjur = tjurOf(model.whole->data.blocks);
  if (explained.slopes == 0) return explained;
  explained.omnibus = likelihoodRatio(*null, model.maximum->logLik, explained.slopes);
  explained.shrinkage = shrinkage(explained.omnibus->statistic, explained.slopes);
  if (model.spec.firth) {
    explained.omnibus->caution =
        "The penalty holds the likelihood below its maximum, so this p-value is somewhat too "
        "large.";
    explained.shrinkage = invalidForFirth();
  }
  return explained;
}

bool outgrowsPenalty(const FitReport& fit) {
  const Explained& explained = fit.explained;
  return fit.firth && explained.omnibus && hasFewEvents(explained) &&
         shrinkage(explained.omnibus->statistic, explained.slopes) < 0.8;
}

bool shrinksBelow(const FitReport& fit, double slope) {
  const Explained& explained = fit.explained;
  return explained.shrinkage && *explained.shrinkage < slope && hasFewEvents(explained);
}

std::optional<Unavailable> whyNoValidation(const Model& model) {
  if (!model.maximum) return inapplicable("It refits the model, so it needs a formula.");
  if (model.dataset->family != Family::binary)
    return Unavailable{"The bootstrap correction is for a binary outcome."};
  if (isSurvey(*model.dataset)) return Unavailable{invalidForSurveys().reason};
  if (!model.whole) return whyUntestable(model);
  return std::nullopt;
}

const Validation& validationOf(const Model& model) {
  return model.validation.get([&] { return Validation(model.whole->data, model.spec); });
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

std::vector<Note> overfittingNotes(const Model& model, const ModelReport& report) {
  std::vector<Note> notes;
  if (!report.fit) return notes;
  if (shrinksBelow(*report.fit, 0.9) || outgrowsPenalty(*report.fit))
    notes.push_back(overfittingNote(model, report));
  if (!report.fit->withoutProfile.empty()) {
    notes.push_back(
        {"wald-intervals",
         "The profile of the penalised likelihood was too much work, or could not be followed, "
         "for " +
             quotedList(report.fit->withoutProfile) +
             ". Those intervals and p-values are Wald's, which are rough near separation."});
  }
  if (report.validation && *report.validation) {
    if (const ValidationReport& validation = **report.validation;
        20 * validation.failed > validation.runs) {
      notes.push_back({"validation-failures",
                       "The model could not be refitted in " + wholeNumber(validation.failed) +
                           " of the " + counted(validation.runs, "validation run") +
                           ", as happens with very few events. The corrected figures "
                           "rest on the others, and may be too hopeful."});
    }
  }
  return notes;
}

}  // namespace lackfit
