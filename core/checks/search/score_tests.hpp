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

}  // namespace lackfit
