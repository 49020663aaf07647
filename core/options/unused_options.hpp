#pragma once

#include <vector>

#include "options/needs.hpp"
#include "options/options.hpp"

namespace lackfit {

// A note for the options that were given and played no part.
std::vector<Note> unusedOptionNotes(const Options& options, const Facts& facts);

}  // namespace lackfit
