#pragma once

#include "checks/calibration/calibration.hpp"
#include "checks/goodness/test.hpp"

namespace lackfit {

// Cox (1958): the logistic regression of y on logit p.

// Calibration-in-the-large, with the slope held at 1.
Result<Linearised> calibrationIntercept(const Calibration& fits);
Result<Linearised> calibrationSlope(const Calibration& fits);
// The intercept that goes with that slope.
Result<Linearised> interceptOfSlope(const Calibration& fits);

// Of intercept 0 and slope 1 together.
Result<Test> recalibrationTest(const Calibration& fits);

}  // namespace lackfit
