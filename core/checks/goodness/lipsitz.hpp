#pragma once

#include "checks/goodness/fitted.hpp"
#include "checks/goodness/test.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// Lipsitz, Fitzmaurice and Molenberghs (1996): the likelihood-ratio test for adding the groups'
// indicators to an ordered model.
Result<Test> lipsitz(const Fitted& fit, const Groups& groups);

}  // namespace lackfit
