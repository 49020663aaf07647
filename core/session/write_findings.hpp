#pragma once

#include "checks/assessment.hpp"
#include "session/json.hpp"

namespace lackfit {

// The verdict and the search; and the validation, thresholds and pooling where there are any.
void addFindings(Object& object, const ModelReport& model, double alpha);

void addExplained(Object& fit, const Explained& explained);

}  // namespace lackfit
