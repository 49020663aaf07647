#pragma once

#include "checks/assessment.hpp"
#include "checks/jobs.hpp"
#include "models/model.hpp"

namespace lackfit {

// What the fit explains beyond its intercepts, and how much of that to expect on new data.
Explained explainedBy(const Model& model);

// Why the bootstrap cannot correct this model's figures, if it cannot.
std::optional<Unavailable> whyNoValidation(const Model& model);
const Validation& validationOf(const Model& model);
Result<ValidationReport> validationReportOf(const Model& model, const FitReport* fit,
                                            const JobTotals& totals, std::size_t runs);

}  // namespace lackfit
