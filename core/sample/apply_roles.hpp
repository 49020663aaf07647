#pragma once

#include "sample/guess.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The columns to load, after guessing. Refuses roles that are lacking, unknown or at odds.
std::vector<std::size_t> columnsFor(const Table& table, const Roles& given);

// Those columns must be loaded.
Dataset applyRoles(const Table& table, const Roles& given, const Lines& setAside = {},
                   const Screening& screening = {});

}  // namespace lackfit
