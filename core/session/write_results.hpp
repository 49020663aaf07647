#pragma once

#include "checks/assessment.hpp"
#include "session/json.hpp"

namespace lackfit {

// `plots` may be null.
Json testsJson(const Results& results, const LargeSamplePlots* plots);
Json measureJson(const Estimate& measure);
Json measuresJson(const Measures& measures);
Json curvesJson(const Curves& curves, const std::optional<GroupTable>& table);

// Its statistic, df, p and whatever else every test may have.
Object testObject(const Test& test);

}  // namespace lackfit
