#pragma once

#include "checks/calibration/calibration.hpp"
#include "checks/jobs.hpp"

namespace lackfit {

// All that a test may need. What this analysis lacks is null, and its facts say so.
struct TestInput {
  const Options& options;
  const Method& method;
  double n = 0;
  const Evaluation* rows = nullptr;
  const Groups* groups = nullptr;
  // Null for a subgroup, which is tested without its model.
  const Model* model = nullptr;
  const JobTotals* totals = nullptr;
  // The fit matches every group's total.
  bool forced = false;
  // With a correlation: all the rows share one economy.
  bool isOnePeriod = true;
  // The results of those that need no groups, which are kept.
  const Tests* ungrouped = nullptr;
};

// Every test, or only those that are named. Each is computed, or says which of its needs is unmet.
Tests testsOf(const TestInput& input, const std::vector<std::string_view>& only = {});
Tests ungroupedTests(const Calibration& fits, const Facts& facts);
Tests noTests(const Unavailable& why);

}  // namespace lackfit
