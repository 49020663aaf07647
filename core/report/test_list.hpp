#pragma once

#include "base/memo.hpp"
#include "report/jobs.hpp"

namespace lackfit {

// All that a test may need. What this analysis lacks is null.
struct TestInput {
  const Options& options;
  const Method& method;
  Family family = Family::binary;
  double n = 0;
  const Scored* data = nullptr;
  const Groups* groups = nullptr;
  const Calibration* calibration = nullptr;
  const Survey* survey = nullptr;
  // Null for a subgroup, which is tested without its model.
  const Model* model = nullptr;
  const JobTotals* totals = nullptr;
  // The fit matches every group's total.
  bool forced = false;

  // What several tests share.
  struct Covariances {
    std::array<Groups, 2> groups;
    std::array<Result<Matrix>, 2> matrices;
  };
  Memo<Covariances> covariances{};
};

// Every test, or only those that are named. Each is computed, or says which of its needs is unmet.
Tests testsOf(const TestInput& input, const std::vector<std::string_view>& only = {});

Unavailable invalidForSurveys();
Unavailable invalidForFirth();

}  // namespace lackfit
