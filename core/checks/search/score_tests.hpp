#pragma once

#include "checks/search/search.hpp"

namespace lackfit {

using BaseVisitor =
    std::function<void(const DesignTile& x, const Strip& variances, const Strip& residuals)>;
// Every `stride`-th tile of the base's rows.
void sweep(const Base& base, const BaseVisitor& visit, std::size_t stride = 1);

// The share of a column's squared length below which what is left of it is rounding error.
constexpr double leastRemainder = 1e-9;

// Rao's score test of each candidate, from the base alone: with U = Zᵀ(y − p) and what is left of
// ZᵀVZ after X, it is Uᵀ(ZᵀVZ − ZᵀVX(XᵀVX)⁻¹XᵀVZ)⁺U. Its rank is 0 where Z adds nothing.
//
// Fewer rows leave less of ZᵀVZ, so a share of them gives an upper bound for far less work. Where
// the request tolerates even that bound, it is given in the statistic's place.
std::vector<ScoreTest> scoreTests(const CandidateList& list, const SearchRequest& request);

// under_design.cpp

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

// added_fit.cpp

// The matrix with the candidate's columns after its own.
ModelMatrix withCandidate(ModelMatrix matrix, const CandidateList& list,
                          const Candidate& candidate);

// The drop in deviance from refitting with the candidate's columns; its limit if that separates.
std::optional<double> dropInDeviance(const CandidateList& list, const Candidate& candidate);

}  // namespace lackfit
