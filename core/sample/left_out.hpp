#pragma once

#include "sample/role_columns.hpp"
#include "sample/screening.hpp"
#include "sample/selection.hpp"

namespace lackfit {

// The reasons for leaving a row out, in the order in which they apply. Each counts its rows, and
// refuses to leave none.

void keepChosen(Selection& rows, const Screening& screening, Dataset& dataset);
void dropIncomplete(Selection& rows, const RoleColumns& assigned, const Screening& screening,
                    Dataset& dataset);
// A row with a frequency, trials or weight of 0 stands for nobody.
void dropEmpty(Selection& rows, const RoleColumns& assigned, Dataset& dataset);

}  // namespace lackfit
