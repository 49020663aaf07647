#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace lackfit {

// A few values by name, in the order in which they came.
template <typename Value>
class Keyed {
 public:
  Value& operator[](std::string_view key) {
    for (auto& [own, value] : entries_)
      if (own == key) return value;
    return entries_.emplace_back(key, Value{}).second;
  }

  // An empty value for a name that is not there.
  const Value& operator[](std::string_view key) const {
    static const Value none{};
    for (const auto& [own, value] : entries_)
      if (own == key) return value;
    return none;
  }

  auto begin() { return entries_.begin(); }
  auto end() { return entries_.end(); }
  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

 private:
  std::vector<std::pair<std::string, Value>> entries_;
};

}  // namespace lackfit
