#pragma once

#include <optional>

#include "goodness/test.hpp"
#include "sample/roles.hpp"

namespace lackfit {

// The facts on which the advice, the cautions and some notes turn.
struct Situation {
  struct Model {
    // d and J.
    double parameters = 0;
    double patterns = 0;
    // Every pattern's expected counts are 5 or more.
    bool ample = false;
    // The classic statistic's mean under a true model, over the df of its χ².
    double shortfall = 1;
  };

  SampleKind sample = SampleKind::development;
  Family family = Family::binary;
  bool survey = false;
  double n = 0;
  std::size_t groups = 10;
  // For a binary model that was fitted here.
  std::optional<Model> model{};
  // The fit matches every group's total.
  bool forcedGroups = false;
};

// Surjanovic and Loughin (2023).
inline bool isSmall(const Situation& situation) {
  return situation.model &&
         situation.model->parameters <= std::min(situation.n / 20, situation.model->patterns / 2);
}

inline bool repeatsRows(const Situation& situation) {
  return situation.model && situation.n / situation.model->patterns >= 5;
}

// The shortfall also catches rows that are nearly the same, and a very flexible model.
inline bool isReplicated(const Situation& situation) {
  return repeatsRows(situation) || (situation.model && situation.model->shortfall < 0.875);
}

}  // namespace lackfit
