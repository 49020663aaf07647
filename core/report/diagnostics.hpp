#pragma once

#include "report/findings.hpp"

namespace lackfit {

// Where the misfit is, and whether it hangs on the grouping.

// The classic test under each rule that suits the outcome, and for each number of groups.
void addRegroupings(ModelReport& model, const Candidate& candidate, const Scored& data,
                    const Method& method);

std::vector<BinnedResiduals> binnedResidualsOf(const Candidate& candidate, const Scored& data);

InfluenceReport influenceOf(const Sample& sample, const Fitted& fit);

}  // namespace lackfit
