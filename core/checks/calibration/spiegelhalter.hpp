#pragma once

#include "checks/goodness/test.hpp"
#include "scores/blocks.hpp"

namespace lackfit {

// Spiegelhalter (1986): z = Σ(y − p)(1 − 2p) / √Σ(1 − 2p)²v, for predictions made elsewhere.
Result<Test> spiegelhalter(const Blocks& blocks);

}  // namespace lackfit
