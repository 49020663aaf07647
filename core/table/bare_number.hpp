#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

// The fast twin of readNumber, for a minus, digits and a decimal mark alone. It handles eight
// characters at a time, as the bytes of one little-endian integer.

namespace lackfit {
namespace bare {

constexpr std::uint64_t eachByte = 0x0101010101010101;

template <typename Value, std::size_t count>
constexpr std::array<Value, count> powersOfTen() {
  std::array<Value, count> powers{1};
  for (std::size_t i = 1; i < count; ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}

// 10^22 is the last that a double holds exactly.
inline constexpr auto scales = powersOfTen<double, 23>();
inline constexpr auto wholeScales = powersOfTen<std::uint64_t, 19>();

// The values of 1 to 8 digits, after as many zeros as make eight.
inline std::uint64_t digitsAt(const char* text, std::size_t count) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, text, sizeof bytes);
  return (bytes ^ eachByte * '0') << (64 - 8 * count);
}

// The top bit of each byte that is above 9.
inline std::uint64_t strangers(std::uint64_t digits) {
  return ((digits + eachByte * 0x76) | digits) & eachByte * 0x80;
}

// Joins neighbours into pairs, fours and then all eight.
inline std::uint64_t valueOf(std::uint64_t digits) {
  digits = (digits * (10 << 8 | 1) >> 8) & 0x00FF00FF00FF00FF;
  digits = (digits * (100 << 16 | 1) >> 16) & 0x0000FFFF0000FFFF;
  return digits * (std::uint64_t{10000} << 32 | 1) >> 32;
}

// Veltkamp's split: the upper 26 bits, so that products of halves are exact.
inline double upperHalf(double value) {
  const double spread = value * 0x1.0000002p27;
  return spread - (spread - value);
}

// The nearest double to whole / scale, where `whole` may pass 2^53. Dekker's exact product gives
// the first quotient's remainder. False if the answer is too near a tie to be sure of.
inline bool divide(std::int64_t whole, double scale, double& quotient) {
  const auto high = static_cast<double>(whole);
  const auto low = static_cast<double>(whole - static_cast<std::int64_t>(high));
  const double first = high / scale;
  const double product = first * scale;
  const double a = upperHalf(first);
  const double b = upperHalf(scale);
  const double lost =
      a * b - product + a * (scale - b) + (first - a) * b + (first - a) * (scale - b);
  const double correction = (high - product - lost + low) / scale;
  quotient = first + correction * (1 + 0x1p-40);
  return quotient == first + correction * (1 - 0x1p-40);
}

}  // namespace bare

struct BareNumber {
  double value = 0;
  bool hasMark = false;
  // As 1.234 is: under the other mark, it would be a thousand times as much.
  bool readsTwoWays = false;
};

// False leaves the cell to readNumber. The eight bytes after the cell must be readable.
inline bool readBareNumber(const char* cell, std::size_t length, char mark, BareNumber& number) {
  using namespace bare;
  const std::size_t negative = *cell == '-' ? 1 : 0;
  cell += negative;
  length -= negative;
  if (length - 1 > 22) return false;

  const std::size_t lead = length < 8 ? length : 8;
  const std::size_t rest = length - lead;
  std::uint64_t digits = digitsAt(cell, lead);
  const std::uint64_t odd = strangers(digits);
  std::size_t decimals = 0;
  if (odd != 0) {
    const std::size_t after = 7 - static_cast<std::size_t>(__builtin_ctzll(odd)) / 8;
    if ((odd & (odd - 1)) != 0 || cell[lead - 1 - after] != mark || length == 1) return false;
    const std::uint64_t before = (odd >> 7) - 1;
    digits = (digits & before) << 8 | (digits & ~before << 8);
    decimals = after + rest;
  }
  std::uint64_t whole = valueOf(digits);

  double size = 0;
  if (rest == 0) {
    size = static_cast<double>(static_cast<std::int32_t>(whole)) / scales[decimals];
  } else {
    const std::size_t next = rest < 8 ? rest : 8;
    const std::uint64_t middle = digitsAt(cell + 8, next);
    const std::uint64_t last = rest > 8 ? digitsAt(cell + 16, rest - 8) : 0;
    if ((strangers(middle) | strangers(last)) != 0 || whole >= wholeScales[18 - rest]) return false;
    whole = whole * wholeScales[rest] + valueOf(middle) * wholeScales[rest - next] + valueOf(last);
    const auto signedWhole = static_cast<std::int64_t>(whole);
    if (whole < std::uint64_t{1} << 53) {
      size = static_cast<double>(signedWhole) / scales[decimals];
    } else if (!divide(signedWhole, scales[decimals], size)) {
      return false;
    }
  }
  // A product, because a branch on the sign is mispredicted every other time.
  static constexpr std::array<double, 2> signs{1, -1};
  number = {size * signs[negative] + 0.0, odd != 0,
            decimals == 3 && length - 5 < 3 && *cell != '0'};
  return true;
}

}  // namespace lackfit
