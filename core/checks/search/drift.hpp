#pragma once

#include "checks/search/candidate.hpp"

namespace lackfit {

// Of the periods from `first` to `last`.
Candidate driftOf(const Timeline& timeline, Drift shape, std::size_t first, std::size_t last);

// A trend, a step at each period, each period alone, and over two years or more a season.
void addDrifts(CandidateList& list, const Timeline& timeline);

inline bool showsSeasons(const Timeline& timeline) { return timeline.span >= 730; }

}  // namespace lackfit
