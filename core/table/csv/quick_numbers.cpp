#include "table/csv/regular_rows.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>

#include "numeric/pair.hpp"

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace lackfit {
namespace {

// Each half of a vector holds the eight bytes that end with a cell, the last in the highest place.
using Bytes = std::uint8_t __attribute__((vector_size(16)));
using Shorts = std::uint16_t __attribute__((vector_size(16)));
using Ints = std::int32_t __attribute__((vector_size(16)));

// Σ value × weight over each two neighbours. All are below 2^15.
Ints neighbourSums(Shorts values, Shorts weights) {
#if defined(__wasm_simd128__)
  return wasm_i32x4_dot_i16x8(reinterpret_cast<v128_t>(values), reinterpret_cast<v128_t>(weights));
#elif defined(__SSE2__)
  return reinterpret_cast<Ints>(
      _mm_madd_epi16(reinterpret_cast<__m128i>(values), reinterpret_cast<__m128i>(weights)));
#else
  Ints sums{};
  for (int k = 0; k < 8; ++k) sums[k / 2] += values[k] * weights[k];
  return sums;
#endif
}

Shorts narrowed(Ints first, Ints second) {
#if defined(__wasm_simd128__)
  return reinterpret_cast<Shorts>(wasm_i16x8_narrow_i32x4(first, second));
#else
  return __builtin_shufflevector(reinterpret_cast<Shorts>(first), reinterpret_cast<Shorts>(second),
                                 0, 2, 4, 6, 8, 10, 12, 14);
#endif
}

Pair firstTwo(Ints values) {
#if defined(__wasm_simd128__)
  return reinterpret_cast<Pair>(wasm_f64x2_convert_low_i32x4(values));
#else
  return Pair{static_cast<double>(values[0]), static_cast<double>(values[1])};
#endif
}

PairBits repeated(std::uint64_t bits) { return heldVector(PairBits{bits, bits}); }

PairBits eachByte(int value) {
  return repeated(0x0101010101010101U * static_cast<std::uint8_t>(value));
}
Bytes bytesOf(PairBits bits) { return reinterpret_cast<Bytes>(bits); }
Shorts shortsOf(PairBits bits) { return reinterpret_cast<Shorts>(bits); }
PairBits equalBytes(PairBits a, PairBits b) {
  return reinterpret_cast<PairBits>(bytesOf(a) == bytesOf(b));
}
PairBits whereZero(PairBits bits) { return reinterpret_cast<PairBits>(bits == PairBits{}); }

class PairReader {
 public:
  explicit PairReader(char mark) : mark_(eachByte(mark ^ '0')) {}

  // `own` masks the bytes that belong to each cell.
  Pair read(PairBits text, PairBits own) {
    PairBits values = (text ^ zero_) & own;
    const PairBits minus = equalBytes(values, minus_) & own & ~(own << 8);
    values &= ~minus;
    const PairBits mark = equalBytes(values, mark_);
    const PairBits whole = (mark - one_) & ~mark;
    // The decimals move up over the mark, and gain a zero at the end.
    const PairBits digits = (values & whole) | (values >> 8 & ~whole);
    const auto strangers = reinterpret_cast<PairBits>(bytesOf(digits) > bytesOf(nine_));
    const PairBits refused = ~whereZero(strangers) | whereZero(own & ~(minus | mark));
    refused_ |= refused;

    // A nine for each decimal makes one less than the divisor.
    const Ints sums = neighbourSums(narrowed(fours(digits), fours(nine_ & ~whole)), tenThousands_);
    const Pair divisor = firstTwo(__builtin_shufflevector(sums, sums, 2, 3, 2, 3)) + unit_;
    const Pair size = firstTwo(sums) / divisor;
    // Adding 0 turns −0 into 0.
    const Pair number = fromBits(bitsOf(size) | (sign_ & ~whereZero(minus))) + 0.0;
    return fromBits(bitsOf(number) | refused);
  }

  bool tookAll() const { return (refused_[0] | refused_[1]) == 0; }

 private:
  // Joins digits into pairs, and those into fours.
  Ints fours(PairBits digits) const {
    return neighbourSums(shortsOf(digits) * tens_ >> 8, hundreds_);
  }

  PairBits mark_;
  PairBits zero_ = eachByte('0');
  PairBits minus_ = eachByte('-' ^ '0');
  PairBits nine_ = eachByte(9);
  PairBits one_ = repeated(1);
  PairBits sign_ = bitsOf(held(-0.0));
  Pair unit_ = held(1);
  Shorts tens_ = shortsOf(repeated(0x0A010A010A010A01));
  Shorts hundreds_ = shortsOf(repeated(0x0001006400010064));
  Shorts tenThousands_ = shortsOf(repeated(0x0001271000012710));
  PairBits refused_{};
};

// By the cell's length. One that is too long gets no bytes, and so is refused.
constexpr std::array<std::uint64_t, 10> ownBytes = [] {
  std::array<std::uint64_t, 10> masks{};
  for (std::size_t length = 1; length <= 8; ++length)
    masks[length] = ~std::uint64_t{0} << (64 - 8 * length);
  return masks;
}();

std::uint64_t ownBytesOf(std::string_view cell) {
  return ownBytes[std::min<std::size_t>(cell.size(), 9)];
}

std::uint64_t bytesEndingWith(std::string_view cell) {
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, cell.data(), sizeof bytes);
  return bytes << ((0 - 8 * cell.size()) & 63);
}

constexpr std::array<std::uint64_t, 19> tens = [] {
  std::array<std::uint64_t, 19> powers{1};
  for (std::size_t k = 1; k < powers.size(); ++k) powers[k] = 10 * powers[k - 1];
  return powers;
}();

// Two doubles that are exact have a quotient that is rounded once (Clinger 1990).
double longFraction(std::string_view cell, char mark) {
  if (cell.size() < 3 || cell.size() > tens.size() + 1 || cell[1] != mark) return NAN;
  std::uint64_t whole = static_cast<unsigned char>(cell[0] - '0');
  std::uint64_t strangers = whole > 9 ? ~std::uint64_t{0} : 0;
  for (std::size_t at = 2; at < cell.size(); at += 8) {
    const std::string_view part(cell.data() + at, std::min<std::size_t>(8, cell.size() - at));
    std::uint64_t digits = (bytesEndingWith(part) ^ 0x3030303030303030) & ownBytesOf(part);
    strangers |= digits | (digits + 0x7676767676767676);
    // Into pairs, fours and all eight.
    digits = (digits * 0xA01 >> 8 & 0x00FF00FF00FF00FF) * 0x640001 >> 16 & 0x0000FFFF0000FFFF;
    whole = whole * tens[part.size()] + (digits * 0x271000000001 >> 32);
  }
  if ((strangers & 0x8080808080808080) != 0 || whole >> 53 != 0) return NAN;
  return static_cast<double>(static_cast<std::int64_t>(whole)) /
         static_cast<double>(static_cast<std::int64_t>(tens[cell.size() - 2]));
}

}  // namespace

bool readLongFractions(const RegularRows& rows, std::size_t column, char mark, double* numbers) {
  RegularRows::Cells cells(rows, column);
  bool tookAll = true;
  for (const double* end = numbers + rows.rows(); numbers != end; ++numbers) {
    *numbers = longFraction(cells.next(), mark);
    tookAll &= !std::isnan(*numbers);
  }
  return tookAll;
}

bool readShortNumbers(const RegularRows& rows, std::size_t column, char mark, double* numbers) {
  PairReader reader(mark);
  const auto read = [&](std::string_view first, std::string_view second) {
    return reader.read(PairBits{bytesEndingWith(first), bytesEndingWith(second)},
                       PairBits{ownBytesOf(first), ownBytesOf(second)});
  };
  RegularRows::Cells cells(rows, column);
  for (std::size_t left = rows.rows() / 2; left > 0; --left, numbers += 2) {
    const std::string_view first = cells.next();
    store(numbers, read(first, cells.next()));
  }
  if (rows.rows() % 2 == 1) {
    const std::string_view last = cells.next();
    *numbers = read(last, last)[0];
  }
  return reader.tookAll();
}

}  // namespace lackfit
