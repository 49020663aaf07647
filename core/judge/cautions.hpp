#pragma once

#include <string_view>

#include "checks/assessment.hpp"
#include "judge/circumstances.hpp"

namespace lackfit {

// Says, on the test itself, where simulation shows that its p-value does not hold its level.
// docs/evidence.md has the figures.
void addCautions(Results& results, const Circumstances& circumstances);

}  // namespace lackfit
