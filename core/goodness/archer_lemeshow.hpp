#pragma once

#include "fit/survey.hpp"
#include "goodness/test.hpp"
#include "scores/groups.hpp"

namespace lackfit {

struct SurveyTest : Test {
  double df2 = 0;
};

// The linearised covariance of the groups' weighted means of y − p, with p taken as fixed; or, if
// not `ofResiduals`, of y itself.
Matrix covarianceOfMeans(const Survey& survey, const Scored& data, const Groups& groups,
                         bool ofResiduals);

// Archer and Lemeshow (2006): the F-adjusted Wald test that those mean residuals are 0. It takes no
// account of the fit, and so is conservative.
Result<SurveyTest> archerLemeshow(const Survey& survey, const Scored& data, const Groups& groups);

}  // namespace lackfit
