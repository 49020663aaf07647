#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace lackfit {

// Days from 1970 as 2024-02-29, with the time of day unless it is midnight.
std::string dateText(double days);

// Days as 13:05:00. The hours may pass 24.
std::string timeText(double days);

// The days from 1970 of 2024-02-29, which 13:05 or 13:05:00 may follow after a space or a T.
std::optional<double> readDate(std::string_view text);

// Of dates such as 03/04/2024.
enum class DateOrder : std::uint8_t { dmy, mdy };

// The same in any usual form: 2024/03/15, 15/03/2024, 15.03.2024, 15-Mar-2024, 15MAR2024,
// Mar 15, 2024, 2024-03, Mar 2024 or 2024Q1. A time may follow, whose zone is passed over. Without
// an order, the day comes first.
std::optional<double> readAnyDate(std::string_view text, std::optional<DateOrder> order);

// Nothing if there is no such day.
std::optional<double> dayOf(int year, int month, int day);

}  // namespace lackfit
