#include "base/refusal.hpp"

namespace lackfit {

Remedy removing(std::string label, const std::vector<std::string>& options) {
  Remedy remedy{std::move(label)};
  for (const std::string& option : options) remedy.options.emplace_back(option, std::monostate{});
  return remedy;
}

void refuse(const std::string& code, const std::string& message,
            const std::vector<Remedy>& remedies) {
  throw Refusal({.code = code, .message = message, .remedies = remedies});
}

void refuseColumn(const std::string& column, const std::string& code, const std::string& message,
                  const std::vector<Remedy>& remedies) {
  throw Refusal({.code = code, .message = message, .column = column, .remedies = remedies});
}

void refuseLine(std::uint64_t line, const std::string& code, const std::string& message) {
  throw Refusal({.code = code, .message = message, .line = line});
}

void refuseOptionIf(bool isBad, const std::string& message) {
  if (isBad) refuse("bad-option", message);
}

void refuseIf(bool areAtOdds, const std::string& message, const std::string& remedy,
              const std::vector<std::string>& options) {
  if (areAtOdds) refuse("conflicting-options", message, {removing(remedy, options)});
}

}  // namespace lackfit
