#include "report/analyze.hpp"

#include "checks/model_checks.hpp"
#include "checks/sample_size.hpp"
#include "judge/judge.hpp"
#include "judge/steps.hpp"
#include "report/steps.hpp"

namespace lackfit {
namespace {

DesignSummary summaryOf(const Sampling& sampling, const Dataset& dataset) {
  double totalWeight = 0;
  for (std::size_t row = 0; row < dataset.rows; ++row)
    totalWeight += trialsOf(dataset, row) * (dataset.weights ? (*dataset.weights)[row] : 1);
  return {sampling.strata(), sampling.clusters(), totalWeight, sampling.effectiveClusters(),
          sampling.df()};
}

std::vector<ScoreRow> scoreRowsOf(const ModelSet& set, double alpha) {
  const Factor& scores = *set.dataset->origins[0].scores;
  const std::vector<Rows> members = set.sampling ? rowsByLevel(scores) : std::vector<Rows>();
  std::vector<ScoreRow> rows;
  if (const Cohort* cohort = set.models[0].whole->cohort.get()) {
    const auto scoreOf = [&](const Followed& one) { return scores.codes[one.row]; };
    const std::vector<Rows> places = placesBy(*cohort, scores.levels.size(), scoreOf);
    for (std::size_t k = 0; k < places.size(); ++k) {
      if (const HorizonRisk risk = riskOf(*cohort, places[k]); risk.isKnown)
        rows.push_back({{scores.levels[k], risk.rows, risk.events},
                        {risk.value, risk.size, intervalOf(risk, alpha)}});
    }
    return rows;
  }
  for (const LevelTotals& own : totalsByLevel(scores, *set.dataset)) {
    rows.push_back({own, set.sampling ? rateOf(set.sampling->slice(members[rows.size()]), alpha)
                                      : Rate{own.events / own.n, own.n,
                                             clopperPearson(own.events, own.n, alpha)}});
  }
  return rows;
}

std::vector<Comparison> comparisonsOf(const ModelSet& set, const Options& options) {
  std::vector<Comparison> comparisons;
  for (std::size_t later = 1; later < set.models.size(); ++later) {
    std::vector<Comparison> each;
    for (const ModelSet* copy : copiesOf(set))
      each.push_back(compare(copy->models[0], copy->models[later], options));
    comparisons.push_back(each.size() == 1 ? each[0] : overCopies(each, set, options.alpha));
  }
  return comparisons;
}

// The model with this number, checked on every copy; and the copy that its tables come from.
std::pair<ModelReport, std::size_t> checkOf(const ModelSet& set, std::size_t model,
                                            const std::vector<JobTotals>& totals,
                                            const Options& options) {
  std::vector<ModelReport> each;
  for (const ModelSet* copy : copiesOf(set))
    each.push_back(
        check(copy->models[model], totals[each.size() * set.models.size() + model], options));
  std::size_t typical = 0;
  ModelReport report =
      each.size() == 1 ? std::move(each[0]) : overCopies(each, set, model, options.alpha, typical);
  if (report.sample == SampleKind::external)
    report.needed = rowsNeeded(report.measures, set.dataset->n, options.alpha);
  return {std::move(report), typical};
}

// Taken as external, the same rows get other tests and a sharper search.
Finding findingIfExternal(const ModelSet& set, std::size_t model,
                          const std::vector<JobTotals>& totals, Options options) {
  options.sample = SampleKind::external;
  auto [report, typical] = checkOf(set, model, totals, options);
  judge(report, &copiesOf(set)[typical]->models[model], {}, options);
  return report.verdict.finding;
}

Note typicalCopyNote(const Model& model, const std::string& copy) {
  if (!model.whole)
    return noteOf(
        Bearing::caveat, "failed-copy",
        "The model could not be fitted in imputed copy " + copy + ", so nothing was pooled.");
  return {"typical-copy",
          "The groups, residuals and other figures of single rows are those of imputed copy " +
              copy + ", whose grouped test has the median p-value."};
}

}  // namespace

Report analyze(const ModelSet& set, const Options& options,
               std::map<std::string, std::vector<Batch>> done) {
  const Dataset& dataset = *set.dataset;
  Report report{.dataset = set.dataset,
                .n = dataset.n,
                .groups = groupsFor(options, dataset),
                .setAside = set.setAside,
                .imputations = set.laterCopies.empty() ? 0 : set.laterCopies.size() + 1,
                .notes = notesOnCopies(set)};
  if (options.search == Switch::off)
    std::erase_if(report.notes, [](const Note& note) { return note.code == "other-columns"; });
  if (set.sampling) report.design = summaryOf(*set.sampling, dataset);
  if (originOf(dataset, 0).kind == Origin::Kind::bareScore)
    report.scores = scoreRowsOf(set, options.alpha);
  const std::vector<JobTotals> totals = totalsOf(set, options, std::move(done));
  const std::vector<Note> onRows = report.notes;
  for (std::size_t k = 0; k < set.models.size(); ++k) {
    auto [pooled, typical] = checkOf(set, k, totals, options);
    const ModelSet& copy = *copiesOf(set)[typical];
    const Model& model = copy.models[k];
    const JobTotals& own = totals[typical * set.models.size() + k];
    ModelReport& checked = report.models.emplace_back(std::move(pooled));
    std::vector<Note> notes =
        model.dataset == copy.dataset ? std::vector<Note>() : model.dataset->notes;
    std::erase_if(notes, [](const Note& note) { return note.code == "rows-dropped"; });
    std::vector<Note> bearing = onRows;
    if (report.imputations > 0)
      bearing.push_back(notes.emplace_back(typicalCopyNote(model, copy.copy)));
    append(notes, judge(checked, &model, bearing, options,
                        [&] { return findingIfExternal(set, k, totals, options); }));
    append(notes, bootstrapNote(model, own, options));
    for (Note& note : notes)
      if (set.models.size() > 1) note.model = model.name;
    append(report.notes, notes);
  }
  append(report.notes, sizeNotes(report, options));
  const Facts facts = factsOf(options, &dataset.roles).with(Need::dates, dataset.hasDates);
  append(report.notes, unusedOptionNotes(options, facts));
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
