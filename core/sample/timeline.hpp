#pragma once

#include "sample/selection.hpp"

namespace lackfit {

// The days from 1970 in a column of dates, typed or as text. Null for any other column.
Numbers daysInColumn(const Selection& rows, std::size_t column, const Roles& roles);

// The finest of days, months and quarters of which at most 40 hold rows, or else years; and of
// those that part the rows alike, the coarsest.
Timeline timelineOfDays(const std::string& column, Numbers days, bool byYear = false);

// Of the column of `over`, which holds dates or numbers.
void readTimeline(const Selection& rows, std::size_t column, Dataset& dataset);

}  // namespace lackfit
