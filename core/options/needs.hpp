#pragma once

#include <optional>

#include "base/refusal.hpp"

namespace lackfit {

// What a check or an option may need, one bit each. The first that is unmet gives the reason.
struct Need {
  enum : unsigned {
    risks = 1 << 0,
    timed = 1 << 1,
    // Whatever needs `independent` or `design` needs this too.
    untimed = 1 << 2,
    correlated = 1 << 3,
    uncorrelated = 1 << 4,
    independent = 1 << 5,
    // The groups' counts are binomial, as timed rows' effective ones are taken to be.
    counts = 1 << 6,
    design = 1 << 7,
    plainTimes = 1 << 8,
    binary = 1 << 9,
    ordered = 1 << 10,
    cumulative = 1 << 11,
    rows = 1 << 12,
    rowByRow = 1 << 13,
    external = 1 << 14,
    predictors = 1 << 15,
    unpenalised = 1 << 16,
    ordinaryFit = 1 << 17,
    subsamples = 1 << 18,
    predictions = 1 << 19,
    ruleForGroups = 1 << 20,
    levels = 1 << 21,
    referenceLevel = 1 << 22,
    openDf = 1 << 23,
    draws = 1 << 24,
    dates = 1 << 25,
  };
};

// The needs that an analysis meets.
class Facts {
 public:
  Facts with(unsigned needs, bool areMet) const {
    Facts facts = *this;
    facts.met_ = areMet ? met_ | needs : met_ & ~needs;
    return facts;
  }
  bool meets(unsigned needs) const { return (met_ & needs) == needs; }
  std::optional<Unavailable> unmet(unsigned needs) const;

 private:
  unsigned met_ = 0;
};

Unavailable reasonFor(unsigned need);

}  // namespace lackfit
