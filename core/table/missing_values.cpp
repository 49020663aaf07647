#include "table/missing_values.hpp"

#include "base/wording.hpp"
#include "table/dates.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

std::optional<double> numberIn(std::string_view text) {
  auto number = readNumber(text, '.');
  if (!number) number = readNumber(text, ',');
  return number ? std::optional(number->value) : std::nullopt;
}

bool isListed(std::string_view text, const std::vector<std::string>& list) {
  return anyOf(list, [&](const std::string& entry) { return folded(entry) == folded(text); });
}

}  // namespace

MissingValues::MissingValues(std::vector<std::string> added, std::vector<std::string> spared)
    : added_(std::move(added)), spared_(std::move(spared)) {
  for (const std::string& text : added_) {
    if (spares(text)) {
      throw Refusal({.code = "conflicting-options",
                     .message = inQuotes(text) + " was given both as missing and as not missing.",
                     .value = text});
    }
    const auto number = numberIn(trimmed(text));
    if (!number) continue;
    numbers_.push_back(*number);
    // Stata keeps 99.9 in single precision.
    if (std::abs(*number) < 1e6) numbers_.push_back(static_cast<float>(*number));
  }
}

bool MissingValues::adds(std::string_view text) const {
  if (added_.empty()) return false;
  const auto number = numberIn(text);
  return number ? contains(numbers_, *number) : isListed(text, added_);
}

bool MissingValues::spares(std::string_view text) const { return isListed(text, spared_); }

bool MissingValues::includes(std::string_view text) const {
  return adds(text) || (spellsMissing(text) && !spares(text));
}

void MissingValues::applyTo(Column& column) const {
  std::vector<double> codes;
  if (column.unit == Unit::plain) codes = numbers_;
  for (const std::string& text : added_) {
    if (const auto day = readDate(trimmed(text)); day && column.unit == Unit::date)
      codes.push_back(*day);
  }
  for (const auto& [code, label] : column.labels)
    if (isListed(label, added_)) codes.push_back(code);
  if (codes.empty()) return;
  for (double& cell : *column.cells) {
    if (!contains(codes, cell)) continue;
    cell = missingCell();
    ++column.missingCount;
  }
}

}  // namespace lackfit
