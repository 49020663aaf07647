#pragma once

#include "formula/basis.hpp"
#include "formula/call.hpp"

namespace lackfit {

// What the table in functions.cpp points to, each under the file that holds it.

// number_functions.cpp

Value logarithmOf(const Call& call);
Value roundedOf(const Call& call);
Value leastInRow(const Call& call);
Value greatestInRow(const Call& call);
Value missingnessOf(const Call& call);
Value numbersOf(const Call& call);
Value wholeNumbersOf(const Call& call);
Value datesOf(const Call& call);
Value listOf(const Call& call);
Value stepsOf(const Call& call);

// Over the written-out rows that have a value.
Value meanOf(const Call& call);
Value medianOf(const Call& call);
Value deviationOf(const Call& call);
Value quantileValuesOf(const Call& call);
// With several arguments they go row by row, as papers mean them.
Value leastOf(const Call& call);
Value greatestOf(const Call& call);
Value scaledOf(const Call& call);
Value centredOf(const Call& call);

// factor_functions.cpp

// They give categories, or may.

Value factorOf(const Call& call);
Value relevelledOf(const Call& call);
Value patsyFactorOf(const Call& call);
Value intervalsOf(const Call& call);
Value combinationsOf(const Call& call);
Value choiceOf(const Call& call);

// polynomial_bases.cpp

Basis polyBasis(const Call& call);

// rms_bases.cpp

// The terms of Harrell's rms: plain powers; a line that breaks at knots; and a line with an
// indicator for each value above the second.
Basis polBasis(const Call& call);
Basis lspBasis(const Call& call);
Basis scoredBasis(const Call& call);

// spline_bases.cpp

Basis rcsBasis(const Call& call);
// Of ns() or bs().
Basis piecewiseBasis(const Call& call);

// Settles the knots of ns() or bs() on the evaluator's rows, in which x may be missing. The
// boundary knots are among them.
std::vector<double> placeKnots(const Call& call);

}  // namespace lackfit
