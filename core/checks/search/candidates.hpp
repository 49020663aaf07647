#pragma once

#include "checks/search/candidate.hpp"
#include "formula/formula.hpp"

namespace lackfit {

CandidateList noCandidates(Base base);

// The bends, interactions and link of a fitted formula. `spansConstant`: it has an intercept, or
// terms that make one.
void addFormulaCandidates(CandidateList& list, const Formula& formula, const Dataset& dataset,
                          bool spansConstant);

void addRecalibration(CandidateList& list, std::optional<double> knownDrop);

// Of a column that an equation reads, or that the model does not. Rows that lack its value get an
// indicator of their own. A factor of more levels is left unchecked.
void addEffect(CandidateList& list, const Variable& column, bool isForeign = false,
               std::size_t mostLevels = 48);

// A candidate that adds these columns.
void addWithColumns(CandidateList& list, Candidate candidate, const std::vector<Numbers>& columns);

// A factor, and the columns that make it.
struct Grouped {
  Variable factor;
  std::vector<std::string> columns;
};

// One for each level.
void addLevels(CandidateList& list, const Grouped& grouped);

// Each class within each subgroup, such as one grade in one year. Nothing if they are too many.
std::optional<Variable> cellsOf(const Variable& classes, const Variable& subgroups);

}  // namespace lackfit
