#pragma once

#include "checks/calibration/curve.hpp"
#include "scores/blocks.hpp"

namespace lackfit {

// Cleveland's (1979) local line through y against p, with R's settings: each fit takes in the
// nearest two thirds of the rows, fits are made about 1 % of the range apart and joined by lines,
// and there are no robustness steps. It may leave [0, 1].
Result<CalibrationCurve> lowessCurve(const Blocks& blocks);

}  // namespace lackfit
