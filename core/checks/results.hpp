#pragma once

#include "checks/assessment.hpp"
#include "checks/test_table.hpp"

namespace lackfit {

// The groups, calibration and tests of `input.rows`; or, without rows, of a published statistic.
Results resultsOf(TestInput input);

// It is grouped on its own, and taken as external.
SubsetReport subgroupReportOf(const Evaluation& subgroup, const Model& model,
                              const Options& options);

// Of one binary question about more than two outcomes: the measures and the plots.
SubsetReport levelReportOf(const Evaluation& level, const Model& model, const Options& options);

}  // namespace lackfit
