#pragma once

#include "checks/assessment.hpp"
#include "checks/defaults/default_tests.hpp"
#include "checks/test_table.hpp"

namespace lackfit {

// The parts of one model's report.

// results.cpp

// The groups, calibration and tests of `input.rows`; or, without rows, of a published statistic.
Results resultsOf(TestInput input);

// It is grouped on its own, and taken as external.
SubsetReport subgroupReportOf(const Evaluation& subgroup, const Model& model,
                              const Options& options);

// Of one binary question about more than two outcomes: the measures and the plots.
SubsetReport levelReportOf(const Evaluation& level, const Model& model, const Options& options);

// group_table.cpp

// `sampling` is null for independent rows.
GroupTable groupTableOf(const Scored& data, Groups groups, const Sampling* sampling, double alpha);

// forced.cpp

// What a fit matches by construction, and is therefore no evidence for it.

// Every group's total: the groups' indicators lie in the span of X. Of supplied predictions, that
// can only be seen from totals that agree too well.
bool hasForcedTotals(const Model& model, const Groups& groups, SampleKind sample);
Unavailable forcedTotals();

// Marks the measures, of the whole and of each subgroup, that hold by construction.
void markByConstruction(const Model& model, ModelReport& report);

// diagnostics.cpp

// Where the misfit is, and whether it hangs on the grouping.

// The classic test under each rule that suits the outcome, and for each number of groups.
void addRegroupings(ModelReport& report, const Model& model, const Scored& data,
                    const Method& method);

std::vector<BinnedResiduals> binnedResidualsOf(const Model& model, const Scored& data);

InfluenceReport influenceOf(const Dataset& dataset, const Fitted& fit);

// periods.cpp

// Each period's totals, O:E and AUC. With a correlation there is always one at least.
std::vector<SubsetReport> periodsOf(const Model& model, const Options& options);

// There must be a correlation.
const Defaults& defaultsOf(const Model& model, const Options& options);

// overfitting.cpp

// What the fit explains beyond its intercepts, and how much of that to expect on new data.
Explained explainedBy(const Model& model);

// Why the bootstrap cannot correct this model's figures, if it cannot.
std::optional<Unavailable> whyNoValidation(const Model& model);
const Validation& validationOf(const Model& model);
Result<ValidationReport> validationReportOf(const Model& model, const FitReport* fit,
                                            const JobTotals& totals, std::size_t runs);

// model_search.cpp

// The search for what is missing from this model, with each finding's plot and remedy.
Result<SearchReport> searchOf(const Model& model, const ModelReport& report,
                              const Options& options);

// remedies.cpp

// A mended model, after those that there are; a set's rows alone; and a search without the columns
// that may have been recorded too late. `searched` are those of `across` that were not skipped.
void addRemedies(SearchFinding& finding, const Model& model, const Options& options,
                 const std::vector<std::string>& searched, bool mayRecalibrate);

// comparison.cpp

Comparison compare(const Model& first, const Model& later, const Options& options);

}  // namespace lackfit
