#include <algorithm>
#include <array>
#include <vector>

#include "table/dates.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

int monthNamed(std::string_view word) {
  constexpr std::array<std::string_view, 12> names{"january",   "february", "march",    "april",
                                                   "may",       "june",     "july",     "august",
                                                   "september", "october",  "november", "december"};
  for (std::size_t k = 0; k < names.size() && word.size() >= 3; ++k)
    if (names[k].starts_with(word)) return static_cast<int>(k) + 1;
  return 0;
}

// A letter for each part: Y for four digits, n for one or two, M for a month's name, Q for a q, and
// ? for anything else.
struct DateParts {
  std::string shape;
  std::vector<int> values;
};

DateParts partsOf(std::string_view text) {
  const auto isLetter = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  DateParts parts;
  for (std::size_t first = 0, end = 1; first < text.size(); first = end++) {
    if (std::string_view("-/., ").find(text[first]) != std::string_view::npos) continue;
    const auto isAlike = isDigit(text[first]) ? isDigit : +isLetter;
    while (end < text.size() && isAlike(text[end])) ++end;
    const std::string_view part = text.substr(first, end - first);
    int value = monthNamed(part);
    char kind = value > 0 ? 'M' : (part == "q" ? 'Q' : '?');
    if (isDigit(part[0]) && part.size() <= 4 && part.size() != 3) {
      kind = part.size() == 4 ? 'Y' : 'n';
      for (const char digit : part) value = 10 * value + (digit - '0');
    }
    parts.shape += kind;
    parts.values.push_back(value);
  }
  return parts;
}

// As a share of a day. `text` runs from the hour on.
std::optional<double> clockOf(std::string_view text) {
  std::array<int, 3> parts{};
  std::size_t at = 0;
  for (int& part : parts) {
    for (const std::size_t end = std::min(at + 2, text.size()); at < end && isDigit(text[at]); ++at)
      part = 10 * part + (text[at] - '0');
    if (at == text.size() || text[at] != ':') break;
    ++at;
  }
  const std::string_view rest = text.substr(at);
  if (rest.ends_with("am") || rest.ends_with("pm"))
    parts[0] = parts[0] % 12 + (rest.ends_with("pm") ? 12 : 0);
  if (parts[0] > 23 || parts[1] > 59 || parts[2] > 60) return std::nullopt;
  return (3600.0 * parts[0] + 60 * parts[1] + parts[2]) / 86'400;
}

std::optional<double> dayIn(std::string_view text, std::optional<DateOrder> order) {
  const auto [shape, at] = partsOf(text);
  if (shape == "Ynn" || shape == "YMn") return dayOf(at[0], at[1], at[2]);
  if (shape == "MnY" || (shape == "nnY" && order == DateOrder::mdy))
    return dayOf(at[2], at[0], at[1]);
  if (shape == "nnY" || shape == "nMY") return dayOf(at[2], at[1], at[0]);
  // As a spreadsheet shows it, with POSIX's century.
  if (shape == "nMn") return dayOf(at[2] + (at[2] < 69 ? 2000 : 1900), at[1], at[0]);
  if ((shape == "Yn" && text[4] != '.' && text[4] != ',') || shape == "YM")
    return dayOf(at[0], at[1], 1);
  if (shape == "MY") return dayOf(at[1], at[0], 1);
  if (shape == "YQn" && at[2] > 0) return dayOf(at[0], 3 * at[2] - 2, 1);
  if (shape == "QnY" && at[1] > 0) return dayOf(at[2], 3 * at[1] - 2, 1);
  return std::nullopt;
}

}  // namespace

std::optional<double> readAnyDate(std::string_view text, std::optional<DateOrder> order) {
  if (const std::optional<double> day = readDate(text); day || text.size() > 48) return day;
  const std::string lower = folded(text);
  // SAS sets a colon between the year and the hour.
  std::size_t colon = lower.find(':');
  if (colon == 9 && monthNamed(lower.substr(2, 3)) > 0) colon = lower.find(':', colon + 1);
  if (colon == std::string::npos) return dayIn(lower, order);
  if (colon < 8) return std::nullopt;
  const std::size_t hour = colon - (isDigit(lower[colon - 2]) ? 2 : 1);
  const std::optional<double> day = dayIn(lower.substr(0, hour - 1), order);
  const std::optional<double> clock = clockOf(lower.substr(hour));
  return day && clock ? std::optional(*day + *clock) : std::nullopt;
}

}  // namespace lackfit
