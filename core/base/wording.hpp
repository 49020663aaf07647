#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lackfit {

// 1234567 as "1,234,567".
std::string wholeNumber(double value);

// To so many significant digits, without trailing zeros.
std::string figure(double value, int digits = 3);

// A small amount for a sentence, never with an exponent: "0.42", "under 0.001".
std::string amount(double value, int digits = 3);

// "1 row", "2 rows".
std::string counted(double count, std::string_view noun);

// A user's text in quotes, cut short if it is long.
std::string inQuotes(std::string_view text);

// Whole, between two of this quote, with a backslash before any inside.
std::string enclosed(std::string_view text, char quote);

std::string joined(const std::vector<std::string>& items, std::string_view separator);

// "a, b and c", or "a, b, … and 12 more".
std::string listed(const std::vector<std::string>& items, std::size_t most = 8);
// The same, with each in quotes.
std::string quotedList(const std::vector<std::string>& items, std::size_t most = 8);

}  // namespace lackfit
