#pragma once

#include "base/refusal.hpp"
#include "sample/head_columns.hpp"
#include "sample/roles.hpp"
#include "table/table.hpp"

namespace lackfit {

// Fills in the outcome and the predictions, each where the head of the file allows one plausible
// reading. Never refuses.
Roles guessRoles(const Table& table, Roles given);

// As guessRoles, but it refuses to leave a role empty, and offers the likely columns.
Roles completeRoles(const Table& table, const Roles& given);

// Says what was guessed, if anything was.
std::optional<Note> guessNote(const Roles& given, const Roles& used);

// likely_columns.cpp

// Which free columns could play a role, going by their headings and first rows.

Columns likelyPredictions(const Table& table, const Roles& roles);
// The likeliest first; or that one alone, if it stands out.
Columns likelyOutcomes(const Table& table, const Roles& roles);

}  // namespace lackfit
