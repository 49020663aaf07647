#include "report/study.hpp"

#include <algorithm>
#include <set>

#include "model/separation.hpp"
#include "numeric/limits.hpp"
#include "numeric/wording.hpp"
#include "sample/draw_sample.hpp"
#include "sample/levels.hpp"

namespace lackfit {
namespace {

double workingBytes(const Sample& sample, std::size_t formulas) {
  const bool binary = sample.family == Family::binary;
  const auto levels = static_cast<double>(sample.levels.size());
  const auto supplied = static_cast<double>(
      binary ? sample.predictions.size() : std::min<std::size_t>(1, sample.predictions.size()));
  // In numbers for each row. A model keeps its blocks, and a fitted one its predictions too.
  const double perModel =
      3 + (sample.subgroups ? 6 : 0) + (sample.weights ? 2 : 0) + (binary ? 0 : 1 + 4 * levels);
  const double perFit = perModel + (binary ? 1 : levels) + 1;
  const double passing = 2 + (sample.trials ? 1 : 0);
  return 8 * static_cast<double>(sample.rows) *
         (supplied * perModel + static_cast<double>(formulas) * perFit + passing);
}

Study studyWithout(const Table& table, const Plan& plan, const Lines& setAside) {
  std::vector<std::shared_ptr<const Sample>> samples;
  samples.reserve(plan.roles.size());
  for (const Roles& roles : plan.roles) {
    samples.push_back(std::make_shared<const Sample>(drawSample(table, roles, setAside)));
  }
  // Dropping a row makes a copy of each column.
  const double loaded = table.loadedBytes() * (samples[0]->rows < samples[0]->rowsRead ? 2 : 1);
  limits::checkMemory(loaded + workingBytes(*samples[0], plan.formulas.size()),
                      "Analysing " + counted(static_cast<double>(samples[0]->rows), "row"));
  return studyOf(samples, plan.formulas);
}

// The rows that some model predicts perfectly.
struct Separated {
  Lines lines;
  double n = 0;
  std::vector<std::string> terms;
};

// A model that would take their share above 5 % adds none. False if no model adds any.
bool addSeparated(const Study& study, double total, Separated& all) {
  const std::size_t before = all.lines.size();
  for (const Candidate& candidate : study.candidates) {
    if (!candidate.fit) continue;
    const Rows rows =
        separatedRows(candidate.fit->design, candidate.outcomes, candidate.fit->maximum);
    Separated more = all;
    for (const std::uint32_t row : rows) {
      if (more.lines.insert(candidate.sample->lineOf(row)).second)
        more.n += trialsOf(*candidate.sample, row);
      if (20 * more.n > total) break;
    }
    if (rows.empty() || 20 * more.n > total) continue;
    for (const std::string& term : candidate.fit->runaways) {
      if (std::find(more.terms.begin(), more.terms.end(), term) == more.terms.end())
        more.terms.push_back(term);
    }
    all = std::move(more);
  }
  return all.lines.size() > before;
}

std::size_t fittedCount(const Study& study) {
  return static_cast<std::size_t>(
      std::count_if(study.candidates.begin(), study.candidates.end(),
                    [](const Candidate& candidate) { return candidate.whole.has_value(); }));
}

}  // namespace

Study studyOf(const Table& table, const Plan& plan) {
  Study whole = studyWithout(table, plan, {});
  Separated separated;
  std::optional<Study> rest;
  while (addSeparated(rest ? *rest : whole, whole.sample->n, separated)) {
    rest.reset();
    rest = studyWithout(table, plan, separated.lines);
  }
  if (!rest || fittedCount(*rest) <= fittedCount(whole)) return whole;
  rest->separation = {
      "separation",
      "In " + counted(separated.n, "row") + " the outcome follows with certainty from " +
          (separated.terms.empty() ? "the model's terms" : quotedList(separated.terms)) +
          ", so no finite coefficient exists there. " +
          (separated.n == 1 ? "It was" : "They were") +
          " set aside, and the report is on the other " + wholeNumber(rest->sample->n) + "."};
  rest->setAside = separated.n;
  return std::move(*rest);
}

Study studyOf(const std::vector<std::shared_ptr<const Sample>>& samples,
              const std::vector<Formula>& formulas) {
  Study study{samples[0]};
  const Sample& first = *study.sample;
  if (isSurvey(first)) study.survey.emplace(first);
  for (std::size_t column = 0;
       column < first.predictions.size() && (column == 0 || first.family == Family::binary);
       ++column) {
    study.candidates.push_back(suppliedCandidate(study.sample, column));
  }
  for (const Formula& formula : formulas) {
    const auto own = std::find_if(samples.begin(), samples.end() - 1, [&](const auto& sample) {
      return sample->roles.outcome == formula.outcome;
    });
    study.candidates.push_back(fittedCandidate(*own, formula));
  }
  return study;
}

}  // namespace lackfit
