#include "report/candidate.hpp"

#include "model/fit.hpp"
#include "numeric/limits.hpp"
#include "numeric/progress.hpp"
#include "numeric/wording.hpp"

namespace lackfit {
namespace {

std::vector<Part> subgroupsOf(const Sample& sample, const Scored& data, Ties ties) {
  std::vector<Rows> members(sample.subgroups->levels.size());
  for (std::uint32_t row = 0; row < sample.rows; ++row) {
    if (const std::uint32_t code = sample.subgroups->codes[row]; code != noLevel)
      members[code].push_back(row);
  }
  std::vector<Part> parts;
  for (std::size_t level = 0; level < members.size(); ++level) {
    const Rows& rows = members[level];
    parts.push_back({sample.subgroups->levels[level],
                     scored(pick(data.outcomes, rows), pick(data.probabilities, rows), ties),
                     pick(sample.classes, rows)});
  }
  return parts;
}

std::vector<Part> levelsOf(const Sample& sample, const Scored& data, Ties ties) {
  std::vector<Part> parts;
  for (std::size_t level = 0; level < sample.levels.size(); ++level) {
    const Outcomes againstRest{.trials = data.outcomes.trials,
                               .counts = {data.outcomes.counts[level]}};
    parts.push_back({sample.levels[level], scored(againstRest, {data.probabilities[level]}, ties),
                     sample.classes});
  }
  return parts;
}

}  // namespace

Candidate suppliedCandidate(const std::shared_ptr<const Sample>& sample, std::size_t column) {
  const Stage stage("testing");
  std::vector<Numbers> probabilities;
  std::string name;
  for (std::size_t k = 0; k < sample->predictions.size(); ++k) {
    if (sample->family == Family::binary && k != column) continue;
    probabilities.push_back(sample->predictions[k].numbers);
    name += (name.empty() ? "" : ", ") + sample->predictions[k].name;
  }
  Candidate candidate{name, sample->roles.expected ? ModelKind::table : ModelKind::predictions,
                      sample, outcomesOf(*sample)};
  candidate.whole = {"", scored(candidate.outcomes, std::move(probabilities), Ties::exact),
                     sample->classes};
  return candidate;
}

Candidate fittedCandidate(const std::shared_ptr<const Sample>& sample, const Formula& formula) {
  const Stage stage("fitting");
  Candidate candidate{formula.text, ModelKind::formula, sample, outcomesOf(*sample)};
  const Outcomes& outcomes = candidate.outcomes;
  FormulaFit& fit = candidate.fit.emplace(FormulaFit{Design(modelMatrixOf(formula, *sample)), {}});
  if (fit.design.rank() == 0) {
    refuseFormula(formula.text, 0, "its terms are 0 in every row, which leaves nothing to fit.");
  }
  if (const std::size_t parameters = parametersOf(fit.design, outcomes);
      parameters > limits::parameters) {
    refuseParameters("With " +
                     counted(static_cast<double>(sample->levels.size()), "outcome level") +
                     " the model has " + counted(static_cast<double>(parameters), "parameter"));
  }
  addPredictors(formula, fit.predictors);
  fit.maximum = fitModel(fit.design, outcomes);
  if (fit.maximum.status == FitStatus::converged) {
    candidate.whole = {"",
                       scored(outcomes, probabilitiesOf(fit.design, outcomes, fit.maximum.estimate),
                              Ties::withinRounding),
                       sample->classes};
  } else {
    fit.runaways = runawayTerms(fit.design, outcomes, fit.maximum);
  }
  return candidate;
}

std::optional<Fitted> fittedOf(const Candidate& candidate) {
  if (!candidate.fit || !candidate.whole) return std::nullopt;
  return Fitted{candidate.fit->design, candidate.fit->maximum, candidate.whole->data};
}

const Patterns& patternsOf(const Candidate& candidate) {
  return candidate.patterns.get([&] {
    const std::optional<Fitted> fitted = fittedOf(candidate);
    return fitted ? patternsOf(*fitted) : patternsOf(designOf(candidate)->matrix());
  });
}

const PatternTests& patternTestsOf(const Candidate& candidate, const Fitted& fit) {
  return candidate.patternTests.get([&] { return patternTests(fit, patternsOf(candidate)); });
}

bool isSaturated(const Candidate& candidate) {
  if (!candidate.fit) return false;
  const std::size_t cellsEach = std::max<std::size_t>(1, candidate.outcomes.counts.size() - 1);
  return parametersOf(candidate.fit->design, candidate.outcomes) >=
         patternsOf(candidate).count * cellsEach;
}

const std::vector<Part>& partsOf(const Candidate& candidate, const Scored& data) {
  return candidate.parts.get([&] {
    const Sample& sample = *candidate.sample;
    const Ties ties = candidate.fit ? Ties::withinRounding : Ties::exact;
    if (sample.family != Family::binary) return levelsOf(sample, data, ties);
    return sample.subgroups ? subgroupsOf(sample, data, ties) : std::vector<Part>();
  });
}

}  // namespace lackfit
