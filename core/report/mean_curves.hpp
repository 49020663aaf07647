#pragma once

#include "checks/calibration/calibration.hpp"

namespace lackfit {

// Moves the lines of `curves` to the mean of the imputed copies' own. The band follows Rubin's
// rules.
void averageCurves(Curves& curves, const std::vector<const Curves*>& copies, double alpha);

}  // namespace lackfit
