#include "sample/score.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"
#include "table/number.hpp"
#include "table/text.hpp"

namespace lackfit {
namespace {

// With each level's number, if all have one.
Factor scoresIn(const Selection& rows, std::size_t column) {
  std::optional<Factor> scores = rows.factor(column, limits::groups);
  if (!scores) {
    refuseColumn(rows.name(column), "group-limit",
                 "Column " + inQuotes(rows.name(column)) + " has over " +
                     wholeNumber(limits::groups) +
                     " different values, too many for a points score. Give an equation that turns "
                     "it into a risk.");
  }
  if (scores->values.empty()) scores->values = numbersSpelledBy(scores->levels);
  return std::move(*scores);
}

const Risk* riskOf(const Factor& scores, std::size_t level, const std::vector<Risk>& risks) {
  const std::string& label = scores.levels[level];
  const std::optional<Number> number =
      scores.values.empty() ? readNumber(label, '.') : Number{scores.values[level]};
  const Risk* found = nullptr;
  // A label goes before a code, and its own spelling before another case: Aa is not AA.
  for (int way = 0; way < 3 && found == nullptr; ++way) {
    for (const Risk& risk : risks) {
      const bool inRange = number && risk.range && number->value >= risk.range->first &&
                           number->value <= risk.range->second;
      const bool isNamed = way == 0 ? risk.scores == label && !readNumber(label, '.')
                                    : folded(risk.scores) == folded(label);
      if (!(way == 1 ? inRange : isNamed)) continue;
      if (found != nullptr) {
        refuseRisks("the score " + inQuotes(label) + " falls under both " +
                    inQuotes(found->scores) + " and " + inQuotes(risk.scores) +
                    ". Give each score one risk.");
      }
      found = &risk;
    }
  }
  return found;
}

// A band of one score goes by that score.
std::shared_ptr<const Factor> bandsOf(const Factor& scores, const std::vector<Risk>& risks) {
  std::vector<const Risk*> seen;
  Factor bands{.codes = scores.codes};
  std::vector<std::uint32_t> bandOf;
  for (std::size_t level = 0; level < scores.levels.size(); ++level) {
    const Risk* risk = riskOf(scores, level, risks);
    bandOf.push_back(static_cast<std::uint32_t>(placeIn(seen, risk)));
    if (bandOf.back() < seen.size()) {
      bands.levels[bandOf.back()] = risk->scores;
    } else {
      seen.push_back(risk);
      bands.levels.push_back(scores.levels[level]);
    }
  }
  for (std::uint32_t& code : bands.codes) code = bandOf[code];
  return shared(std::move(bands));
}

std::vector<double> publishedRisks(const Selection& rows, std::size_t column, const Factor& scores,
                                   const std::vector<Risk>& risks) {
  Rows levels = numbersBelow(scores.levels.size());
  const auto found = eachOf(levels, [&](auto level) { return riskOf(scores, level, risks); });
  std::erase_if(levels, [&](auto level) { return found[level] != nullptr; });
  if (levels.empty()) return eachOf(found, [](const Risk* risk) { return risk->probability; });
  const std::vector<std::string> without = valuesAt(scores.levels, levels);
  rows.refuseCell(column, placeIn(scores.codes, levels[0]), "score-without-risk",
                  ", and no risk was given for the score" +
                      std::string(without.size() == 1 ? " " : "s ") + quotedList(without) +
                      ". Give every score a risk: 1-2 is a range, and 3+ is 3 or more.");
}

std::vector<double> ranksOf(const Factor& scores) {
  const auto count = static_cast<double>(scores.levels.size());
  return eachOf(numbersBelow(scores.levels.size()), [&](double k) { return (k + 0.5) / count; });
}

}  // namespace

void readScore(const Selection& rows, std::size_t column, Dataset& dataset) {
  const auto scores = shared(scoresIn(rows, column));
  const bool isBare = !hasRisks(dataset.roles);
  const std::vector<Risk> risks =
      isBare ? std::vector<Risk>() : parseRisks(*dataset.roles.risks, dataset.roles.scale);
  const std::vector<double> ofLevel =
      isBare ? ranksOf(*scores) : publishedRisks(rows, column, *scores, risks);
  dataset.predictions.push_back({rows.name(column), shared(valuesAt(ofLevel, scores->codes))});
  dataset.origins.push_back({.kind = isBare ? Origin::Kind::bareScore : Origin::Kind::score,
                             .scores = scores,
                             .bands = isBare ? scores : bandsOf(*scores, risks)});
  if (!isBare) return;
  Note note{"bare-score",
            "Column " + inQuotes(rows.name(column)) + " was read as a points score, from " +
                scores->levels.front() + " to " + scores->levels.back() +
                ". It can rank the rows, but its calibration can be judged only "
                "against the risk that was published for each score. Give those risks."};
  if (!scores->values.empty() && scores->values.front() >= 0 && scores->values.back() <= 100 &&
      scores->values.back() > 10) {
    note.remedies = {{"Read them as percentages", {{"scale", "percent"}, {"risks", {}}}}};
  }
  dataset.notes.push_back(std::move(note));
}

}  // namespace lackfit
