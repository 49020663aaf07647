#pragma once

#include "sample/cast.hpp"
#include "sample/sample.hpp"

namespace lackfit {

// Sets `doubt` where the columns may not be what they were taken for, and notes frequencies that
// were left unused. `given` is what the user said.
void noteDoubts(const Table& table, const Cast& cast, const Roles& given, Sample& sample);

}  // namespace lackfit
