#pragma once

#include "checks/search/candidate.hpp"
#include "formula/formula.hpp"

namespace lackfit {

// A formula that takes in what a candidate found missing.
struct Mending {
  // An imperative phrase.
  std::string label;
  std::string formula;
};

// Absent where no term would mend it.
std::optional<Mending> mendFormula(const Candidate& candidate, const Formula& formula,
                                   const ModelMatrix& matrix);

// The same for supplied predictions, whose log-odds the expression `logOdds` gives.
std::optional<Mending> mendPredictions(const Candidate& candidate, const std::string& outcome,
                                       const std::string& logOdds);

}  // namespace lackfit
