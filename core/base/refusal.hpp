#pragma once

#include <exception>
#include <string>
#include <utility>
#include <variant>

#include "base/lists.hpp"

namespace lackfit {

// std::monostate removes the option.
using OptionValue =
    std::variant<std::monostate, bool, double, std::string, std::vector<std::string>>;

// A way out, as a change of options under their API names. Each door words it in its own way.
struct Remedy {
  std::string label;
  std::vector<std::pair<std::string, OptionValue>> options;
};

Remedy removing(std::string label, const std::vector<std::string>& options);

struct RefusalDetail {
  std::string code;
  // Whole sentences with the cause, the place and the way out. Flags are left to the remedies.
  std::string message;
  std::optional<std::uint64_t> line{};
  std::optional<std::string> column{};
  std::optional<std::string> value{};
  std::optional<std::string> formula{};
  std::optional<std::size_t> position{};
  std::vector<Remedy> remedies{};
};

// The input or the options cannot be analysed as they stand.
class Refusal : public std::exception {
 public:
  explicit Refusal(RefusalDetail detail) : detail_(std::move(detail)) {}
  const char* what() const noexcept override { return detail_.message.c_str(); }
  const RefusalDetail& detail() const { return detail_; }
  // For a caller that knows more, to amend before it throws it on.
  RefusalDetail& detail() { return detail_; }

 private:
  RefusalDetail detail_;
};

[[noreturn]] void refuse(const std::string& code, const std::string& message,
                         const std::vector<Remedy>& remedies = {});
[[noreturn]] void refuseColumn(const std::string& column, const std::string& code,
                               const std::string& message,
                               const std::vector<Remedy>& remedies = {});
[[noreturn]] void refuseLine(std::uint64_t line, const std::string& code,
                             const std::string& message);

// Of an option that is wrong or lacking.
void refuseOptionIf(bool isBad, const std::string& message);
// Of options that do not go together. The remedy removes `options`.
void refuseIf(bool areAtOdds, const std::string& message, const std::string& remedy,
              const std::vector<std::string>& options);

// What a note means for the verdict. A caveat stands in any verdict, and what may explain a misfit
// in one of misfit or doubt. An offer is of a further check, which one of no evidence makes. The
// rest each have a row in its rule.
enum class Bearing {
  none,
  caveat,
  explainsMisfit,
  offer,
  oneOutcome,
  doubtfulRoles,
  stackedCopies,
  guessedStatus,
  hardClasses,
  ownRates,
  reversed,
  impossibleOutcome
};

// Something that the reader should know, though the report stands.
struct Note {
  std::string code;
  std::string message;
  std::vector<Remedy> remedies{};
  Bearing bearing = Bearing::none;
  std::optional<std::string> model{};
};

inline Note noteOf(Bearing bearing, std::string code, std::string message) {
  return {std::move(code), std::move(message), {}, bearing};
}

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
