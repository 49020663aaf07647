#pragma once

#include "sample/dataset.hpp"
#include "sample/role_columns.hpp"

namespace lackfit {

// Sets `doubt` where the columns may not be what they were taken for, and notes frequencies that
// were left unused. `given` is what the user said.
void noteDoubts(const Table& table, const RoleColumns& assigned, const Roles& given,
                Dataset& dataset);

}  // namespace lackfit
