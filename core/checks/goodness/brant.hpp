#pragma once

#include "base/result.hpp"
#include "checks/goodness/fitted.hpp"
#include "checks/goodness/test.hpp"

namespace lackfit {

// Brant (1990): a cumulative model gives a predictor one slope at every cut between levels. This
// fits each cut on its own, and asks whether their slopes differ. It is a Wald test, so it needs
// ample counts on both sides of each cut.
Result<Test> brant(const Fitted& fit);

}  // namespace lackfit
