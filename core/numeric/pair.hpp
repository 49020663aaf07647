#pragma once

#include <cstdint>
#include <cstring>

namespace lackfit {

// Two doubles in one vector register. Both lanes run the same operations, so a value's result
// does not depend on where it stands.
using Pair = double __attribute__((vector_size(16)));
using PairBits = std::uint64_t __attribute__((vector_size(16)));
using Quad = std::uint32_t __attribute__((vector_size(16)));

inline Pair load(const double* from) {
  Pair pair;
  std::memcpy(&pair, from, sizeof pair);
  return pair;
}

inline void store(double* to, Pair pair) { std::memcpy(to, &pair, sizeof pair); }
inline Pair both(double value) { return Pair{value, value}; }

// A constant for a loop. Chromium would build a literal anew in every round, in three steps. The
// whole vector is hidden, since Clang 14 may move the spreading of a scalar past a later store.
template <typename Vector>
Vector heldVector(Vector vector) {
  const volatile Vector hidden = vector;
  return hidden;
}

inline Pair held(double value) { return heldVector(both(value)); }

inline Pair firsts(Pair a, Pair b) { return __builtin_shufflevector(a, b, 0, 2); }
inline Pair seconds(Pair a, Pair b) { return __builtin_shufflevector(a, b, 1, 3); }
inline double sumOf(Pair pair) { return pair[0] + pair[1]; }
inline PairBits bitsOf(Pair pair) { return reinterpret_cast<PairBits>(pair); }
inline Pair fromBits(PairBits bits) { return reinterpret_cast<Pair>(bits); }
inline Pair magnitude(Pair pair) { return fromBits(bitsOf(pair) & ~bitsOf(both(-0.0))); }

#if defined(__wasm_simd128__)
// Left to itself, the compiler may choose the minimum that minds NaN, which takes eight steps.
inline Pair lesser(Pair a, Pair b) { return __builtin_wasm_pmin_f64x2(a, b); }
inline Pair greater(Pair a, Pair b) { return __builtin_wasm_pmax_f64x2(a, b); }
#else
inline Pair lesser(Pair a, Pair b) { return b < a ? b : a; }
inline Pair greater(Pair a, Pair b) { return a < b ? b : a; }
#endif

inline std::uint64_t bitsOf(double value) { return __builtin_bit_cast(std::uint64_t, value); }
inline double fromBits(std::uint64_t bits) { return __builtin_bit_cast(double, bits); }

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
