#pragma once

#include "sample/cast.hpp"
#include "sample/sample.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// Sets the levels, and one event or none for each row. Frequencies come later.
void readBinaryOutcome(const Selection& rows, const Cast& cast, Sample& sample);

// Sets the levels in their order, the reference, and each row's level.
void readOutcomeLevels(const Selection& rows, std::size_t column, Sample& sample);

// Refuses an outcome that looks like predictions beside predictions that look like an outcome.
void checkNotSwapped(const Table& table, const Cast& cast, const Roles& roles);

}  // namespace lackfit
