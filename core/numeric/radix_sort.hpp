#pragma once

#include <bit>
#include <limits>
#include <numeric>

#include "numeric/tile.hpp"

namespace lackfit {
namespace radix {

constexpr std::size_t fewest = 24;

// Deals the items into up to 2,048 equal parts of their keys' range, and likewise each part that
// is not small. Every round takes five bits or more off the range, so the depth is bounded.
template <typename Item, typename KeyOf>
void deal(std::span<Item> items, std::span<Item> room, KeyOf keyOf) {
  const auto forEachItem = [&](auto visit) {
    forEachTile(items.size(), [&](RowRange range) {
      for (const Item& item : items.subspan(range.first, range.count)) visit(item);
    });
  };
  std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t most = 0;
  forEachItem([&](const Item& item) {
    least = std::min(least, keyOf(item));
    most = std::max(most, keyOf(item));
  });
  if (least == most) return;
  const int bits = std::min(11, static_cast<int>(std::bit_width(items.size())));
  const int shift = std::max(0, static_cast<int>(std::bit_width(most - least)) - bits);
  const auto partOf = [=](const Item& item) {
    return static_cast<std::size_t>((keyOf(item) - least) >> shift);
  };
  std::vector<std::uint32_t> next((std::size_t{1} << bits) + 1);
  forEachItem([&](const Item& item) { ++next[partOf(item) + 1]; });
  std::partial_sum(next.begin(), next.end(), next.begin());
  forEachItem([&](const Item& item) { room[next[partOf(item)]++] = item; });
  std::copy_n(room.begin(), items.size(), items.begin());
  for (std::size_t part = 0, first = 0; first < items.size(); first = next[part++])
    if (next[part] - first >= fewest) deal(items.subspan(first, next[part] - first), room, keyOf);
}

}  // namespace radix

// Stable, by a key of 64 bits. `room` is overwritten, and is left as long as the items.
template <typename Item, typename KeyOf>
void radixSort(std::vector<Item>& items, KeyOf keyOf, std::vector<Item>& room) {
  room.resize(items.size());
  if (items.size() >= radix::fewest) radix::deal<Item>(items, room, keyOf);
  // No item is now far from its place.
  forEachTile(items.size(), [&](RowRange range) {
    Item* const first = items.data();
    for (Item* next = first + range.first; next != first + endOf(range); ++next) {
      const Item item = *next;
      Item* place = next;
      for (; place != first && keyOf(place[-1]) > keyOf(item); --place) *place = place[-1];
      *place = item;
    }
  });
}

template <typename Item, typename KeyOf>
void radixSort(std::vector<Item>& items, KeyOf keyOf) {
  std::vector<Item> room;
  radixSort(items, keyOf, room);
}

}  // namespace lackfit
