#pragma once

#include "report/jobs.hpp"
#include "report/model.hpp"
#include "report/options.hpp"

namespace lackfit {

// What the fit explains beyond its intercepts, and how much of that to expect on new data.
Explained explainedBy(const Model& model);

// Firth's fit has no shrinkage factor, but the same formula tells when the penalty is not enough.
bool outgrowsPenalty(const FitReport& fit);

// It would shrink below this, and has under 20 of the rarer outcome for each slope. Without the
// second part, a weak effect in a large study would count.
bool shrinksBelow(const FitReport& fit, double slope);

// Why the bootstrap cannot correct this model's figures, if it cannot.
std::optional<Unavailable> whyNoValidation(const Model& model);
const Validation& validationOf(const Model& model);
Result<ValidationReport> validationReportOf(const Model& model, const FitReport* fit,
                                            const JobTotals& totals, std::size_t runs);

std::vector<Note> overfittingNotes(const Model& model, const ModelReport& report);

}  // namespace lackfit
