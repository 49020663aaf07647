#pragma once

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

}  // namespace lackfit
