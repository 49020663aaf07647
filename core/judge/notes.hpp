#pragma once

#include <vector>

#include "checks/assessment.hpp"
#include "judge/circumstances.hpp"
#include "models/method.hpp"

namespace lackfit {

// On the rows, whichever model is assessed.
std::vector<Note> sizeNotes(const Report& report, const Options& options);

std::vector<Note> modelNotes(const Model& model, const ModelReport& report,
                             const Circumstances& circumstances, const Options& options);

// Supplied predictions are taken as fitted on these rows, yet miss the total that such a fit
// matches.
bool looksExternal(const Model& model, SampleKind sample);

}  // namespace lackfit
