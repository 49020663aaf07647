#pragma once

#include <optional>

#include "base/result.hpp"

namespace lackfit {

// What a check or an option may need, one bit each. The first that is unmet gives the reason.
struct Need {
  enum : unsigned {
    risks = 1 << 0,
    independent = 1 << 1,
    design = 1 << 2,
    binary = 1 << 3,
    ordered = 1 << 4,
    cumulative = 1 << 5,
    rows = 1 << 6,
    rowByRow = 1 << 7,
    external = 1 << 8,
    predictors = 1 << 9,
    unpenalised = 1 << 10,
    ordinaryFit = 1 << 11,
    subsamples = 1 << 12,
    predictions = 1 << 13,
    ruleForGroups = 1 << 14,
    levels = 1 << 15,
    referenceLevel = 1 << 16,
    openDf = 1 << 17,
    draws = 1 << 18,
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
