#include "checks/test_table.hpp"
#include "numeric/logistic.hpp"
#include "simulation/designs.hpp"

namespace lackfit {

std::vector<double> drawColumn(std::size_t rows,
                               const std::function<double(std::size_t)>& valueAt) {
  std::vector<double> values(rows);
  for (std::size_t row = 0; row < rows; ++row) values[row] = valueAt(row);
  return values;
}

std::vector<double> drawNormals(std::size_t rows, Random& random) {
  return drawColumn(rows, [&](std::size_t) { return random.normal(); });
}

Dataset binaryDataset(std::vector<double> events, Numbers trials,
                      std::vector<Variable> predictors) {
  const double n = trials ? std::accumulate(trials->begin(), trials->end(), 0.0)
                          : static_cast<double>(events.size());
  const double total = std::accumulate(events.begin(), events.end(), 0.0);
  Dataset dataset{
      .rows = events.size(), .n = n, .levelTotals = {n - total, total}, .levels = {"0", "1"}};
  dataset.trials = std::move(trials);
  dataset.events = shared(std::move(events));
  dataset.predictors = std::move(predictors);
  dataset.lineOf = [](std::size_t row) { return row + 1; };
  return dataset;
}

Dataset drawBinaryDataset(const std::vector<double>& logits, std::vector<Variable> predictors,
                          Random& random) {
  std::vector<double> events(logits.size());
  forEachTile(logits.size(), [&](RowRange range) {
    Strip p;
    loadStrip(logits, range, p);
    logistic(p, p);
    for (std::size_t i = 0; i < range.count; ++i)
      events[range.first + i] = static_cast<int>(random.uniform() < p[i]);
  });
  return binaryDataset(std::move(events), nullptr, std::move(predictors));
}

ModelSet modelSetOf(Dataset dataset, const Options& options) {
  dataset.roles.family = dataset.family;
  if (dataset.weights) dataset.roles.weight = "weight";
  if (dataset.clusters) dataset.roles.cluster = "cluster";
  const FormulaColumns columns{[](const std::string& name) { return name; },
                               eachOf(dataset.predictors, &Variable::name)};
  std::vector<Formula> formulas;
  if (dataset.predictions.empty()) formulas.push_back(parseFormula("y ~ .", columns));
  return modelSetOf({shared(std::move(dataset))}, formulas, options);
}

Tests quickTests(const ModelSet& set, const Options& options,
                 const std::vector<std::string_view>& keys) {
  const Model& model = set.models[0];
  if (!model.whole) return {};
  const Method method = methodOf(model, options);
  const Groups groups = formGroups(model.whole->data, method.groupings.classic);
  const JobTotals totals = totalsOf(set, options)[0];
  return testsOf({.options = options,
                  .method = method,
                  .n = set.dataset->n,
                  .rows = &*model.whole,
                  .groups = &groups,
                  .model = &model,
                  .totals = &totals},
                 keys);
}

Run runOf(const Tests& tests, const Dataset& dataset, double alpha) {
  Run run{dataset.levelTotals.back() / dataset.n};
  for (const auto& [key, test] : tests) {
    if (test && test->rejectionProbability) {
      run.tests[key] = {.rejection = *test->rejectionProbability,
                        .cautioned = !test->caution.empty()};
    } else if (test && test->p) {
      // Only a χ² has its df kept, for the histogram's reference.
      run.tests[key] = {
          std::isfinite(test->statistic) ? std::optional(test->statistic) : std::nullopt,
          test->figures["df2"] == 0 ? test->df : std::nullopt, test->p < alpha ? 1.0 : 0.0,
          !test->caution.empty()};
    }
  }
  return run;
}

Run runOf(const ModelReport& model, const Dataset& dataset, double alpha) {
  Run run = runOf(model.tests, dataset, alpha);
  for (std::size_t k = 0; k < findingNames.size(); ++k) {
    run.verdict[std::string(findingNames[k])] =
        model.verdict.finding == static_cast<Finding>(k) ? 1 : 0;
  }
  return run;
}

}  // namespace lackfit
