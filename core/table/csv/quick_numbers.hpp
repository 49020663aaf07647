#pragma once

#include "table/csv/regular_rows.hpp"

namespace lackfit {

// A fast twin of readNumber, which reads two cells at a time. It takes those of a column that are
// up to eight characters of a minus, digits and `mark`, and writes NaN for the rest. True if it
// took them all.
bool readShortNumbers(const RegularRows& rows, std::size_t column, char mark, double* numbers);

// Its twin for predictions as R and spreadsheets write them: a digit, `mark` and up to 18 more,
// which make a whole number that a double holds.
bool readLongFractions(const RegularRows& rows, std::size_t column, char mark, double* numbers);

// No regular cell holds a line feed, so with this for a mark only whole numbers are taken.
constexpr char noMark = '\n';

}  // namespace lackfit
