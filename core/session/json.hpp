#pragma once

#include <array>
#include <nlohmann/json.hpp>
#include <string_view>

#include "checks/goodness/test.hpp"

namespace lackfit {

// A number that is not finite is written as null.
using Json = nlohmann::ordered_json;

// The names of each enumeration's values, in its order.
constexpr std::array<std::string_view, 2> sampleNames{"development", "external"};
constexpr std::array<std::string_view, 4> familyNames{"binary", "nominal", "ordinal", "adjacent"};

constexpr std::array<std::string_view, 3> censoringNames{"auto", "common", "groups"};
constexpr std::array<std::string_view, 2> dateOrderNames{"dmy", "mdy"};
constexpr std::array<std::string_view, 2> switchNames{"on", "off"};
constexpr std::array<std::string_view, 2> smoothNames{"spline", "lowess"};

std::string nameIn(const auto& names, auto choice) {
  return std::string(names.at(static_cast<std::size_t>(choice)));
}

// Builds an object a field at a time, which compiles to far less code than nested lists do.
class Object {
 public:
  Object();
  Object(Object&&) = default;
  Object& set(const char* key, Json value);
  Object& set(const char* key, double value);
  Object& set(const char* key, std::string_view value);
  Object& set(const char* key, const std::string& value);
  Object& set(const char* key, const std::vector<std::string>& values);
  Object& set(const char* key, const char* value) { return set(key, std::string_view(value)); }
  Object& set(const char* key, bool value);
  Object& set(const char* key, Interval ends);
  template <typename Whole, std::enable_if_t<std::is_integral_v<Whole>, int> = 0>
  Object& set(const char* key, Whole value) {
    return set(key, static_cast<double>(value));
  }
  // Null where there is no value.
  Object& nullable(const char* key, std::optional<double> value);
  Object& interval(const std::optional<Interval>& ends);

  // Left out where there is no value, or it is false or empty.
  template <typename Value>
  Object& set(const char* key, const std::optional<Value>& value) {
    return value ? set(key, *value) : *this;
  }
  Object& unlessFalse(const char* key, bool value) { return value ? set(key, true) : *this; }
  Object& unlessEmpty(const char* key, auto value) {
    return value.empty() ? *this : set(key, std::move(value));
  }

  // The fields move into the result.
  operator Json() { return std::move(json_); }

 private:
  Json json_;
};

// An object of these members, each under its own name: FIELDS(bin, from, to).
#define FIELDS(whole, ...)   \
  [](const auto& own) {      \
    Object fields;           \
    EACH_FIELD(__VA_ARGS__); \
    return fields;           \
  }(whole)
#define EACH_FIELD(...) NLOHMANN_JSON_EXPAND(NLOHMANN_JSON_PASTE(ONE_FIELD, __VA_ARGS__))
#define ONE_FIELD(member) fields.set(#member, own.member);

Json arrayOf(const auto& items, auto write) {
  Json array = Json::array();
  for (const auto& item : items) array.push_back(write(item));
  return array;
}

// A field for each key, in their order.
Object objectOf(const auto& entries, auto write) {
  Object object;
  for (const auto& [key, value] : entries) object.set(key.c_str(), write(value));
  return object;
}

Json figuresJson(const auto& figures) { return objectOf(figures, std::identity()); }

Json jsonOf(const Unavailable& why);

Json resultOf(const auto& result, auto write) {
  if (result) return write(*result);
  return jsonOf(result.why());
}

Json resultsOf(const auto& items, auto write) {
  return items ? arrayOf(*items, write) : jsonOf(items.why());
}

Json remedyJson(const Remedy& remedy);

Json parseJson(const std::string& text);
std::string textOf(const Json& json);

// {"value": …} or {"refusal": …}
std::string answer(const std::function<Json()>& job);

}  // namespace lackfit
