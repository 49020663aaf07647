#pragma once

#include "checks/search/candidates.hpp"
#include "checks/search/pockets.hpp"
#include "scores/cohort.hpp"

namespace lackfit {

// With follow-up times, the candidates are the groups' recalibration and sets of rows, each set
// with a risk of its own. Censoring weights would blame every late recruit.
CandidateList timedCandidates(const Cohort& cohort, const std::vector<Grouped>& groupings,
                              const std::vector<Probe>& probes,
                              const std::optional<Timeline>& timeline);

// A set needs so many rows that are followed to the horizon.
constexpr double fewestFollowed = 5;

}  // namespace lackfit
