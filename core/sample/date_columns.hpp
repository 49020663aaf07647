#pragma once

#include "sample/dataset.hpp"

namespace lackfit {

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
