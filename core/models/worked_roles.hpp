#pragma once

#include <vector>

#include "models/plan.hpp"

namespace lackfit {

// The outcome, predictions, subgroups and times that are given as expressions. Each goes by its own
// text.
std::vector<WorkedColumn> workedRoles(const Table& table, const Roles& roles,
                                      const FormulaColumns& columns);

}  // namespace lackfit
