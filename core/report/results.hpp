#pragma once

#include "report/test_list.hpp"

namespace lackfit {

// The groups, calibration and tests of some rows. `input` has the rest of what the tests may need.
Results resultsOf(const Subset& rows, TestInput input);

// It is grouped on its own, and taken as external.
SubsetReport subgroupReportOf(const Subset& subgroup, const Model& model, const Options& options);

// Of one level against the rest, only the plots count.
SubsetReport levelReportOf(const Subset& level, const Model& model, const Options& options);

}  // namespace lackfit
