#pragma once

#include "base/refusal.hpp"
#include "table/table.hpp"

namespace lackfit {

// Adds these to the values that the user has called missing.
Remedy missingRemedy(const Table& table, const std::vector<std::string>& values);

// Of values such as 999 or −99 that stand far from the rest of their column, and so may be codes
// for "missing" that were read as numbers.
std::optional<Note> likelyCodeNote(const Table& table, const std::vector<std::size_t>& columns);

}  // namespace lackfit
