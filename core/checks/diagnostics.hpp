#pragma once

#include "models/method.hpp"

namespace lackfit {

// Where the misfit is, and whether it hangs on the grouping.

// The classic test under each rule that suits the outcome, and for each number of groups.
void addRegroupings(ModelReport& report, const Model& model, const Scored& data,
                    const Method& method);

std::vector<BinnedResiduals> binnedResidualsOf(const Model& model, const Scored& data);

InfluenceReport influenceOf(const Dataset& dataset, const Fitted& fit);

}  // namespace lackfit
