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

// date_columns.cpp

// The days from 1970 of each of a column's different texts, or none if most are no dates. Refuses
// an order of day and month that is open, and a text among dates that is none, at `lineOf` it.
std::vector<double> daysOfTexts(const std::vector<std::string>& texts, const std::string& column,
                                std::optional<DateOrder> order,
                                const std::function<std::uint64_t(std::size_t)>& lineOf);

// Whether most of the first few are dates, in either order.
bool areDates(const std::vector<std::string>& texts);
inline bool holdsDates(const Column& column) {
  return column.unit == Unit::date || areDates(column.words);
}

}  // namespace lackfit
