#pragma once

#include "formula/call.hpp"

namespace lackfit {

// The entries of the table in functions.cpp that give numbers.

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

}  // namespace lackfit
