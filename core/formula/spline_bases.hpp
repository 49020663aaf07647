#pragma once

#include "formula/basis.hpp"
#include "formula/call.hpp"

namespace lackfit {

Basis rcsBasis(const Call& call);
// Of ns() or bs().
Basis piecewiseBasis(const Call& call);

// Settles the knots of ns() or bs() on the evaluator's rows, in which x may be missing. The
// boundary knots are among them.
std::vector<double> placeKnots(const Call& call);

}  // namespace lackfit
