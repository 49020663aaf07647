#pragma once

#include <optional>
#include <utility>
#include <variant>

namespace lackfit {

// Keeps the last value computed, for as long as the same key is asked for.
template <typename Value, typename Key = std::monostate>
class Memo {
 public:
  template <typename Compute>
  const Value& get(const Key& key, Compute compute) const {
    if (!kept_ || !(kept_->first == key)) {
      kept_.reset();
      kept_.emplace(key, compute());
    }
    return kept_->second;
  }

  template <typename Compute>
  const Value& get(Compute compute) const {
    return get(Key{}, compute);
  }

  void forget() { kept_.reset(); }

 private:
  mutable std::optional<std::pair<Key, Value>> kept_;
};

}  // namespace lackfit
