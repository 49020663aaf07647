#include "base/wording.hpp"
#include "report/analyze.hpp"
#include "simulation/designs.hpp"

namespace lackfit {
namespace {

double holds(const Interval& interval, double truth) {
  return interval.lower <= truth && truth <= interval.upper ? 1 : 0;
}

void coverMeasures(const Report& report, bool rare, Run& run) {
  static const std::array<PopulationMeasures, 2> populations{populationMeasures(false),
                                                             populationMeasures(true)};
  const PopulationMeasures& population = populations[rare ? 1 : 0];
  const auto cover = [&](const std::string& key, const Result<Estimate>& measure, double truth) {
    if (measure && measure->interval) run.coverage[key] = holds(*measure->interval, truth);
  };
  const Measures& measures = report.models[0].measures;
  cover("intercept", measures["intercept"], 0);
  cover("slope", measures["slope"], 1);
  cover("slopeIntercept", measures["slopeIntercept"], 0);
  cover("oeRatio", measures["oeRatio"], 1);
  cover("auc", measures["auc"], population.auc);
  cover("brier", measures["brier"], population.brier);
  cover("logLoss", measures["logLoss"], population.logLoss);
  if (const Result<Difference>& auc = report.comparisons[0].differences["auc"])
    cover("aucDifference", auc->difference, population.rivalAuc - population.auc);
}

void coverPlot(const ModelReport& model, Run& run) {
  if (model.curves && model.curves->calibration) {
    const std::vector<CurvePoint>& points = model.curves->calibration->points;
    for (const CurvePoint& point : points) {
      if (point.band) {
        run.coverage["curve"] +=
            holds(*point.band, point.predicted) / static_cast<double>(points.size());
      }
    }
  }
  for (std::size_t k = 0; model.table && k < model.table->rows.size(); ++k) {
    const Totals& totals = model.table->groups.list[k].totals;
    run.coverage["group"] += holds(model.table->rows[k].interval, totals.expected / totals.trials) /
                             static_cast<double>(model.table->rows.size());
  }
}

// Events fall evenly before the horizon of 1, and follow-up ends evenly within twice that.
Dataset censored(Dataset dataset, Random& random) {
  FollowUp followUp;
  std::vector<double> events = *dataset.events;
  followUp.times = shared(drawColumn(dataset.rows, [&](std::size_t row) {
    const double time = events[row] > 0 ? random.uniform() : 1;
    const double end = row == 0 ? 1 : 2 * random.uniform();
    if (end < time) events[row] = 0;
    followUp.statuses.push_back(events[row] > 0 ? Status::event : Status::none);
    return std::min(time, end);
  }));
  Dataset timed = binaryDataset(std::move(events), nullptr, {});
  timed.predictions = std::move(dataset.predictions);
  timed.followUp = std::move(followUp);
  timed.roles.time = "time";
  timed.roles.horizon = 1;
  return timed;
}

}  // namespace

std::string describeTrueModel(TrueModel kind, const SimulationOptions& options) {
  constexpr std::array<std::string_view, 10> kinds{
      "A true logistic model is fitted to",
      "True probabilities are validated on",
      "A true logistic model is fitted to 10 patterns in",
      "A true nominal model of three levels is fitted to",
      "A true cumulative-logit model of three levels is fitted to",
      "A true adjacent-category model of three levels is fitted to",
      "A true logistic model is fitted to a survey of 50 clusters and",
      "True probabilities are validated on five visits of each person, in",
      "True probabilities are validated on about as many controls as cases, weighted, in",
      "True risks by a horizon are validated, with follow-up ending early for about half, in"};
  return std::string(kinds.at(static_cast<std::size_t>(kind))) + " " + counted(options.n, "row") +
         ", with a " + (options.rare ? "rare" : "common") + " outcome.";
}

Run runTrueModel(TrueModel kind, const SimulationOptions& options, Random& random) {
  const bool isCensored = kind == TrueModel::censored;
  Dataset drawn =
      drawTrueModel(isCensored ? TrueModel::external : kind, options.n, options.rare, random);
  const ModelSet set = modelSetOf(
      isCensored ? censored(std::move(drawn), random) : std::move(drawn), options.analysis);
  Options analysis = options.analysis;
  analysis.seed = random.seed();
  const bool isExternal = !set.dataset->predictions.empty();
  if (isExternal) analysis.sample = SampleKind::external;
  const Report report = analyze(set, analysis);
  const ModelReport& model = report.models[0];
  Run run = runOf(model, *set.dataset, analysis.alpha);
  if (model.tests["largeSample"])
    run.coverage["epsilon"] = holds(*model.tests["largeSample"]->interval, 0);
  if (isExternal) coverMeasures(report, options.rare, run);
  if (isExternal || kind == TrueModel::survey) coverPlot(model, run);
  for (std::size_t k = 0; model.fit && k < model.fit->coefficients.size(); ++k) {
    const Coefficient& coefficient = model.fit->coefficients[k];
    if (coefficient.term == "x")
      run.coverage.emplace("coefficient", holds(coefficient.interval, trueSlope));
  }
  return run;
}

}  // namespace lackfit
