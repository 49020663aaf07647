#include "table/dates.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::int64_t secondsInDay = 86'400;
// The years 1 to 9999.
constexpr double firstDay = -719'162;
constexpr double lastDay = 2'932'896;

std::string padded(std::int64_t number, std::size_t digits = 2) {
  const std::string text = std::to_string(number);
  return std::string(digits - std::min(digits, text.size()), '0') + text;
}

std::string clockText(std::int64_t seconds) {
  return padded(seconds / 3600) + ":" + padded(seconds / 60 % 60) + ":" + padded(seconds % 60);
}

// With a fraction of a second only where there is one, so that different times stay apart.
std::string millisecondsText(std::int64_t count) {
  return clockText(count / 1000) + (count % 1000 == 0 ? "" : "." + padded(count % 1000, 3));
}

}  // namespace

std::string dateText(double days) {
  if (!(days >= firstDay && days <= lastDay)) return numberText(days);
  const std::int64_t perDay = 1000 * secondsInDay;
  const std::int64_t count = std::llround((days - firstDay) * perDay);
  const std::chrono::year_month_day date{std::chrono::sys_days(
      std::chrono::days(count / perDay + static_cast<std::int64_t>(firstDay)))};
  return padded(static_cast<int>(date.year()), 4) + "-" +
         padded(static_cast<unsigned>(date.month())) + "-" +
         padded(static_cast<unsigned>(date.day())) +
         (count % perDay == 0 ? "" : " " + millisecondsText(count % perDay));
}

std::string timeText(double days) {
  if (!(std::abs(days) <= lastDay)) return numberText(days);
  return (days < 0 ? "-" : "") +
         millisecondsText(std::llround(std::abs(days) * 1000 * secondsInDay));
}

std::optional<double> dayOf(int year, int month, int day) {
  if (month > 12 || day > 31) return std::nullopt;
  const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
  if (!date.ok()) return std::nullopt;
  return static_cast<double>(std::chrono::sys_days(date).time_since_epoch().count());
}

std::optional<double> readDate(std::string_view text) {
  constexpr std::string_view shape = "0000-00-00 00:00:00";
  if (text.size() != 10 && text.size() != 16 && text.size() != 19) return std::nullopt;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const bool fits = shape[i] == '0' ? isDigit(text[i]) : text[i] == shape[i];
    if (!fits && !(shape[i] == ' ' && text[i] == 'T')) return std::nullopt;
  }
  const auto pairAt = [&](std::size_t at) {
    return at < text.size() ? 10 * (text[at] - '0') + (text[at + 1] - '0') : 0;
  };
  const std::optional<double> day = dayOf(100 * pairAt(0) + pairAt(2), pairAt(5), pairAt(8));
  if (!day || pairAt(11) > 23 || pairAt(14) > 59 || pairAt(17) > 59) return std::nullopt;
  return *day + (3600.0 * pairAt(11) + 60 * pairAt(14) + pairAt(17)) / secondsInDay;
}

}  // namespace lackfit
