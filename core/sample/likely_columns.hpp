#pragma once

#include "sample/head_columns.hpp"

namespace lackfit {

// Which free columns could play a role, going by their headings and first rows.

Columns likelyPredictions(const Table& table, const Roles& roles);
// The likeliest first; or that one alone, if it stands out.
Columns likelyOutcomes(const Table& table, const Roles& roles);

}  // namespace lackfit
