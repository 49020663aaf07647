#include "portable_number.hpp"

#include <readstat.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace lackfit {
namespace {

constexpr int base = PortableAlphabet::base;

// (leading + rest) × 30^power, where `leading` is a whole number that a double holds exactly.
struct Digits {
  double leading = 0;
  double rest = 0;
  double restPlace = 1;
  int power = 0;

  bool wantsMore() const { return restPlace > 1e-7; }

  void add(int digit) {
    if (leading < 0x1p48) {
      leading = base * leading + digit;
      return;
    }
    restPlace *= 1.0 / base;
    rest += digit * restPlace;
    ++power;
  }

  double value() const {
    if (power >= 0 || power < -13) return (leading + rest) * std::pow(base, power);
    double scale = 1;
    for (int k = power; k < 0; ++k) scale *= base;
    const double quotient = leading / scale;
    return rest == 0 ? quotient : quotient + (std::fma(-quotient, scale, leading) + rest) / scale;
  }
};

}  // namespace

PortableAlphabet::PortableAlphabet(const Letters& letters) : letters_(letters) {
  letters_[0] = 0;
  std::transform(letters_.begin(), letters_.end(), digits_.begin(), [](int letter) -> int {
    if (letter >= '0' && letter <= '9') return letter - '0';
    return letter >= 'A' && letter <= 'T' ? letter - 'A' + 10 : base;
  });
}

bool PortableAlphabet::take(const char*& next, char letter) const {
  const bool isNext = letters_[static_cast<std::uint8_t>(*next)] == letter;
  next += isNext ? 1 : 0;
  return isNext;
}

std::optional<double> PortableAlphabet::takeNumber(const char*& next) const {
  const char* at = next;
  while (take(at, ' ')) continue;
  if (take(at, '*')) {
    next = at;
    return take(next, '.') ? std::optional<double>(NAN) : std::nullopt;
  }
  const bool isNegative = take(at, '-');
  const char* start = at;
  Digits digits;
  while (digitOf(*at) < base) digits.add(digitOf(*at++));
  if (take(at, '.')) {
    for (; digitOf(*at) < base && digits.wantsMore(); --digits.power) digits.add(digitOf(*at++));
    while (digitOf(*at) < base) ++at;
  }
  if (at == start) return std::nullopt;
  if (const bool isSmall = take(at, '-'); isSmall || take(at, '+')) {
    int power = 0;
    while (digitOf(*at) < base) power = std::min(base * power + digitOf(*at++), 10000);
    digits.power += isSmall ? -power : power;
  }
  if (!take(at, '/')) return std::nullopt;
  next = at;
  return isNegative ? -digits.value() : digits.value();
}

}  // namespace lackfit

// In place of ReadStat's own, so that a code in the dictionary equals its value in the rows.
extern "C" ssize_t readstat_por_parse_double(const char* text, size_t /*length*/, double* result,
                                             readstat_error_handler, void*) {
  static const lackfit::PortableAlphabet ascii([] {
    lackfit::PortableAlphabet::Letters letters;
    std::iota(letters.begin(), letters.end(), 0);
    return letters;
  }());
  const char* next = text;
  const std::optional<double> number = ascii.takeNumber(next);
  if (number) *result = *number;
  return number ? next - text : -1;
}
