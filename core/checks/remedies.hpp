#pragma once

#include "checks/assessment.hpp"
#include "models/model.hpp"
#include "options/options.hpp"

namespace lackfit {

// A mended model, after those that there are; a set's rows alone; and a search without the columns
// that may have been recorded too late. `searched` are those of `across` that were not skipped.
void addRemedies(SearchFinding& finding, const Model& model, const Options& options,
                 const std::vector<std::string>& searched, bool mayRecalibrate);

}  // namespace lackfit
