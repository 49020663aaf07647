#pragma once

#include "checks/search/candidate.hpp"

namespace lackfit {

struct SearchRequest {
  double alpha = 0.05;
  // τ: a drop in deviance of τ² a row is tolerated. 0 where none is.
  double tolerance = 0;
  double n = 0;
  // A design divides a statistic by no less than this.
  double leastWeight = 1;
  bool operator==(const SearchRequest&) const = default;
};

// Of the χ² that a tolerable misfit would give, in all the rows; or in a set whose Σp(1 − p) is
// known.
inline double noncentralityOf(const SearchRequest& request, std::optional<double> variance = {}) {
  return request.tolerance * request.tolerance * (variance ? 4 * *variance : request.n);
}

// The p-value of one question, asked alone.
inline double tailOf(double statistic, double df, double noncentrality) {
  return noncentrality > 0 ? noncentralTail(statistic, df, noncentrality)
                           : chiSquaredTail(statistic, df);
}

// The least that it can be, once the design is allowed for.
inline double leastTailOf(double statistic, double df, double noncentrality,
                          const SearchRequest& request) {
  return tailOf(statistic / request.leastWeight, df, noncentrality / request.leastWeight);
}

struct Fault {
  Candidate candidate;
  double statistic = 0;
  double df = 0;
  // It allows for all that was checked.
  double p = 1;
};

struct Faults {
  std::size_t checked = 0;
  std::size_t unchecked = 0;
  // Of those that were checked.
  std::vector<FaultKind> kinds{};
  // Those with p below alpha, the likeliest first.
  std::vector<Fault> found{};
};

// Asks each candidate's question. Its statistic is the lesser of the score statistic, which alone
// runs hot with skewed predictors and few events, and the drop in deviance. The level is split
// evenly among the kinds of candidate, and within each among its members (Bonferroni).
Faults search(std::vector<CandidateList> lists, const SearchRequest& request);

}  // namespace lackfit
