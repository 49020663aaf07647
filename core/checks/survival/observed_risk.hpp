#pragma once

#include "checks/goodness/test.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {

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

}  // namespace lackfit
