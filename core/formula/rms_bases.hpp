#pragma once

#include "formula/basis.hpp"
#include "formula/call.hpp"

namespace lackfit {

// The terms of Harrell's rms: plain powers; a line that breaks at knots; and a line with an
// indicator for each value above the second.
Basis polBasis(const Call& call);
Basis lspBasis(const Call& call);
Basis scoredBasis(const Call& call);

}  // namespace lackfit
