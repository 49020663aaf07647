#include "table/csv/regular_rows.hpp"

#include <algorithm>
#include <bit>

#include "table/csv/byte_mask.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Small enough for the text and its index to stay in the cache while each column is read.
constexpr std::size_t windowBytes = std::size_t{1} << 15;
constexpr std::size_t marginBytes = 8;
constexpr std::size_t spareStarts = 12;

// Moves masks one byte on, across blocks.
class Follower {
 public:
  explicit Follower(std::uint64_t atStart = 0) : carry_(atStart) {}
  std::uint64_t after(std::uint64_t mask) {
    const std::uint64_t moved = mask << 1 | carry_;
    carry_ = mask >> 63;
    return moved;
  }

 private:
  std::uint64_t carry_;
};

// Each bit becomes the parity of those up to it: from an opening quote to just before its closing
// one (Langdale and Lemire 2019).
std::uint64_t runningParity(std::uint64_t mask) {
  for (unsigned shift = 1; shift < 64; shift *= 2) mask ^= mask << shift;
  return mask;
}

// Writes a few too many, which costs less than a loop whose end the processor cannot foresee.
std::uint32_t* listStarts(std::uint64_t ends, std::uint32_t offset, std::uint32_t* next) {
  std::uint32_t* const end = next + std::popcount(ends);
  do {
    for (std::size_t k = 0; k < spareStarts; ++k) {
      next[k] = offset + static_cast<std::uint32_t>(std::countr_zero(ends));
      ends &= ends - 1;
    }
    next += spareStarts;
  } while (next < end);
  return end;
}

}  // namespace

RegularRows::RegularRows(char delimiter, std::size_t width, std::size_t named)
    : delimiter_(delimiter), width_(width), named_(named), starts_(1) {}

std::size_t RegularRows::scan(std::string_view text) {
  text_ = text.data();
  rows_ = 0;
  const std::size_t end = std::min(text.size() - std::min(text.size(), marginBytes), windowBytes);
  if (starts_.size() <= end + spareStarts) starts_.resize(end + spareStarts + 1);
  Follower cellEnds(1);
  Follower returns;
  Follower closers;
  std::uint64_t stillQuoted = 0;
  std::uint32_t* row = starts_.data();
  std::uint32_t* next = row + 1;

  for (std::uint32_t at = 0; at + maskBytes <= end; at += maskBytes) {
    const char* block = text_ + at;
    const std::uint64_t feeds = byteMask(block, '\n');
    const std::uint64_t carriage = byteMask(block, '\r');
    const std::uint64_t quotes = byteMask(block, '"');
    const std::uint64_t quoted = (quotes == 0 ? 0 : runningParity(quotes)) ^ stillQuoted;
    stillQuoted = 0 - (quoted >> 63);
    const std::uint64_t ends = (byteMask(block, delimiter_) & ~quoted) | feeds;
    const std::uint64_t starts = cellEnds.after(ends);

    std::uint64_t irregular = (feeds & quoted) | (returns.after(carriage) & ~feeds) |
                              (quotes & quoted & ~starts) |
                              (closers.after(quotes & ~quoted) & ~(ends | carriage));
    if (delimiter_ == ' ') irregular |= byteMask(block, '\t') | (starts & (ends | carriage));
    const std::uint64_t regular = (irregular - 1) & ~irregular;

    const std::uint32_t* first = next;
    next = listStarts(ends & regular, at + 1, next);
    for (std::uint64_t left = feeds & regular; left != 0; left &= left - 1) {
      const int endsBefore = __builtin_popcountll(ends & (left - 1) & ~left);
      if (static_cast<std::size_t>(first + endsBefore - row) != width_ || !holdsData(row))
        return rows_;
      row += width_;
      ++rows_;
    }
    if (irregular != 0) break;
  }
  return rows_;
}

// False for a row that may be blank or a sentence, or may have something past its last named cell.
bool RegularRows::holdsData(const std::uint32_t* row) const {
  const char* end = text_ + row[width_] - 1;
  const auto isContent = [this](char letter) {
    return static_cast<signed char>(letter) > '"' && letter != delimiter_;
  };
  if (delimiter_ == ' ') {
    const auto isOfValue = [](char letter) { return isDigit(letter) || letter == '"'; };
    if (!isOfValue(text_[row[0]]) || !isOfValue(end[end[-1] == '\r' ? -2 : -1])) return false;
  }
  if (named_ < width_) {
    const auto isFiller = [this](char letter) { return letter == delimiter_ || letter == '\r'; };
    if (!std::all_of(text_ + row[named_], end, isFiller)) return false;
  }
  return isContent(text_[row[0]]) || std::any_of(text_ + row[0], end, isContent);
}

}  // namespace lackfit
