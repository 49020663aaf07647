#pragma once

#include <vector>

#include "report/options.hpp"

namespace lackfit {

// A note for the options that were given and played no part. `dataset` is null for a published
// statistic.
std::vector<Note> unusedOptionNotes(const Options& options, const Dataset* dataset);

}  // namespace lackfit
