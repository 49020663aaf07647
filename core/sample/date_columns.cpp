#include "base/wording.hpp"
#include "sample/timeline.hpp"

namespace lackfit {
namespace {

// NaN for those that it cannot read.
std::vector<double> daysIn(const std::vector<std::string>& texts, std::optional<DateOrder> order) {
  return eachOf(texts,
                [&](const std::string& text) { return readAnyDate(text, order).value_or(NAN); });
}

bool isUnread(double day) { return std::isnan(day); }

}  // namespace

bool areDates(const std::vector<std::string>& texts) {
  const std::size_t seen = std::min<std::size_t>(texts.size(), 200);
  std::size_t dates = 0;
  for (std::size_t k = 0; k < seen; ++k)
    dates += readAnyDate(texts[k], DateOrder::dmy) || readAnyDate(texts[k], DateOrder::mdy) ? 1 : 0;
  return 2 * dates > seen;
}

std::vector<double> daysOfTexts(const std::vector<std::string>& texts, const std::string& column,
                                std::optional<DateOrder> order,
                                const std::function<std::uint64_t(std::size_t)>& lineOf) {
  if (!areDates(texts)) return {};
  std::vector<double> days = daysIn(texts, order);

  // With points between its parts, a date has its day first.
  const auto mayTurn = [](const std::string& text) { return text.find_first_of("/- ") < 3; };
  if (!order && anyOf(texts, mayTurn)) {
    std::vector<double> other = daysIn(texts, DateOrder::mdy);
    const auto apart = std::mismatch(days.begin(), days.end(), other.begin()).first;
    if (noneOf(days, isUnread) && noneOf(other, isUnread) && apart != days.end()) {
      const auto at = static_cast<std::size_t>(apart - days.begin());
      throw Refusal({.code = "date-order",
                     .message = "The dates in " + inQuotes(column) +
                                " read two ways: " + inQuotes(texts[at]) + " may be " +
                                dateText(days[at]) + " or " + dateText(other[at]) + ". Say which.",
                     .column = column,
                     .value = texts[at],
                     .remedies = {{"The day comes first", {{"dateOrder", "dmy"}}},
                                  {"The month comes first", {{"dateOrder", "mdy"}}}}});
    }
    if (countIf(other, isUnread) < countIf(days, isUnread)) days = std::move(other);
  }
  const std::size_t at = firstWhere(days, isUnread);
  if (at == days.size()) return days;
  refuseValue(column, texts[at], lineOf(at), "not-a-date",
              ", which is no date, or is in another order than the rest. Correct it, or write NA "
              "if it is missing.");
}

}  // namespace lackfit
