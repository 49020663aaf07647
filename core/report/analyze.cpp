#include "report/analyze.hpp"

#include <numeric>

#include "report/advice.hpp"
#include "report/assess.hpp"
#include "report/cautions.hpp"
#include "report/comparison.hpp"
#include "report/notes.hpp"
#include "report/resampling.hpp"

namespace lackfit {
namespace {

SurveySummary summaryOf(const Survey& survey, const Sample& sample) {
  double totalWeight = 0;
  for (std::size_t row = 0; row < sample.rows; ++row) {
    totalWeight += trialsOf(sample, row) * (sample.weights ? (*sample.weights)[row] : 1);
  }
  return {survey.strata(), survey.clusters(), totalWeight};
}

std::vector<Comparison> comparisonsOf(const Study& study, double alpha) {
  std::vector<Comparison> comparisons;
  for (std::size_t later = 1; later < study.candidates.size(); ++later) {
    comparisons.push_back(compare(study.candidates[0], study.candidates[later], alpha));
  }
  return comparisons;
}

void append(std::vector<Note>& notes, const std::vector<Note>& more) {
  notes.insert(notes.end(), more.begin(), more.end());
}

}  // namespace

Report analyze(const Study& study, const Options& options,
               std::optional<std::vector<BootstrapTally>> tallies) {
  const Sample& sample = *study.sample;
  Report report{.sample = study.sample,
                .n = sample.n,
                .groups = groupsFor(options, sample),
                .setAside = study.setAside,
                .notes = sample.notes};
  if (study.separation) report.notes.push_back(*study.separation);
  if (study.survey) report.survey = summaryOf(*study.survey, sample);
  if (options.bootstrap > 0 && !tallies) {
    tallies = bootstrapRuns(study, options, 0, options.bootstrap);
  }
  for (const Candidate& candidate : study.candidates) {
    auto [model, situation] = assess(candidate, study.survey, options);
    std::vector<Note> notes =
        candidate.sample == study.sample ? std::vector<Note>() : candidate.sample->notes;
    std::erase_if(notes, [](const Note& note) { return note.code == "rows-dropped"; });
    append(notes, modelNotes(candidate, model, situation, options));
    if (options.bootstrap > 0 && tallies) {
      append(notes,
             addBootstrap(model.tests, candidate, tallies->at(report.models.size()), options));
    }
    for (Note& note : notes) {
      if (study.candidates.size() > 1) note.model = candidate.name;
    }
    append(report.notes, notes);
    report.models.push_back(std::move(model));
  }
  append(report.notes, sizeNotes(report, options));
  report.comparisons = study.comparisonsAtAlpha.get(
      options.alpha, [&] { return comparisonsOf(study, options.alpha); });
  return report;
}

Report analyzePublished(const Options& options) {
  Report report{.n = options.n.value_or(0), .groups = options.groups};
  const Situation situation{.sample = options.sample.value_or(SampleKind::development),
                            .n = report.n,
                            .groups = options.groups};
  ModelReport& model = report.models.emplace_back(
      ModelReport{{inapplicableTests(ModelKind::statistic, Family::binary),
                   noMeasures(inapplicable("It needs the rows, not only a published statistic."))},
                  "Published statistic",
                  ModelKind::statistic,
                  situation.sample});
  const Result<double> df = degreesOfFreedom(options.groups, Family::binary, 2,
                                             {situation.sample, options.df, options.dfReduce});
  const Result<Test> classic =
      df ? Result<Test>(chiSquaredTest(options.statistic.value_or(0), *df)) : df.why();
  setClassicTests(model.tests, classic, report.n, options.tolerance, options.alpha);
  if (leavesSampleOpen(options)) {
    addExternalReading(model.tests,
                       degreesOfFreedom(options.groups, Family::binary, 2, {SampleKind::external}),
                       report.n, options.tolerance);
  }
  if (model.tests.largeSample) model.largeSamplePlots = plotsOf(*model.tests.largeSample, report.n);
  addCautions(model, situation);
  model.advice = adviceOf(model, situation, options.alpha);
  report.notes = sizeNotes(report, options);
  return report;
}

}  // namespace lackfit
