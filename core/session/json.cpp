#include "session/json.hpp"

#include <new>

namespace lackfit {
namespace {

Json refusalJson(const RefusalDetail& refusal) {
  return FIELDS(refusal, code, message, line, position, column, value, formula)
      .set("remedies", arrayOf(refusal.remedies, remedyJson));
}

}  // namespace

Object::Object() : json_(Json::object()) {}

Object& Object::set(const char* key, Json value) {
  json_[key] = std::move(value);
  return *this;
}

// Adding 0 turns −0 into 0.
Object& Object::set(const char* key, double value) { return set(key, Json(value + 0.0)); }
Object& Object::set(const char* key, std::string_view value) {
  return set(key, Json(std::string(value)));
}
Object& Object::set(const char* key, const std::vector<std::string>& values) {
  return set(key, Json(values));
}
Object& Object::set(const char* key, const std::string& value) { return set(key, Json(value)); }

Object& Object::set(const char* key, bool value) { return set(key, Json(value)); }
Object& Object::nullable(const char* key, std::optional<double> value) {
  return value ? set(key, *value) : set(key, Json());
}

Object& Object::interval(const std::optional<Interval>& ends) {
  return ends ? set("lower", ends->lower).set("upper", ends->upper)
              : nullable("lower", {}).nullable("upper", {});
}

Object& Object::set(const char* key, Interval ends) {
  return set(key, Json::array({ends.lower, ends.upper}));
}

Json jsonOf(const Unavailable& why) {
  return Object().set("unavailable", why.reason).unlessFalse("inapplicable", why.inapplicable);
}

Json remedyJson(const Remedy& remedy) {
  Object options;
  for (const auto& [name, value] : remedy.options) {
    const char* key = name.c_str();
    if (const auto* on = std::get_if<bool>(&value)) options.set(key, *on);
    if (const auto* number = std::get_if<double>(&value)) options.set(key, *number);
    if (const auto* text = std::get_if<std::string>(&value)) options.set(key, *text);
    if (const auto* list = std::get_if<std::vector<std::string>>(&value)) options.set(key, *list);
    if (std::holds_alternative<std::monostate>(value)) options.nullable(key, {});
  }
  return Object().set("label", remedy.label).set("options", options);
}

Json parseJson(const std::string& text) {
  Json json = Json::parse(text, nullptr, false);
  if (json.is_discarded()) refuse("bad-option", "An option holds text that is not valid Unicode.");
  return json;
}

std::string textOf(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string answer(const std::function<Json()>& job) {
  try {
    return textOf(Object().set("value", job()));
  } catch (const Refusal& refusal) {
    return textOf(Object().set("refusal", refusalJson(refusal.detail())));
  } catch (const std::bad_alloc&) {
    return R"({"refusal": {"code": "out-of-memory", "message": "Out of memory.", "remedies": []}})";
  }
}

}  // namespace lackfit
