#pragma once

#include <algorithm>

#include "checks/goodness/test.hpp"

namespace lackfit {

inline Test likelihoodRatio(double simplerLogLik, double richerLogLik, double df) {
  return chiSquaredTest(std::max(0.0, 2 * (richerLogLik - simplerLogLik)), df);
}

}  // namespace lackfit
