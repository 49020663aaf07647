#pragma once

#include "scores/evaluation.hpp"

namespace lackfit {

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
