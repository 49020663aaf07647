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

}  // namespace lackfit
