#include "base/wording.hpp"
#include "checks/model_checks.hpp"
#include "judge/steps.hpp"

namespace lackfit {
namespace {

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

bool outgrowsPenalty(const FitReport& fit) {
  const Explained& explained = fit.explained;
  return fit.estimator.isPenalised() && explained.omnibus && hasFewEvents(explained) &&
         shrinkage(explained.omnibus->statistic, explained.slopes) < 0.8;
}

bool shrinksBelow(const FitReport& fit, double slope) {
  const Explained& explained = fit.explained;
  return explained.shrinkage && *explained.shrinkage < slope && hasFewEvents(explained);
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
