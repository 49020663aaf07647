#include "table/number.hpp"

#include <fast_float/fast_float.h>
#include <algorithm>
#include <array>
#include <cmath>
#include <initializer_list>

#include "base/wording.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Enough for the exact expansion of any double that a program is likely to print.
constexpr std::size_t longestNumber = 400;

using Choices = std::initializer_list<std::string_view>;

// The one that was taken, or nothing.
std::string_view takePrefix(std::string_view& text, Choices choices) {
  for (const std::string_view choice : choices) {
    if (!text.starts_with(choice.front()) || !text.starts_with(choice)) continue;
    text.remove_prefix(choice.size());
    return choice;
  }
  return {};
}

bool takeSuffix(std::string_view& text, Choices choices) {
  for (const std::string_view choice : choices) {
    if (!text.ends_with(choice.back()) || !text.ends_with(choice)) continue;
    text = trimmed(text.substr(0, text.size() - choice.size()));
    return true;
  }
  return false;
}

// East Asian keyboards type ０．５ for 0.5. In UTF-8 those forms differ from ASCII by a constant.
constexpr std::string_view fullWidthLead = "\xEF\xBC";

std::string narrowed(std::string_view cell) {
  std::string text;
  while (!cell.empty()) {
    const bool isWide = cell.size() > 2 && cell.starts_with(fullWidthLead);
    text += isWide ? static_cast<char>(static_cast<unsigned char>(cell[2]) - 0x60) : cell[0];
    cell.remove_prefix(isWide ? 3 : 1);
  }
  return text;
}

// Copies a number without its dress, in the one form that fast_float reads.
class Undresser {
 public:
  Undresser(std::string_view cell, char mark) : rest_(cell), mark_(mark) {}

  std::optional<Number> read() {
    const bool dressed = !isDigit(rest_.back());
    const bool percent = dressed && takeSuffix(rest_, {"%"});
    const bool priced = dressed && !percent && takeSuffix(rest_, {"€", "$", "£"});
    bool negative = takeSign();
    if (!startsWithDigit() && !percent && !priced &&
        !takePrefix(rest_, {"$", "€", "£", "¥"}).empty()) {
      rest_ = trimmed(rest_);
      negative = negative || takeSign();
    }
    if (!copyWholePart()) return std::nullopt;
    int exponent = percent ? -2 : 0;
    if (rest_.starts_with(mark_)) {
      rest_.remove_prefix(1);
      exponent -= static_cast<int>(copyDigits());
    }
    if (length_ == 0 || !addExponent(exponent) || !rest_.empty()) return std::nullopt;

    const double size = scaledBy(exponent);
    if (!std::isfinite(size)) return std::nullopt;
    // Adding 0 turns −0 into 0.
    return Number{(negative ? -size : size) + 0.0, percent};
  }

 private:
  bool startsWithDigit() const { return !rest_.empty() && isDigit(rest_.front()); }

  bool takeSign() {
    if (startsWithDigit()) return false;
    const std::string_view sign = takePrefix(rest_, {"-", "+", "\u2212", "\u2013"});
    return !sign.empty() && sign != "+";
  }

  std::size_t copyDigits() {
    std::size_t count = 0;
    for (; count < rest_.size() && isDigit(rest_[count]); ++count)
      digits_[length_ + count] = rest_[count];
    rest_.remove_prefix(count);
    length_ += count;
    return count;
  }

  // Groups are of three, or of two before the last as in India, and never open with a zero.
  bool copyWholePart() {
    const std::size_t first = copyDigits();
    if (first == 0 || first > 3 || digits_[0] == '0' || rest_.starts_with(mark_)) return true;
    const std::string_view separator = takePrefix(
        rest_, {mark_ == '.' ? "," : ".", " ", "'", "\u00A0", "\u202F", "\u2009", "\u2019"});
    if (separator.empty()) return true;
    std::size_t group = copyDigits();
    const std::size_t inner = separator == "," && group == 2 && first < 3 ? 2 : 3;
    while (group == inner && !takePrefix(rest_, {separator}).empty()) group = copyDigits();
    return group == 3 && !rest_.starts_with('e') && !rest_.starts_with('E');
  }

  bool addExponent(int& exponent) {
    if (takePrefix(rest_, {"e", "E"}).empty()) return true;
    const bool negative = takeSign();
    if (!startsWithDigit()) return false;
    int size = 0;
    for (; startsWithDigit(); rest_.remove_prefix(1))
      size = std::min(size * 10 + (rest_.front() - '0'), 9000);
    exponent += negative ? -size : size;
    return true;
  }

  double scaledBy(int exponent) {
    digits_[length_++] = 'e';
    digits_[length_++] = exponent < 0 ? '-' : '+';
    for (const int place : {1000, 100, 10, 1})
      digits_[length_++] = static_cast<char>('0' + std::abs(exponent) / place % 10);
    // Some versions leave the value untouched when it is out of range.
    double value = exponent > 0 ? HUGE_VAL : 0;
    fast_float::from_chars(digits_.data(), digits_.data() + length_, value);
    return value;
  }

  std::string_view rest_;
  char mark_;
  std::size_t length_ = 0;
  std::array<char, longestNumber + 6> digits_;
};

}  // namespace

bool readPlainNumber(std::string_view text, char mark, double& value) {
  const char* end = text.data() + text.size();
  const auto read = fast_float::from_chars_advanced(
      text.data(), end, value, fast_float::parse_options(fast_float::general, mark));
  // Adding 0 turns −0 into 0.
  value += 0.0;
  return read.ec == std::errc() && read.ptr == end && std::isfinite(value);
}

std::optional<Number> readNumber(std::string_view cell, char mark) {
  if (cell.empty() || cell.size() > longestNumber) return std::nullopt;
  if (double value = 0; mark == '.' && isDigit(cell.back()) && readPlainNumber(cell, mark, value))
    return Number{value};
  if (cell.starts_with(fullWidthLead)) return Undresser(narrowed(cell), mark).read();
  return Undresser(cell, mark).read();
}

bool isNumber(std::string_view cell) { return readNumber(cell, '.') || readNumber(cell, ','); }

std::vector<double> numbersSpelledBy(const std::vector<std::string>& labels) {
  std::vector<double> values;
  for (const std::string& label : labels) {
    const std::optional<Number> number = readNumber(label, '.');
    if (!number) return {};
    values.push_back(number->value);
  }
  return values;
}

double widened(double single) {
  static constexpr auto tens = [] {
    std::array<double, 23> powers{1};
    for (std::size_t k = 1; k < powers.size(); ++k) powers[k] = 10 * powers[k - 1];
    return powers;
  }();
  const double size = std::abs(single);
  if (!(size > 1e-13 && size < 1e7) || size == std::floor(size)) return single;
  // Six digits give any shorter decimal too, and nine always serve.
  auto places = static_cast<std::size_t>(std::max(0.0, 5 - std::floor(std::log10(size))));
  for (; places < tens.size(); ++places) {
    const double decimal = std::nearbyint(single * tens[places]) / tens[places];
    if (static_cast<float>(decimal) == single) return decimal;
  }
  return single;
}

std::string numberText(double value) {
  for (const int digits : {15, 16}) {
    std::string text = figure(value, digits);
    const auto back = readNumber(text, '.');
    if (back && back->value == value) return text;
  }
  return figure(value, 17);
}

}  // namespace lackfit
