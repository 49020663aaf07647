#pragma once

#include "formula/basis.hpp"
#include "formula/call.hpp"

namespace lackfit {

Basis rcsBasis(const Call& call);
Basis nsBasis(const Call& call);
Basis bsBasis(const Call& call);

// Settles the knots of ns() or bs() on the evaluator's rows, in which x may be missing.
void placeKnots(const Call& call, bool isNatural);

}  // namespace lackfit
