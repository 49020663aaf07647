#pragma once

#include <vector>

#include "checks/assessment.hpp"

namespace lackfit {

// It would shrink below this, and has under 20 of the rarer outcome for each slope. Without the
// second part, a weak effect in a large study would count.
bool shrinksBelow(const FitReport& fit, double slope);

// Firth's fit has no shrinkage factor, but the same formula tells when the penalty is not enough.
bool outgrowsPenalty(const FitReport& fit);

std::vector<Note> overfittingNotes(const Model& model, const ModelReport& report);

}  // namespace lackfit
