#include "base/wording.hpp"

#include <array>
#include <cstdio>

#include "base/lists.hpp"

namespace lackfit {
namespace {

std::string printed(const char* format, int precision, double value) {
  std::array<char, 400> text{};
  const int length = std::snprintf(text.data(), text.size(), format, precision, value);
  return {text.data(), static_cast<std::size_t>(length)};
}

}  // namespace

std::string wholeNumber(double value) {
  std::string digits = printed("%.*f", 0, value);
  const std::size_t sign = digits.front() == '-' ? 1 : 0;
  for (std::size_t end = digits.size(); end > 3 + sign; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

std::string figure(double value, int digits) { return printed("%.*g", digits, value); }

std::string amount(double value, int digits) {
  if (value >= 99.5) return wholeNumber(value);
  return value > 0 && value < 0.001 ? "under 0.001" : figure(value, digits);
}

std::string counted(double count, std::string_view noun) {
  return wholeNumber(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string inQuotes(std::string_view text) {
  std::size_t end = 60;
  if (text.size() <= end) return "\"" + std::string(text) + "\"";
  const auto continuesCharacter = [](char byte) { return (byte & 0xC0) == 0x80; };
  while (end > 0 && continuesCharacter(text[end])) --end;
  return "\"" + std::string(text.substr(0, end)) + "…\"";
}

std::string enclosed(std::string_view text, char quote) {
  std::string quoted(1, quote);
  for (const char letter : text) {
    if (letter == quote || letter == '\\') quoted += '\\';
    quoted += letter;
  }
  return quoted + quote;
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) text.append(i > 0 ? separator : "") += items[i];
  return text;
}

std::string listed(const std::vector<std::string>& items, std::size_t most) {
  const std::size_t shown = std::min(items.size(), most);
  std::string text;
  for (std::size_t i = 0; i < shown; ++i) {
    if (i > 0) text += i + 1 == items.size() ? " and " : ", ";
    text += items[i];
  }
  if (shown < items.size()) text += " and " + std::to_string(items.size() - shown) + " more";
  return text;
}

std::string quotedList(const std::vector<std::string>& items, std::size_t most) {
  return listed(eachOf(items, inQuotes), most);
}

}  // namespace lackfit
