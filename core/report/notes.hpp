#pragma once

#include <vector>

#include "report/circumstances.hpp"
#include "report/method.hpp"

namespace lackfit {

// On the rows, whichever model is assessed.
std::vector<Note> sizeNotes(const Report& report, const Options& options);

std::vector<Note> modelNotes(const Model& model, const ModelReport& report,
                             const Circumstances& circumstances, const Options& options);

// Supplied predictions are taken as fitted on these rows, yet miss the total that such a fit
// matches.
bool looksExternal(const Model& model, SampleKind sample);

std::vector<Note> bareScoreNotes(const Result<Measure>& auc, const Totals& all);

// Why a failed or saturated fit has no tests.
Unavailable whyUntestable(const Model& model);

}  // namespace lackfit
