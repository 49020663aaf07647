#pragma once

#include "checks/assessment.hpp"
#include "sample/roles.hpp"

namespace lackfit {

// The facts on which the advice, the cautions and some notes turn.
struct Circumstances {
  struct Fit {
    // d and J.
    double parameters = 0;
    double patterns = 0;
    // Every pattern's expected counts are 5 or more.
    bool ample = false;
    // The classic statistic's mean under a true model, over the df of its χ².
    double shortfall = 1;
  };

  Family family = Family::binary;
  bool hasDesign = false;
  double n = 0;
  std::size_t groups = 10;
  // For a binary model that was fitted here.
  std::optional<Fit> fit{};
  // Supplied predictions that are taken as fitted on these rows, yet miss their total.
  bool looksExternal = false;
  // A subgroup of the rows that the model was fitted on.
  bool descriptive = false;
  bool isTimed = false;
  bool isCorrelated = false;
};

// Surjanovic and Loughin (2023).
inline bool isSmall(const Circumstances& circumstances) {
  return circumstances.fit && circumstances.fit->parameters <=
                                  std::min(circumstances.n / 20, circumstances.fit->patterns / 2);
}

inline bool repeatsRows(const Circumstances& circumstances) {
  return circumstances.fit && circumstances.n / circumstances.fit->patterns >= 5;
}

// The shortfall also catches rows that are nearly the same, and a very flexible model.
inline bool isReplicated(const Circumstances& circumstances) {
  return repeatsRows(circumstances) || (circumstances.fit && circumstances.fit->shortfall < 0.875);
}

// advice.cpp

// The decision tree of Surjanovic and Loughin (2023), with large samples and designs before it.
Advice adviceOf(const Results& results, const Circumstances& circumstances, double alpha);

// cautions.cpp

// Says, on the test itself, where simulation shows that its p-value does not hold its level.
// docs/evidence.md has the figures.
void addCautions(Results& results, const Circumstances& circumstances);

}  // namespace lackfit
