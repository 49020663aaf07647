#pragma once

#include "sample/head_columns.hpp"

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

// suggestions.cpp

// Ways on, for a table that is not one row a case with its prediction.

// A heading as an expression writes it.
std::string inFormula(const std::string& name);

Remedy readAs(Scale scale);

// Pairs of columns that may be events out of trials, the likeliest first.
std::vector<Remedy> trialsRemedies(const Table& table, const Roles& roles);

// Takes an outcome of a few levels as the status after a column that is named like follow-up.
std::vector<Remedy> followUpRemedies(const Table& table, const Roles& roles);

// Columns with no telling name that behave as risks in percent do. They are offered, never guessed.
std::vector<Remedy> percentRemedies(const Table& table, const Roles& roles);

// Fits the outcome on the columns that could be predictors.
std::optional<Remedy> formulaRemedy(const Table& table, const Roles& roles);

// Takes an outcome of several levels, each with its column of probabilities, as nominal.
std::optional<Remedy> nominalRemedy(const Table& table, const Roles& roles);

// Of a column that is named like frequencies, or by which the file is weighted, and that has no
// role.
std::optional<Note> frequencyNote(const Table& table, const Roles& roles);

// likely_codes.cpp

// Adds these to the values that the user has called missing.
Remedy missingRemedy(const Table& table, const std::vector<std::string>& values);

// Of values such as 999 or −99 that stand far from the rest of their column, and so may be codes
// for "missing" that were read as numbers.
std::optional<Note> likelyCodeNote(const Table& table, const std::vector<std::size_t>& columns);

}  // namespace lackfit
