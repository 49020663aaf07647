#pragma once

#include "numeric/pair.hpp"

namespace lackfit {

// log 2 in two parts, the first of which times an exponent is exact.
constexpr double log2High = 0x1.62e42feep-1;
constexpr double log2Low = 0x1.a39ef35793c76p-33;

// For normal x above 0, within a few units in the last place: x = 2^k m with m within √2 of 1, and
// log m = 2 atanh((m − 1)/(m + 1)) by its series, in Estrin's order for a short chain of steps.
inline Pair logarithm(Pair x) {
  const PairBits exponent = (bitsOf(x) + (bitsOf(1.0) - bitsOf(0x1.6a09e667f3bcdp-1))) >> 52;
  const Pair m = fromBits(bitsOf(x) - (exponent << 52) + bitsOf(1.0));
  const Pair k = fromBits(exponent | bitsOf(0x1p52)) - (0x1p52 + 1023);
  const Pair s = (m - 1.0) / (m + 1.0);
  const Pair z = s * s;
  const Pair z2 = z * z;
  const Pair z4 = z2 * z2;
  const Pair low = (2.0 / 3 + z * (2.0 / 5)) + z2 * (2.0 / 7 + z * (2.0 / 9));
  const Pair high = (2.0 / 11 + z * (2.0 / 13)) + z2 * (2.0 / 15 + z * (2.0 / 17));
  const Pair series = z * (low + z4 * (high + z4 * (2.0 / 19)));
  return k * log2High + (s + s + (s * series + k * log2Low));
}

}  // namespace lackfit
