#pragma once

#include "models/model.hpp"
#include "options/options.hpp"

namespace lackfit {

// The search for what is missing from this model, with each finding's plot and remedy.
Result<SearchReport> searchOf(const Model& model, const ModelReport& report,
                              const Options& options);

}  // namespace lackfit
