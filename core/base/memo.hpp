#pragma once

#include <map>
#include <memory>
#include <optional>
#include <type_traits>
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

// A memo for each place in the code that asks for one, so that its owner need not know what is
// kept.
class Cache {
 public:
  template <typename Key, typename Compute>
  const auto& get(const Key& key, Compute compute) const {
    using Own = Memo<std::invoke_result_t<Compute>, Key>;
    // Each lambda has a type of its own, and so its own `place`.
    static char place = 0;
    std::shared_ptr<void>& memo = memos_[&place];
    if (!memo) memo = std::make_shared<Own>();
    return static_cast<Own*>(memo.get())->get(key, compute);
  }

  template <typename Compute>
  const auto& get(Compute compute) const {
    return get(std::monostate{}, compute);
  }

 private:
  mutable std::map<const char*, std::shared_ptr<void>> memos_;
};

}  // namespace lackfit
