#pragma once

#include <cstddef>
#include <cstdint>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace lackfit {

constexpr std::size_t maskBytes = 64;

// Bit i says whether block[i] is `letter`.
inline std::uint64_t plainByteMask(const char* block, char letter) {
  std::uint64_t mask = 0;
  for (std::size_t i = 0; i < maskBytes; ++i) mask |= std::uint64_t{block[i] == letter} << i;
  return mask;
}

inline std::uint64_t byteMask(const char* block, char letter) {
#if defined(__wasm_simd128__) || defined(__SSE2__)
  const auto part = [block, letter](unsigned at) {
#if defined(__wasm_simd128__)
    const auto bits =
        wasm_i8x16_bitmask(wasm_i8x16_eq(wasm_v128_load(block + at), wasm_i8x16_splat(letter)));
#else
    const __m128i bytes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(block + at));
    const int bits = _mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(letter)));
#endif
    return std::uint64_t{static_cast<std::uint32_t>(bits)} << at;
  };
  return part(0) | part(16) | part(32) | part(48);
#else
  return plainByteMask(block, letter);
#endif
}

}  // namespace lackfit
