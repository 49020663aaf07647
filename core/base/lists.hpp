#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <type_traits>
#include <vector>

namespace lackfit {

// Algorithms on a whole list, as Emscripten 3 has no std::ranges.

bool anyOf(const auto& items, auto test) { return std::any_of(items.begin(), items.end(), test); }
bool allOf(const auto& items, auto test) { return std::all_of(items.begin(), items.end(), test); }
bool noneOf(const auto& items, auto test) { return !anyOf(items, test); }

std::size_t countOf(const auto& items, const auto& value) {
  return std::count(items.begin(), items.end(), value);
}
std::size_t countIf(const auto& items, auto test) {
  return std::count_if(items.begin(), items.end(), test);
}

// The place of the first such item, or else the list's size.
std::size_t placeIn(const auto& items, const auto& value) {
  return std::find(items.begin(), items.end(), value) - items.begin();
}
std::size_t firstWhere(const auto& items, auto test) {
  return std::find_if(items.begin(), items.end(), test) - items.begin();
}

std::optional<std::size_t> findPlace(const auto& items, auto test) {
  const std::size_t place = firstWhere(items, test);
  return place < items.size() ? std::optional(place) : std::nullopt;
}

bool contains(const auto& items, const auto& value) { return placeIn(items, value) < items.size(); }

// What a function makes of each item, or one field of each.
auto eachOf(const auto& items, auto of) {
  using Made = std::decay_t<decltype(std::invoke(of, *items.begin()))>;
  std::vector<Made> results;
  if constexpr (std::is_arithmetic_v<Made>) {
    // These may be as many as the rows, where push_back is slow.
    results.resize(items.size());
    std::transform(items.begin(), items.end(), results.begin(), of);
  } else {
    for (const auto& item : items) results.push_back(std::invoke(of, item));
  }
  return results;
}

auto valuesAt(const auto& items, const auto& places) {
  return eachOf(places, [&](std::size_t place) { return items[place]; });
}

// 0, 1 and so on.
template <typename Number = std::uint32_t>
std::vector<Number> numbersBelow(std::size_t count) {
  std::vector<Number> numbers(count);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

// Those numbers by their rising keys. Ties keep their order.
std::vector<std::uint32_t> orderBy(std::size_t count, auto keyOf) {
  std::vector<std::uint32_t> order = numbersBelow(count);
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) { return keyOf(a) < keyOf(b); });
  return order;
}

// In rising order, each once.
auto sortedOnce(auto items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

template <typename Item>
void append(std::vector<Item>& items, const std::vector<Item>& more) {
  items.insert(items.end(), more.begin(), more.end());
}
template <typename Item>
void append(std::vector<Item>& items, std::optional<Item> more) {
  if (more) items.push_back(std::move(*more));
}
template <typename Item>
void addOnce(std::vector<Item>& items, const Item& item) {
  if (!contains(items, item)) items.push_back(item);
}

}  // namespace lackfit
