#pragma once

#include "checks/search/candidate.hpp"

namespace lackfit {

// The matrix with the candidate's columns after its own.
ModelMatrix withCandidate(ModelMatrix matrix, const CandidateList& list,
                          const Candidate& candidate);

// The drop in deviance from refitting with the candidate's columns; its limit if that separates.
std::optional<double> dropInDeviance(const CandidateList& list, const Candidate& candidate);

}  // namespace lackfit
