#include "numeric/sort_keys.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <vector>

#include "numeric/tile.hpp"

namespace lackfit {
namespace {

using Keys = std::span<std::uint64_t>;

constexpr std::size_t fewKeys = 24;

// Quick where each key is near its place. The two may be the same.
void insertInOrder(const std::uint64_t* from, Keys to) {
  for (std::size_t i = 0; i < to.size(); ++i) {
    const std::uint64_t key = from[i];
    std::size_t place = i;
    for (; place > 0 && to[place - 1] > key; --place) to[place] = to[place - 1];
    to[place] = key;
  }
}

// `room` is as long. Each round settles five bits at least, which bounds the depth.
void sortThrough(Keys keys, Keys room) {
  std::uint64_t differing = 0;
  for (const std::uint64_t key : keys) differing |= key ^ keys[0];
  if (differing == 0) return;
  const int digit = std::min<int>(14, static_cast<int>(std::bit_width(keys.size())));
  const int shift = std::max(0, static_cast<int>(std::bit_width(differing)) - digit);
  const std::size_t last = (std::size_t{1} << digit) - 1;

  std::vector<std::uint32_t> places(last + 2);
  forEachTile(keys.size(), [=, counts = places.data() + 1](RowRange range) {
    for (const std::uint64_t key : keys.subspan(range.first, range.count))
      ++counts[(key >> shift) & last];
  });
  std::partial_sum(places.begin(), places.end(), places.begin());
  forEachTile(keys.size(), [=, next = places.data()](RowRange range) {
    for (const std::uint64_t key : keys.subspan(range.first, range.count))
      room[next[(key >> shift) & last]++] = key;
  });
  for (std::size_t bucket = 0, first = 0; first < keys.size(); first = places[bucket++]) {
    if (const std::size_t count = places[bucket] - first; count > fewKeys)
      sortThrough(room.subspan(first, count), keys.first(count));
  }
  insertInOrder(room.data(), keys);
}

}  // namespace

void sortKeys(Keys keys) {
  if (keys.size() <= fewKeys) return insertInOrder(keys.data(), keys);
  std::vector<std::uint64_t> room(keys.size());
  sortThrough(keys, room);
}

}  // namespace lackfit
