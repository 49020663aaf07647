#pragma once

#include "checks/goodness/test.hpp"

namespace lackfit {

// Yu, Xu and Zhu (2017): the chance that this misfit would be rejected in `standardSize` rows.
Result<Test> yu(const Result<Test>& classic, double n, double alpha);

}  // namespace lackfit
