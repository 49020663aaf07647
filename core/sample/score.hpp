#pragma once

#include "sample/selection.hpp"

namespace lackfit {

// In the place of a score's risks: there are none to be had.
constexpr std::string_view noRisks = "none";

inline bool hasRisks(const Roles& roles) { return roles.risks && *roles.risks != noRisks; }

// Gives each row the published risk of its score in this column. Without risks, it only ranks them.
void readScore(const Selection& rows, std::size_t column, Dataset& dataset);

}  // namespace lackfit
