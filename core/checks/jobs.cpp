#include "checks/jobs.hpp"

#include "base/progress.hpp"
#include "base/wording.hpp"
#include "checks/model_checks.hpp"
#include "resample/lai_liu.hpp"

namespace lackfit {
namespace {

std::optional<Note> whyNoBootstrap(const Model& model, const Options& options) {
  if (hasDesign(*model.dataset)) {
    return Note{
        "no-bootstrap",
        "There are no bootstrap p-values: they draw independent rows, which these are not."};
  }
  if (model.maximum || options.sample == SampleKind::external) return std::nullopt;
  return Note{"no-bootstrap",
              "There are no bootstrap p-values: a model fitted on these rows must be refitted in "
              "each run, and only its predictions were given. Fit it here with a formula, or say "
              "that the rows are external.",
              {{"Treat the rows as external", {{"sample", "external"}}}}};
}

struct Job {
  const char* name;
  std::size_t Options::*runs;
  // Its tallies are whole numbers, whose sum is the same in any order, so a batch can add them up.
  bool counts;
  bool (*appliesTo)(const Model&, const Options&);
  Tally (*run)(const Model&, const Options&, Random&);
};

constexpr std::array jobs{
    Job{"bootstrap", &Options::bootstrap, true,
        [](const Model& model, const Options& options) {
          return !isSaturated(model) && model.origin.kind != Origin::Kind::bareScore &&
                 !whyNoBootstrap(model, options);
        },
        [](const Model& model, const Options& options, Random& random) {
          const Groupings groupings = methodOf(model, options).groupings;
          return model.cache
              .get(groupings, [&] { return Bootstrap(model.whole->data, model.spec, groupings); })
              .run(random);
        }},
    Job{"subsamples", &Options::subsamples, true,
        [](const Model& model, const Options& options) {
          return !isSaturated(model) && !hasDesign(*model.dataset) &&
                 !whyNoSubsamples(model.whole->data, methodOf(model, options).groupings.classic);
        },
        [](const Model& model, const Options& options, Random& random) {
          const Method method = methodOf(model, options);
          const GroupingRequest& request = method.groupings.classic;
          const Cells& cells = model.cache.get(
              request, [&] { return cellsOf(model.whole->data, model.spec, request); });
          return testSubsample(cells, request, method.df, options.alpha, random);
        }},
    Job{"validate", &Options::validate, false,
        [](const Model& model, const Options&) { return !whyNoValidation(model); },
        [](const Model& model, const Options&, Random& random) {
          return validationOf(model).run(random);
        }},
};

}  // namespace

Batch runBatch(const ModelSet& set, const Options& options, const std::string& name,
               std::size_t first, std::size_t count) {
  const auto job =
      std::find_if(jobs.begin(), jobs.end(), [&](const Job& one) { return one.name == name; });
  if (job == jobs.end()) throw std::logic_error("no such job");
  const Stage stage("resampling");
  const std::vector<const Model*> models = modelsOf(set);
  Batch batch(models.size());
  for (std::size_t k = 0; k < batch.size(); ++k) {
    const Model& model = *models[k];
    if (!model.whole || !job->appliesTo(model, options)) continue;
    for (std::size_t run = 0; run < count; ++run) {
      reportProgress(static_cast<double>(k * count + run) /
                     static_cast<double>(batch.size() * count));
      const Stage silent("fitting");
      Random random(options.seed, first + run);
      if (batch[k].empty() || !job->counts) batch[k].emplace_back();
      add(job->run(model, options, random), batch[k].back());
    }
  }
  return batch;
}

std::vector<JobTotals> totalsOf(const ModelSet& set, const Options& options,
                                std::map<std::string, std::vector<Batch>> done) {
  std::vector<JobTotals> totals(modelsOf(set).size());
  for (const Job& job : jobs) {
    if (options.*job.runs == 0) continue;
    std::vector<Batch>& batches = done[job.name];
    if (batches.empty()) batches.push_back(runBatch(set, options, job.name, 0, options.*job.runs));
    for (const Batch& batch : batches) {
      for (std::size_t k = 0; k < totals.size(); ++k)
        for (const Tally& tally : batch.at(k)) add(tally, totals[k][job.name]);
    }
  }
  return totals;
}

std::optional<Note> bootstrapNote(const Model& model, const JobTotals& totals,
                                  const Options& options) {
  if (options.bootstrap == 0 || model.origin.kind == Origin::Kind::bareScore || !model.whole ||
      isSaturated(model))
    return std::nullopt;
  if (!totals.contains("bootstrap")) return whyNoBootstrap(model, options);
  const auto runs = static_cast<double>(options.bootstrap);
  const double failed = runs - runsWith(totals.at("bootstrap"), classicStatistic);
  if (failed <= 0) return std::nullopt;
  return Note{"bootstrap-failures",
              "The model could not be refitted in " + wholeNumber(failed) + " of the " +
                  counted(runs, "bootstrap run") +
                  ", as happens with separation. The p-values rest on the others."};
}

}  // namespace lackfit
