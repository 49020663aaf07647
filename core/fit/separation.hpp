#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"

namespace lackfit {

// The rows whose outcome becomes certain as a separated fit runs off to infinity.
Rows separatedRows(const Design& design, const Outcomes& outcomes, const Maximum& maximum);

}  // namespace lackfit
