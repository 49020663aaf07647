#pragma once

#include "search/candidate.hpp"

namespace lackfit {

// Rao's score test of each candidate, from the base alone: with U = Zᵀ(y − p) and what is left of
// ZᵀVZ after X, it is Uᵀ(ZᵀVZ − ZᵀVX(XᵀVX)⁻¹XᵀVZ)⁺U. Its rank is 0 where Z adds nothing.
std::vector<QuadraticForm> scoreTests(const CandidateList& list);

// The drop in deviance from refitting with the candidate's columns; its limit if that separates.
std::optional<double> dropInDeviance(const CandidateList& list, const Candidate& candidate);

}  // namespace lackfit
