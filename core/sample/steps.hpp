#pragma once

#include "sample/role_columns.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The steps of `applyRoles`, in their order, each under the file that holds it.

// left_out.cpp

// The reasons for leaving a row out, in the order in which they apply. Each counts its rows, and
// refuses to leave none.

void keepChosen(Selection& rows, const Screening& screening, Dataset& dataset);
void dropIncomplete(Selection& rows, const RoleColumns& assigned, const Screening& screening,
                    Dataset& dataset);
// A row with a frequency, trials or weight of 0 stands for nobody.
void dropEmpty(Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// counts.cpp

// Refuses frequencies, trials, counted events and weights that cannot be such.
void checkCounts(const Selection& rows, const RoleColumns& assigned);

// Takes the outcome as events out of trials; for a finished table, also its predictions.
void readTrials(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// Multiplies trials and events by the frequencies, and sets the totals.
void applyFrequencies(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// binary_outcome.cpp and outcome_levels.cpp

// Sets the levels, and one event or none for each row. Frequencies come later.
void readBinaryOutcome(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// Sets the levels in their order, the reference, and each row's level.
void readOutcomeLevels(const Selection& rows, std::size_t column, Dataset& dataset);

// Refuses an outcome that looks like predictions beside predictions that look like an outcome.
void checkNotSwapped(const Table& table, const RoleColumns& assigned, const Roles& roles);

// follow_up.cpp

// The outcome as a status at a time: it gives the levels, the events by the horizon, and
// `followUp`.
void readFollowUp(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// predictions.cpp

// Turns the supplied columns into probabilities. The outcome's levels must be set.
void readPredictions(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// variables.cpp

// Refuses a word in a predictor that must be numbers.
void checkPredictors(const Table& table, const RoleColumns& assigned, const Roles& roles);

// Reads the predictors under the names that expressions know them by. Those that lack values in
// these rows go to `incomplete`.
void readVariables(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// Of each that is incomplete.
void noteKeptMissing(Dataset& dataset);

// factors.cpp

// Null without a column. Refuses more than `most` levels, which it calls `plural`, and notes levels
// that differ only in case.
std::shared_ptr<const Factor> readFactor(const Selection& rows, std::optional<std::size_t> column,
                                         std::size_t most, const std::string& plural,
                                         Dataset& dataset);

// Sets `clustersInFile`. The strata must have been read.
void countClustersInFile(Selection rows, const RoleColumns& assigned, Dataset& dataset);

// Strata, clusters, classes and subgroups.
void readGroupings(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// searched_columns.cpp

// The columns of `across`, with those that the models read. No row is left out for them.
void readSearchedColumns(const Selection& rows, const RoleColumns& assigned, Dataset& dataset);

// doubts.cpp

// Sets `doubt` where the columns may not be what they were taken for, and notes frequencies that
// were left unused. `given` is what the user said.
void noteDoubts(const Table& table, const RoleColumns& assigned, const Roles& given,
                Dataset& dataset);

// row_hints.cpp

// Notes columns with no role which suggest that the rows are censored, stacked, clustered or
// sampled. `given` is what the user said.
void noteRowHints(const Selection& rows, const Roles& given, Dataset& dataset);

}  // namespace lackfit
