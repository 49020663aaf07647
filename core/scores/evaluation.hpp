#pragma once

#include "base/memo.hpp"
#include "inference/sampling.hpp"
#include "scores/cohort.hpp"
#include "scores/scored.hpp"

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

}  // namespace lackfit
