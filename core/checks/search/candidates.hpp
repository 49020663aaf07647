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

// Of a column that an equation reads.
void addEffect(CandidateList& list, const Variable& column);

// One for each level of the factor.
void addLevels(CandidateList& list, const Variable& factor);

// One for each class within each subgroup, such as one grade in one year.
void addCells(CandidateList& list, const Variable& classes, const Variable& subgroups);

// The logits of these probabilities.
Basis logitBasis(Numbers probabilities);

}  // namespace lackfit
