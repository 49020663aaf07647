#include "report/analyze.hpp"

#include <numeric>

#include "checks/comparison.hpp"
#include "checks/results.hpp"
#include "checks/test_table.hpp"
#include "judge/advice.hpp"
#include "judge/cautions.hpp"
#include "judge/judge.hpp"
#include "judge/notes.hpp"
#include "judge/verdict.hpp"
#include "options/unused_options.hpp"
#include "report/assess.hpp"

namespace lackfit {
namespace {

SurveySummary summaryOf(const Sampling& sampling, const Dataset& dataset) {
  double totalWeight = 0;
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    totalWeight += trialsOf(dataset, row) * (dataset.weights ? (*dataset.weights)[row] : 1);
  }
  return {sampling.strata(), sampling.clusters(), totalWeight};
}

std::vector<Comparison> comparisonsOf(const ModelSet& set, const Options& options) {
  std::vector<Comparison> comparisons;
  for (std::size_t later = 1; later < set.models.size(); ++later) {
    comparisons.push_back(compare(set.models[0], set.models[later], options));
  }
  return comparisons;
}

// Taken as external, the same rows get other tests and a sharper search.
Finding findingIfExternal(const Model& model, const JobTotals& totals, Options options) {
  options.sample = SampleKind::external;
  ModelReport report = check(model, totals, options);
  judge(report, &model, {}, options);
  return report.verdict.finding;
}

}  // namespace

Report analyze(const ModelSet& set, const Options& options,
               std::map<std::string, std::vector<Batch>> done) {
  const Dataset& dataset = *set.dataset;
  Report report{.dataset = set.dataset,
                .n = dataset.n,
                .groups = groupsFor(options, dataset),
                .setAside = set.setAside,
                .notes = dataset.notes};
  if (set.separation) report.notes.push_back(*set.separation);
  if (set.sampling) report.survey = summaryOf(*set.sampling, dataset);
  const std::vector<JobTotals> totals = totalsOf(set, options, std::move(done));
  const std::vector<Note> onRows = report.notes;
  for (const Model& model : set.models) {
    const JobTotals& own = totals[report.models.size()];
    ModelReport& checked = report.models.emplace_back(check(model, own, options));
    std::vector<Note> notes =
        model.dataset == set.dataset ? std::vector<Note>() : model.dataset->notes;
    std::erase_if(notes, [](const Note& note) { return note.code == "rows-dropped"; });
    append(notes, judge(checked, &model, onRows, options,
                        [&] { return findingIfExternal(model, own, options); }));
    if (std::optional<Note> note = bootstrapNote(model, own, options))
      notes.push_back(std::move(*note));
    for (Note& note : notes) {
      if (set.models.size() > 1) note.model = model.name;
    }
    append(report.notes, notes);
  }
  append(report.notes, sizeNotes(report, options));
  append(report.notes, unusedOptionNotes(options, factsOf(options, &dataset.roles)));
  report.comparisons = set.cache.get(options.alpha, [&] { return comparisonsOf(set, options); });
  return report;
}

Report analyzePublished(const Options& options) {
  Report report{.n = options.n.value_or(0), .groups = options.groups};
  const SampleKind sample = options.sample.value_or(SampleKind::development);
  const Method method{.sample = sample,
                      .df = {sample, options.df, options.dfReduce},
                      .facts = factsOf(options, nullptr)
                                   .with(Need::binary, true)
                                   .with(Need::ordered | Need::cumulative, false)};
  ModelReport& model = report.models.emplace_back(ModelReport{
      resultsOf({options, method, report.n}), "Published statistic", ModelKind::statistic, sample});
  if (const Result<Test>& test = model.tests["largeSample"])
    model.largeSamplePlots = plotsOf(*test, report.n);
  model.search = reasonFor(Need::rows);
  judge(model, nullptr, {}, options);
  report.notes = sizeNotes(report, options);
  append(report.notes, unusedOptionNotes(options, method.facts));
  return report;
}

}  // namespace lackfit
