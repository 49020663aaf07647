#pragma once

#include "checks/search/candidate.hpp"

namespace lackfit {

// The drop in deviance from refitting with the candidate's columns; its limit if that separates.
std::optional<double> dropInDeviance(const CandidateList& list, const Candidate& candidate);

}  // namespace lackfit
