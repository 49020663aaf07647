#pragma once

#include "sample/dataset.hpp"
#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Sets the levels, and one event or none for each row. Frequencies come later.
void readBinaryOutcome(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// Sets the levels in their order, the reference, and each row's level.
void readOutcomeLevels(const Selection& rows, std::size_t column, Dataset& dataset);

// Refuses an outcome that looks like predictions beside predictions that look like an outcome.
void checkNotSwapped(const Table& table, const RoleColumns& assigned, const Roles& roles);

}  // namespace lackfit
