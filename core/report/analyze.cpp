#include "report/analyze.hpp"

#include <numeric>

#include "report/advice.hpp"
#include "report/assess.hpp"
#include "report/cautions.hpp"
#include "report/comparison.hpp"
#include "report/notes.hpp"
#include "report/test_list.hpp"
#include "report/unused_options.hpp"
#include "report/verdict.hpp"

namespace lackfit {
namespace {

SurveySummary summaryOf(const Survey& survey, const Dataset& dataset) {
  double totalWeight = 0;
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    totalWeight += trialsOf(dataset, row) * (dataset.weights ? (*dataset.weights)[row] : 1);
  }
  return {survey.strata(), survey.clusters(), totalWeight};
}

std::vector<Comparison> comparisonsOf(const ModelSet& set, double alpha) {
  std::vector<Comparison> comparisons;
  for (std::size_t later = 1; later < set.models.size(); ++later) {
    comparisons.push_back(compare(set.models[0], set.models[later], alpha));
  }
  return comparisons;
}

void append(std::vector<Note>& notes, const std::vector<Note>& more) {
  notes.insert(notes.end(), more.begin(), more.end());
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
  if (set.survey) report.survey = summaryOf(*set.survey, dataset);
  const std::vector<JobTotals> totals = totalsOf(set, options, std::move(done));
  const std::vector<Note> onRows = report.notes;
  for (const Model& model : set.models) {
    Assessment assessment = assess(model, set.survey ? &*set.survey : nullptr,
                                   totals[report.models.size()], onRows, options);
    std::vector<Note> notes =
        model.dataset == set.dataset ? std::vector<Note>() : model.dataset->notes;
    std::erase_if(notes, [](const Note& note) { return note.code == "rows-dropped"; });
    append(notes, assessment.notes);
    for (Note& note : notes) {
      if (set.models.size() > 1) note.model = model.name;
    }
    append(report.notes, notes);
    report.models.push_back(std::move(assessment.report));
  }
  append(report.notes, sizeNotes(report, options));
  append(report.notes, unusedOptionNotes(options, &dataset));
  report.comparisons =
      set.comparisonsAtAlpha.get(options.alpha, [&] { return comparisonsOf(set, options.alpha); });
  return report;
}

Report analyzePublished(const Options& options) {
  Report report{.n = options.n.value_or(0), .groups = options.groups};
  const Circumstances circumstances{.sample = options.sample.value_or(SampleKind::development),
                                    .n = report.n,
                                    .groups = options.groups};
  const Method method{.sample = circumstances.sample,
                      .df = {circumstances.sample, options.df, options.dfReduce}};
  ModelReport& model = report.models.emplace_back(
      ModelReport{{testsOf({options, method, Family::binary, report.n}),
                   noMeasures(inapplicable("It needs the rows, not only a published statistic."))},
                  "Published statistic",
                  ModelKind::statistic,
                  circumstances.sample});
  if (model.tests.largeSample) model.largeSamplePlots = plotsOf(*model.tests.largeSample, report.n);
  addCautions(model, circumstances);
  model.advice = adviceOf(model, circumstances, options.alpha);
  model.search = inapplicable("It needs the rows, not only a published statistic.");
  model.verdict = verdictOf(model, {}, nullptr, report.n, options.alpha);
  report.notes = sizeNotes(report, options);
  append(report.notes, unusedOptionNotes(options, nullptr));
  return report;
}

}  // namespace lackfit
