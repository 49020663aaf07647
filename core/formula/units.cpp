#include "formula/tokens.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

constexpr std::string_view unitWords =
    "in per year years yr yrs y month months week weeks wk day days d hour hours h hr hrs min "
    "minute minutes s sec seconds ms "
    "mm cm m m2 m² cm2 cm² cm3 cm³ mm3 mm³ km kg g mg ug µg μg mcg ng pg lb lbs l dl ml ul µl μl "
    "fl mol mmol umol µmol μmol nmol pmol meq "
    "u iu ku miu mu unit units mmhg hg kpa cmh2o bpm beats breaths cells points % percent °c °f ℃ "
    "c usd eur $ € £ "
    "1.73 1.73m2 1.73m² ×10⁹ ×109 x109 10⁹ 109 10^9 ×10^9 x10^9 ×10³ 10³ 10^3 continuous";

}  // namespace

bool isUnit(std::string_view text) {
  // Such as M for men.
  if (text.size() == 1 && text[0] >= 'A' && text[0] <= 'Z' && text != "L") return false;
  std::string word;
  for (const char letter : folded(text) + " ") {
    if (letter != ' ' && letter != '/') {
      word += letter;
    } else if (!word.empty() && !isAmong(std::exchange(word, ""), unitWords)) {
      return false;
    }
  }
  return !trimmed(text).empty();
}

void refuseRemark(Source source, std::size_t from, std::size_t to, std::size_t end) {
  const std::string name = textBetween(source, from, to);
  const std::string bracket(trimmed(textBetween(source, to, end)));
  const std::string remark = folded(bracket.substr(1, bracket.size() - 2));
  const std::string step = remark.starts_with("per ")
                               ? remark.substr(4, remark.find_first_not_of("0123456789.", 4) - 4)
                               : "";
  if (isNumber(step)) {
    refuseTwoReadings(source, {{from, end, {"(" + name + "/" + step + ")", name}}},
                      "the column may be in single units, or in those steps already.");
  }
  const bool isLevel =
      remark.find_first_of("=,+*/<>") == std::string::npos && !isHeading(source, remark);
  const std::string level =
      bracket.substr(1, std::min(bracket.find(" vs"), bracket.size() - 1) - 1);
  const bool isCoding = remark.find_first_of("=,") != std::string::npos;
  refuseTwoReadings(source,
                    {{from,
                      end,
                      {isCoding ? ""
                                : (isLevel ? "(" + name + " == " + writtenText(level) + ")"
                                           : name + "*" + bracket),
                       name}}},
                    "the brackets hold no unit that is known here. Leave them out only if the "
                    "column is measured or coded as they say.");
}

}  // namespace lackfit
