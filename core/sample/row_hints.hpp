#pragma once

#include <optional>

#include "sample/dataset.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The one that is named as programs number their imputed copies. It must be loaded, as the first
// rows may all be of one copy.
std::optional<std::size_t> copyColumn(const Table& table);

// Notes columns with no role which suggest that the rows are censored, stacked, clustered or
// sampled. `given` is what the user said.
void noteRowHints(const Selection& rows, const Roles& given, Dataset& dataset);

}  // namespace lackfit
