#pragma once

#include "checks/assessment.hpp"
#include "inference/sampling.hpp"

namespace lackfit {

// `sampling` is null for independent rows.
GroupTable groupTableOf(const Scored& data, Groups groups, const Sampling* sampling, double alpha);

}  // namespace lackfit
