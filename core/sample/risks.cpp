#include "sample/score.hpp"

#include <cmath>
#include <limits>

#include "base/wording.hpp"
#include "numeric/logistic.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

// Without spaces, and with the signs that papers print as a keyboard has them.
std::string plainly(std::string_view text) {
  std::string plain = replaced(std::string(text), {"−", "–", "to", ".."}, "-");
  plain = replaced(replaced(replaced(plain, {"≥"}, ">="), {"≤"}, "<="), {"·"}, ".");
  return replaced(plain, {" ", "\u00A0", "\u2009"}, "");
}

std::optional<std::pair<double, double>> rangeOf(std::string_view text, char mark) {
  const auto numberIn = [mark](std::string_view part) {
    const std::optional<Number> number = part.empty() ? std::nullopt : readNumber(part, mark);
    return number ? number->value : std::nan("");
  };
  std::pair range{numberIn(text), numberIn(text)};
  if (text.starts_with(">") || text.starts_with("<")) {
    const bool isClosed = text.substr(1).starts_with('=');
    const double far = text[0] == '>' ? infinity : -infinity;
    const double near =
        isClosed ? numberIn(text.substr(2)) : std::nextafter(numberIn(text.substr(1)), far);
    range = far > 0 ? std::pair{near, far} : std::pair{far, near};
  } else if (text.ends_with('+')) {
    range = {numberIn(text.substr(0, text.size() - 1)), infinity};
  } else if (const std::size_t dash = text.find('-', 1); dash != std::string_view::npos) {
    range = {numberIn(text.substr(0, dash)), numberIn(text.substr(dash + 1))};
  }
  return range.first <= range.second ? std::optional(range) : std::nullopt;
}

double probabilityIn(std::string_view entry, std::string_view text, char mark,
                     std::optional<Scale> scale, bool othersHaveSigns) {
  const std::string plain = plainly(text);
  std::optional<Number> number;
  if (!plain.empty()) number = readNumber(plain, plain.find('.') == std::string::npos ? mark : '.');
  if (!number) refuseRisks(inQuotes(entry) + " should be a score, = and one risk, as in 1-2=10%.");
  if (!number->percent && !scale && othersHaveSigns && number->value != 0) {
    refuseRisks(inQuotes(entry) +
                " has no percent sign, though others have one. Write them all alike.");
  }
  double probability = number->value;
  if (!number->percent && scale == Scale::percent) probability /= 100;
  if (!number->percent && scale == Scale::logit) probability = logistic(probability);
  if (scale == Scale::survival) probability = 1 - probability;
  if (probability < 0 || probability > 1) {
    refuseRisks(inQuotes(entry) +
                " is not between 0 and 1, or 0% and 100%. A percentage needs its % sign.");
  }
  return probability;
}

}  // namespace

std::vector<Risk> parseRisks(const std::string& text, std::optional<Scale> scale) {
  // Semicolons or lines leave the comma free to be a decimal mark.
  const bool hasCommasBetween = trimmed(text).find_first_of(";\n") == std::string_view::npos;
  const char mark = hasCommasBetween ? '.' : ',';
  std::vector<Risk> risks;
  for (std::size_t from = 0; from < text.size();) {
    const std::size_t to =
        std::min(text.find_first_of(hasCommasBetween ? "," : ";\n", from), text.size());
    std::string_view entry = trimmed(std::string_view(text).substr(from, to - from));
    from = to + 1;
    if (entry.ends_with(',')) entry.remove_suffix(1);
    if (entry.empty()) continue;
    const std::size_t sign = entry.find_last_of("=:");
    const std::string_view scores = trimmed(entry.substr(0, sign));
    const std::string_view risk =
        sign == std::string_view::npos || scores.empty() ? "" : entry.substr(sign + 1);
    risks.push_back(
        {std::string(scores),
         rangeOf(plainly(scores), scores.find('.') == std::string_view::npos ? mark : '.'),
         probabilityIn(entry, risk, mark, scale, text.find('%') != std::string::npos)});
  }
  if (risks.empty()) refuseRisks("there are none. Write them as in 0=2%, 1-2=10%, 3+=35%.");
  return risks;
}

void refuseRisks(const std::string& message) {
  refuse("risks", "In the score's risks, " + message);
}

}  // namespace lackfit
