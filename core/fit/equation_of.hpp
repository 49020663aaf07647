#pragma once

#include "base/result.hpp"
#include "fit/design.hpp"

namespace lackfit {

// A binary fit's log-odds as an equation over the file's columns, which reads back to the same
// predictions. Knots, means and levels are written as the numbers and labels that they came to.
// The design must be a formula's, and `estimate` that of its maximum.
Result<std::string> equationOf(const Design& design, const Vector& estimate);

}  // namespace lackfit
