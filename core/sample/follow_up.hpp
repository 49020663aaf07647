#pragma once

#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The outcome as a status at a time: it gives the levels, the events by the horizon, and
// `followUp`.
void readFollowUp(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// "days", "weeks", "months" or "years", if the heading names just one.
std::string timeUnitOf(const std::string& heading);

}  // namespace lackfit
