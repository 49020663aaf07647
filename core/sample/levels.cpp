#include "sample/levels.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// Equal for labels that mean the same.
std::string keyOf(const std::string& label) {
  for (const char mark : {'.', ','})
    if (const auto number = readNumber(label, mark)) return numberText(number->value);
  return folded(label);
}

// Files pasted together mix y with yes and TRUE. Other languages' letters are left apart, as s
// could be "sometimes".
void mergeYesAndNo(std::vector<std::string>& keys) {
  const auto isPlain = [](const std::string& key) {
    return isAmong(key, "0 1 y n yes no true false");
  };
  if (!allOf(keys, isPlain)) return;
  for (std::string& key : keys) key = truthOf(key) == true ? "1" : "0";
}

}  // namespace

std::optional<Factor> outcomeFactor(const Selection& rows, std::size_t column) {
  std::optional<Factor> factor = rows.factor(column, 8 * limits::outcomeLevels);
  if (!factor) return std::nullopt;
  if (!factor->values.empty())
    return factor->levels.size() > limits::outcomeLevels ? std::nullopt : factor;
  std::vector<std::string> keys = eachOf(factor->levels, keyOf);
  mergeYesAndNo(keys);

  // Each level goes by its commonest spelling.
  std::vector<std::size_t> counts(keys.size());
  for (const std::uint32_t code : factor->codes) ++counts[code];
  std::map<std::string, std::uint32_t> codeOfKey;
  std::vector<std::uint32_t> merged(keys.size());
  std::vector<std::size_t> commonest;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const auto [entry, isNew] =
        codeOfKey.try_emplace(keys[i], static_cast<std::uint32_t>(commonest.size()));
    if (isNew) commonest.push_back(i);
    merged[i] = entry->second;
    if (counts[i] > counts[commonest[merged[i]]]) commonest[merged[i]] = i;
  }
  if (commonest.size() > limits::outcomeLevels) return std::nullopt;
  if (commonest.size() == keys.size()) return factor;

  factor->levels = valuesAt(factor->levels, commonest);
  for (std::uint32_t& code : factor->codes) code = merged[code];
  return factor;
}

std::optional<std::size_t> findLevel(const std::vector<std::string>& levels,
                                     const std::string& name) {
  return findPlace(levels, [key = keyOf(name)](const auto& level) { return keyOf(level) == key; });
}

bool isYesAndNo(const std::vector<std::string>& levels) {
  const auto first = truthOf(levels.front());
  const auto last = truthOf(levels.back());
  return first && last && (levels.size() == 1 || first != last);
}

std::optional<std::size_t> findBinaryLevel(const std::vector<std::string>& levels,
                                           const std::string& name) {
  if (const auto level = findLevel(levels, name)) return level;
  if (!isYesAndNo(levels)) return std::nullopt;
  return findPlace(levels, [&](const auto& level) { return truthOf(level) == truthOf(name); });
}

std::string labelMeant(const Column& column, const std::string& name) {
  const std::string key = keyOf(name);
  const std::string* byCode = &name;
  // A label comes first: R saves a factor of "0" and "1" with the codes 1 and 2.
  for (const auto& [code, label] : column.labels) {
    if (keyOf(label) == key) return label;
    if (numberText(code) == key) byCode = &label;
  }
  return column.wordLabels && column.wordLabels->contains(name) ? column.wordLabels->at(name)
                                                                : *byCode;
}

std::vector<std::string> codesOf(const Column& column, const std::vector<std::string>& levels) {
  std::vector<std::string> codes;
  for (const std::string& level : levels) {
    for (const auto& [code, label] : column.labels)
      if (label == level) codes.push_back(numberText(code));
  }
  return codes.size() == levels.size() ? codes : std::vector<std::string>();
}

void nameLevelsByLabel(const Column& outcome, Roles& roles) {
  if (roles.event) roles.event = labelMeant(outcome, *roles.event);
  if (roles.ref) roles.ref = labelMeant(outcome, *roles.ref);
  for (std::string& level : roles.level) level = labelMeant(outcome, level);
}

Remedy takeAsEvent(const std::string& level) {
  return {"Take " + inQuotes(level) + " as the event", {{"event", level}}};
}

void refuseUnknownLevel(const std::string& column, const std::vector<std::string>& levels,
                        const std::string& name, const std::string& option) {
  RefusalDetail detail{.code = "unknown-level",
                       .message = "The outcome " + inQuotes(column) + " has no level " +
                                  inQuotes(name) + ". Its levels are " + quotedList(levels) + ".",
                       .column = column,
                       .value = name};
  for (std::size_t i = 0; i < std::min<std::size_t>(levels.size(), 6) && !option.empty(); ++i) {
    const std::string role = option == "ref" ? " as the reference" : " as the event";
    detail.remedies.push_back({"Take " + inQuotes(levels[i]) + role, {{option, levels[i]}}});
  }
  throw Refusal(detail);
}

std::optional<std::size_t> customaryEvent(const std::vector<std::string>& levels) {
  constexpr std::array<std::array<std::string_view, 2>, 7> pairs{
      {{"alive living", "dead died deceased death expired"},
       {"good", "bad"},
       {"negative neg", "positive pos"},
       {"control controls", "case cases"},
       {"benign", "malignant"},
       {"absent absence", "present presence"},
       {"healthy", "diseased disease sick ill"}}};
  if (levels.size() != 2) return std::nullopt;
  for (const std::size_t event : {0, 1}) {
    const std::string own = folded(levels[event]);
    const std::string other = folded(levels[1 - event]);
    const auto isPair = [&](const auto& pair) {
      return isAmong(other, pair[0]) && isAmong(own, pair[1]);
    };
    std::string lead = other.ends_with(own) ? other.substr(0, other.size() - own.size()) : "";
    if (!lead.empty() && std::string_view(" -_").find(lead.back()) != std::string_view::npos)
      lead.pop_back();
    if ((truthOf(own) == true && truthOf(other) == false) || isAmong(lead, "no non not") ||
        anyOf(pairs, isPair))
      return event;
  }
  return std::nullopt;
}

}  // namespace lackfit
