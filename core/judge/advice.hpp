#pragma once

#include "checks/assessment.hpp"
#include "judge/circumstances.hpp"

namespace lackfit {

// The decision tree of Surjanovic and Loughin (2023), with large samples and designs before it.
Advice adviceOf(const Results& results, const Circumstances& circumstances, double alpha);

}  // namespace lackfit
