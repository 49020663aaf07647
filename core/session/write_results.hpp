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
Json numbersJson(const std::vector<double>& values);
Object testObject(const Test& test);
inline Json testJson(const Test& test) { return testObject(test).take(); }

}  // namespace lackfit
