#include "fit/design.hpp"

#include <bit>
#include <limits>
#include <set>

namespace lackfit {
namespace {

// The finaliser of SplitMix64 (Steele, Lea and Flood 2014).
std::uint64_t scrambled(std::uint64_t bits) {
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

// A factor's indicators tell apart the same rows as its codes do.
ModelMatrix withCodes(ModelMatrix matrix) {
  std::set<std::size_t> factors;
  std::erase_if(matrix.columns, [&](const ModelColumn& column) {
    const bool isIndicator = column.parts.size() == 1 && matrix.bases[column.parts[0].basis].factor;
    if (isIndicator) factors.insert(column.parts[0].basis);
    return isIndicator;
  });
  for (const std::size_t basis : factors) {
    const std::vector<std::uint32_t>& codes = matrix.bases[basis].factor->codes;
    Basis numbered{.names = {""}, .numbers = shared({codes.begin(), codes.end()})};
    matrix = withBasis(std::move(matrix), std::move(numbered));
  }
  return matrix;
}

std::vector<std::uint64_t> hashesOf(const ModelMatrix& matrix) {
  std::vector<std::uint64_t> hashes(matrix.rows, 1);
  forEachTile(matrix.rows, [&](RowRange range) {
    Strip room;
    for (std::size_t column = 0; column <= matrix.columns.size(); ++column) {
      const StripView values = column < matrix.columns.size()
                                   ? columnAt(matrix, column, range, room)
                                   : viewStrip(spanOf(matrix.offset), range, room);
      std::uint64_t* own = &hashes[range.first];
      // Adding 0 turns −0 into 0.
      for (std::size_t row = 0; row < range.count; ++row)
        own[row] = scrambled(own[row] + bitsOf(values[row] + 0.0));
    }
  });
  return hashes;
}

}  // namespace

Patterns patternsOf(const ModelMatrix& matrix) {
  const std::vector<std::uint64_t> hashes = hashesOf(withCodes(matrix));
  constexpr std::uint32_t vacant = std::numeric_limits<std::uint32_t>::max();
  Rows slots(std::bit_ceil(matrix.rows + matrix.rows / 2 + 1), vacant);
  const std::size_t mask = slots.size() - 1;
  Patterns patterns{.ofRow = Rows(matrix.rows)};
  forEachIndex(matrix.rows, [&](std::size_t row) {
    auto slot = static_cast<std::size_t>(hashes[row] & mask);
    while (slots[slot] != vacant && hashes[slots[slot]] != hashes[row]) slot = (slot + 1) & mask;
    if (slots[slot] == vacant) {
      slots[slot] = static_cast<std::uint32_t>(row);
      patterns.ofRow[row] = static_cast<std::uint32_t>(patterns.count++);
      patterns.firstRow.push_back(slots[slot]);
    } else {
      patterns.ofRow[row] = patterns.ofRow[slots[slot]];
    }
  });
  return patterns.count == matrix.rows ? Patterns{.count = matrix.rows} : std::move(patterns);
}

Outcomes pooled(const Outcomes& outcomes, const Patterns& patterns) {
  if (patterns.ofRow.empty()) return outcomes;
  const auto sumsOf = [&](const Numbers& counts) {
    std::vector<double> sums(patterns.count);
    for (std::size_t row = 0; row < patterns.ofRow.size(); ++row)
      sums[patterns.ofRow[row]] += counts ? (*counts)[row] : 1;
    return shared(std::move(sums));
  };
  Outcomes sums{outcomes.family, outcomes.reference, sumsOf(outcomes.trials), {}};
  for (const Numbers& counts : outcomes.counts) sums.counts.push_back(sumsOf(counts));
  return sums;
}

}  // namespace lackfit
