#pragma once

#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The columns of `across`, with those that the models read. No row is left out for them.
void readSearchedColumns(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

}  // namespace lackfit
