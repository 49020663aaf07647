#pragma once

#include "checks/calibration/curves.hpp"
#include "checks/goodness/test.hpp"

namespace lackfit {

// What only rows with follow-up times have.

// observed_risk.cpp

// The risk of all the rows by the horizon; and that over their mean prediction. Both are on the log
// scale.
Result<Linearised> observedRisk(const Evaluation& rows);
Result<Linearised> timedRatio(const Evaluation& rows);

// Greenwood, Nam and D'Agostino's test, as Demler, Paynter and Cook (2015) give it. Its variances
// come from the observed risks, so it rejects too often where a group has few events.
Result<Test> namDAgostino(const Cohort& cohort);

// The observed risk over time, in up to four bands of the groups.
struct Incidence {
  struct Band {
    Group group;
    // At each of `times`.
    std::vector<double> risks{};
    std::vector<double> atRisk{};
  };

  std::vector<double> times;
  std::vector<Band> bands;
};

Incidence incidenceOf(const Cohort& cohort);

// concordance.cpp

// Harrell's C: of the pairs in which one row is known to have had the event first, the share where
// that row has the higher prediction, ties counting a half. Its variance is the infinitesimal
// jackknife's.
Result<Linearised> concordance(const Evaluation& rows);

// cox_slope.cpp

// The coefficient of log(−log(1 − p)) in Cox's model, with Efron's (1977) rule for ties. A
// prediction of 0 or 1 takes no part.
Result<Linearised> coxSlope(const Cohort& cohort);

// net_benefit.cpp

// After Vickers et al. (2008): the true positives are the number of rows at or above a threshold,
// times their own observed risk.
Result<Classification> classifyByHorizon(const Cohort& cohort, double threshold, double alpha);

// It ends at the first threshold above which the risk is not known.
Result<std::vector<DecisionPoint>> decisionCurveByHorizon(const Cohort& cohort, double top);

}  // namespace lackfit
