#pragma once

#include "checks/goodness/test.hpp"
#include "inference/sampling.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// The linearised covariance of the groups' weighted means of y − p, with p taken as fixed; or, if
// not `ofResiduals`, of y itself.
Matrix covarianceOfMeans(const Sampling& sampling, const Scored& data, const Groups& groups,
                         bool ofResiduals);

// Archer and Lemeshow (2006): the F-adjusted Wald test that those mean residuals are 0. It takes no
// account of the fit, and so is conservative.
Result<Test> archerLemeshow(const Sampling& sampling, const Scored& data, const Groups& groups);

}  // namespace lackfit
