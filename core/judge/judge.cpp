#include "judge/judge.hpp"

#include "judge/steps.hpp"

namespace lackfit {
namespace {

Circumstances circumstancesOf(const Model& model, const Tests& tests, const Options& options) {
  const Method method = methodOf(model, options);
  const Dataset& dataset = *model.dataset;
  Circumstances circumstances{dataset.family, method.facts.meets(Need::design), dataset.n,
                              method.groupings.classic.groups};
  circumstances.isTimed = dataset.followUp.has_value();
  circumstances.isCorrelated = dataset.roles.correlation.has_value();
  circumstances.looksExternal = looksExternal(model, method.sample);
  if (!model.whole || isSaturated(model) ||
      !method.facts.meets(Need::independent | Need::binary | Need::predictors))
    return circumstances;
  const auto groups =
      static_cast<double>(formGroups(model.whole->data, method.adjustedGrouping).list.size());
  const Result<Test>& adjusted = tests["adjusted"];
  circumstances.fit = {static_cast<double>(designOf(model)->rank()),
                       static_cast<double>(patternsOf(model).count),
                       patternTestsOf(model).ampleShare == 1,
                       adjusted && groups > 2 ? adjusted->figures["nullMean"] / (groups - 2) : 1};
  return circumstances;
}

}  // namespace

std::vector<Note> judge(ModelReport& report, const Model* model, const std::vector<Note>& onRows,
                        const Options& options, const std::function<Finding()>& findingIfExternal) {
  const Circumstances circumstances =
      model != nullptr ? circumstancesOf(*model, report.tests, options)
                       : Circumstances{.n = options.n.value_or(0), .groups = options.groups};
  addCautions(report, circumstances);
  for (SubsetReport& subgroup : report.subgroups)
    addCautions(subgroup, {.n = subgroup.totals.trials,
                           .descriptive = subgroup.descriptive,
                           .isCorrelated = circumstances.isCorrelated});
  if (model == nullptr || report.table)
    report.advice = adviceOf(report, circumstances, options.alpha);
  for (SearchFinding& finding :
       report.search ? std::span(report.search->findings) : std::span<SearchFinding>()) {
    finding.isHint = finding.p >= options.alpha / 5;
    finding.claims = claimsOf(finding, report, options.alpha);
  }
  std::vector<Note> notes;
  if (model != nullptr) {
    notes = modelNotes(*model, report, circumstances, options);
    append(notes, overfittingNotes(*model, report));
    append(notes, studyNotes(*model, report));
  }
  std::vector<Note> all = notes;
  append(all, onRows);
  report.verdict = verdictOf(report, all, model != nullptr ? model->dataset.get() : nullptr,
                             circumstances.n, options.alpha, findingIfExternal);
  return notes;
}

}  // namespace lackfit
