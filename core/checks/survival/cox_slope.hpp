#pragma once

#include "scores/cohort.hpp"

namespace lackfit {

// The coefficient of log(−log(1 − p)) in Cox's model, with Efron's (1977) rule for ties. A
// prediction of 0 or 1 takes no part.
Result<Linearised> coxSlope(const Cohort& cohort);

}  // namespace lackfit
