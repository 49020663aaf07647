#pragma once

#include <string>
#include <utility>
#include <variant>

namespace lackfit {

struct Unavailable {
  // Why, and what to do.
  std::string reason;
  // It is for another kind of analysis, or was not asked for.
  bool inapplicable = false;
};

inline Unavailable inapplicable(std::string reason) { return {std::move(reason), true}; }

// A figure, or the reason why these data do not define it.
template <typename T>
class Result {
 public:
  Result() : content_(Unavailable{}) {}
  Result(T value) : content_(std::move(value)) {}
  Result(Unavailable why) : content_(std::move(why)) {}

  explicit operator bool() const { return std::holds_alternative<T>(content_); }
  const T& operator*() const { return std::get<T>(content_); }
  T& operator*() { return std::get<T>(content_); }
  const T* operator->() const { return &**this; }
  T* operator->() { return &**this; }
  const Unavailable& why() const { return std::get<Unavailable>(content_); }

 private:
  std::variant<Unavailable, T> content_;
};

}  // namespace lackfit
