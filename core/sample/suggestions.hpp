#pragma once

#include "base/refusal.hpp"
#include "sample/head_columns.hpp"

namespace lackfit {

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

}  // namespace lackfit
