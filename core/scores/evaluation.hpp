#pragma once

#include "base/memo.hpp"
#include "scores/cohort.hpp"

namespace lackfit {

// Some rows with their predictions, and how they were drawn: all of them, a subgroup, or one level
// against the rest.
struct Evaluation {
  Scored data;
  std::shared_ptr<const Factor> classes{};
  // Null for independent rows of equal weight.
  std::shared_ptr<const Sampling> sampling{};
  Ties ties = Ties::exact;
  std::string level{};
  // With follow-up times, the above has only the rows whose outcome is known, in no file's order.
  std::shared_ptr<const Cohort> cohort{};
  Cache cache{};
};

Evaluation slice(const Evaluation& whole, const Rows& rows, std::string level);

// Each row's log-odds, which is 0 where its prediction is 0 or 1.
Numbers logitsOf(std::span<const double> probabilities);
const Numbers& logitsOfRows(const Evaluation& rows);

inline bool isUncertain(double p) { return p > 0 && p < 1; }

// censoring.cpp

// The rows whose outcome at the horizon is known, each weighted by the inverse of its chance of
// staying uncensored, with the whole cohort beside them. Groups whose risk is unknown are left out.
// The longest follow-up must reach the horizon.
Evaluation timedEvaluation(const Dataset& dataset, const Numbers& predictions,
                           std::shared_ptr<const Sampling> design, const GroupingRequest& request);

// Other predictions for the same rows, with the same weights.
Evaluation withPredictions(const Evaluation& first, const Numbers& predictions);

// Some places of a cohort, with a censoring curve of their own. Nothing if no risk in them is
// known.
std::optional<Evaluation> timedSlice(const Cohort& whole, const Rows& places,
                                     const GroupingRequest& request, std::string level);

}  // namespace lackfit
