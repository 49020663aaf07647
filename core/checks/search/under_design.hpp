#pragma once

#include "checks/search/candidate.hpp"

namespace lackfit {

constexpr std::size_t fewestClusters = 10;

struct DesignScore : QuadraticForm {
  Correction correction{};
};

// The weighted score statistic for adding these columns to a base that has a `sampling`, and its
// law. The design's covariance of the score collapses where a group has no events, so it has a
// floor: what independent rows would give, at the weights of the rows that the columns are about.
DesignScore scoreUnderDesign(const Base& base, const ModelMatrix& added);

// Which candidates are sets of rows that lie in under ten clusters, or leave under ten. They cannot
// be told from those clusters' luck.
std::vector<bool> thinSets(const CandidateList& list);

}  // namespace lackfit
