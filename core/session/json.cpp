#include "session/json.hpp"

#include <cmath>
#include <new>

namespace lackfit {
namespace {

Json jsonOf(const Remedy& remedy) {
  Object options;
  for (const auto& [name, value] : remedy.options) {
    if (const auto* on = std::get_if<bool>(&value)) options.flag(name.c_str(), *on);
    if (const auto* number = std::get_if<double>(&value)) options.set(name.c_str(), *number);
    if (const auto* text = std::get_if<std::string>(&value)) options.set(name.c_str(), *text);
    if (const auto* list = std::get_if<std::vector<std::string>>(&value)) {
      options.set(name.c_str(), *list);
    }
    if (std::holds_alternative<std::monostate>(value)) options.nullable(name.c_str(), {});
  }
  return Object().set("label", remedy.label).set("options", options.take()).take();
}

}  // namespace

Json jsonOf(const std::vector<Remedy>& remedies) {
  return arrayOf(remedies, [](const Remedy& remedy) { return jsonOf(remedy); });
}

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
Object& Object::flag(const char* key, bool value) { return set(key, Json(value)); }
Object& Object::nullable(const char* key, std::optional<double> value) {
  return value ? set(key, *value) : set(key, Json());
}

Object& Object::interval(const std::optional<Interval>& ends) {
  return ends ? set("lower", ends->lower).set("upper", ends->upper)
              : nullable("lower", {}).nullable("upper", {});
}

Json jsonOf(const Unavailable& why) {
  Object object;
  object.set("unavailable", why.reason);
  if (why.inapplicable) object.flag("inapplicable", true);
  return object.take();
}

Json jsonOf(const Note& note) {
  return Object()
      .set("code", note.code)
      .set("message", note.message)
      .optional("model", note.model)
      .set("remedies", jsonOf(note.remedies))
      .take();
}

Json jsonOf(const RefusalDetail& refusal) {
  Object object;
  object.set("code", refusal.code).set("message", refusal.message);
  if (refusal.line) object.set("line", static_cast<double>(*refusal.line));
  if (refusal.position) object.count("position", *refusal.position);
  return object.optional("column", refusal.column)
      .optional("value", refusal.value)
      .optional("formula", refusal.formula)
      .set("remedies", jsonOf(refusal.remedies))
      .take();
}

Json parseJson(const std::string& text) {
  Json json = Json::parse(text, nullptr, false);
  if (json.is_discarded()) {
    refuse("bad-option", "An option holds text that is not valid Unicode.");
  }
  return json;
}

std::string textOf(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string answer(const std::function<Json()>& job) {
  try {
    return textOf(Object().set("value", job()).take());
  } catch (const Refusal& refusal) {
    return textOf(Object().set("refusal", jsonOf(refusal.detail())).take());
  } catch (const std::bad_alloc&) {
    return R"({"refusal": {"code": "out-of-memory", "message": "Out of memory.", "remedies": []}})";
  }
}

}  // namespace lackfit
