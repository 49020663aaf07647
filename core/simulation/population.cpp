#include "simulation/designs.hpp"

#include <numbers>

#include "numeric/logistic.hpp"

namespace lackfit {
namespace {

double trueLogit(double x, double z, bool rare) {
  return (rare ? -3.65 : -1.27) + trueSlope * x + z / 2;
}

struct Covariates {
  Numbers x;
  Numbers z;
  std::vector<double> logits;
};

Covariates covariatesOf(std::vector<double> x, std::vector<double> z, bool rare) {
  std::vector<double> logits =
      drawColumn(x.size(), [&](std::size_t row) { return trueLogit(x[row], z[row], rare); });
  return {shared(std::move(x)), shared(std::move(z)), std::move(logits)};
}

std::vector<Variable> predictorsOf(const Covariates& covariates) {
  return {{"x", covariates.x}, {"z", covariates.z}};
}

// Five values of x for each z, with equal trials.
Dataset drawGrouped(std::size_t n, bool rare, Random& random) {
  constexpr std::size_t patterns = 10;
  const auto xAt = [](std::size_t row) {
    return (static_cast<double>(row % 5) - 2) / std::numbers::sqrt2;
  };
  const Covariates covariates =
      covariatesOf(drawColumn(patterns, xAt),
                   drawColumn(patterns, [](std::size_t row) { return row < 5 ? 0 : 1; }), rare);
  const Numbers trials = shared(drawColumn(patterns, [&](std::size_t row) {
    const std::size_t share = (n + row) / patterns;
    return static_cast<double>(share);
  }));
  const auto drawEvents = [&](std::size_t row) {
    return random.binomial((*trials)[row], logistic(covariates.logits[row]));
  };
  return binaryDataset(drawColumn(patterns, drawEvents), trials, predictorsOf(covariates));
}

// Three levels, of which the last is about as common as the binary event.
Dataset drawLevels(Family family, const Covariates& covariates, bool rare, Random& random) {
  Dataset dataset = binaryDataset(std::vector<double>(covariates.logits.size()), nullptr,
                                  predictorsOf(covariates));
  dataset.family = family;
  dataset.levels = {"1", "2", "3"};
  dataset.levelTotals.assign(3, 0);
  for (std::size_t row = 0; row < dataset.rows; ++row) {
    const double top = covariates.logits[row];
    const double middle = top + (rare ? 3.4 : 1.5);
    std::array<double, 3> weights{1 - logistic(middle), logistic(middle) - logistic(top),
                                  logistic(top)};
    if (family == Family::adjacent) weights = {std::exp(-middle), 1, std::exp(top + 0.5)};
    if (family == Family::nominal) {
      weights = {1, std::exp(trueSlope * (*covariates.x)[row]),
                 std::exp(top + 0.7 - (*covariates.x)[row] / 2)};
    }
    const double draw = random.uniform() * (weights[0] + weights[1] + weights[2]);
    dataset.outcomes.push_back(draw < weights[0] ? 0 : (draw < weights[0] + weights[1] ? 1 : 2));
    ++dataset.levelTotals[dataset.outcomes.back()];
  }
  return dataset;
}

std::shared_ptr<const Factor> cycleOf(std::size_t levels, std::size_t rows) {
  Factor factor{std::vector<std::string>(levels), {}};
  for (std::size_t row = 0; row < rows; ++row)
    factor.codes.push_back(static_cast<std::uint32_t>(row % levels));
  return shared(std::move(factor));
}

// A cluster's outcomes share a latent normal, which ties them together and leaves each one's
// probability as it is.
Dataset drawClusters(const Covariates& covariates, std::size_t clusters, double correlation,
                     Random& random) {
  const std::size_t n = covariates.logits.size();
  const std::vector<double> effects = drawNormals(clusters, random);
  const auto drawOutcome = [&](std::size_t row) {
    const double latent = std::sqrt(correlation) * effects[row % clusters] +
                          std::sqrt(1 - correlation) * random.normal();
    return std::erfc(latent / std::numbers::sqrt2) / 2 < logistic(covariates.logits[row]) ? 1 : 0;
  };
  Dataset dataset = binaryDataset(drawColumn(n, drawOutcome), nullptr, predictorsOf(covariates));
  dataset.clusters = cycleOf(clusters, n);
  return dataset;
}

// Ten strata of five clusters, with weights from 1 to 4.
Dataset drawSurvey(const Covariates& covariates, Random& random) {
  Dataset dataset = drawClusters(covariates, 50, 0.05, random);
  dataset.weights =
      shared(drawColumn(dataset.rows, [&](std::size_t) { return 1 + 3 * random.uniform(); }));
  dataset.strata = cycleOf(10, dataset.rows);
  return dataset;
}

// A person keeps z, and most of x, from visit to visit.
Dataset drawVisits(std::size_t n, bool rare, Random& random) {
  const std::size_t people = std::max<std::size_t>(2, n / 5);
  const std::vector<double> usual = drawNormals(people, random);
  const std::vector<double> kinds =
      drawColumn(people, [&](std::size_t) { return random.binomial(1, 0.5); });
  std::vector<double> x = drawColumn(
      n, [&](std::size_t row) { return 0.8 * usual[row % people] + 0.6 * random.normal(); });
  return drawClusters(
      covariatesOf(std::move(x),
                   drawColumn(n, [&](std::size_t row) { return kinds[row % people]; }), rare),
      people, 0.6, random);
}

// Every case is kept, and about as many controls, until there are enough rows.
Dataset drawCasesAndControls(std::size_t n, bool rare, Random& random) {
  const double share = rare ? 0.05 : 0.4;
  std::vector<double> x;
  std::vector<double> z;
  std::vector<double> events;
  while (events.size() < n) {
    const double ownX = random.normal();
    const double ownZ = random.binomial(1, 0.5);
    const double event = random.binomial(1, logistic(trueLogit(ownX, ownZ, rare)));
    if (event == 0 && random.uniform() >= share) continue;
    x.push_back(ownX);
    z.push_back(ownZ);
    events.push_back(event);
  }
  Dataset dataset = binaryDataset(events, nullptr, {{"x", shared(x)}, {"z", shared(z)}});
  dataset.weights =
      shared(drawColumn(n, [&](std::size_t row) { return events[row] > 0 ? 1 : 1 / share; }));
  return dataset;
}

// The true probabilities, and those of a rival that does not know z.
Dataset withPredictions(Dataset dataset, bool rare) {
  const std::vector<double>& x = *dataset.predictors[0].numbers;
  const std::vector<double>& z = *dataset.predictors[1].numbers;
  const auto own = [&](std::size_t row) { return logistic(trueLogit(x[row], z[row], rare)); };
  const auto rival = [&](std::size_t row) { return logistic(trueLogit(x[row], 0.5, rare)); };
  dataset.predictions = {{"true", shared(drawColumn(x.size(), own))},
                         {"rival", shared(drawColumn(x.size(), rival))}};
  return dataset;
}

}  // namespace

Dataset drawTrueModel(TrueModel kind, std::size_t n, bool rare, Random& random) {
  if (kind == TrueModel::grouped) return drawGrouped(n, rare, random);
  if (kind == TrueModel::clustered) return withPredictions(drawVisits(n, rare, random), rare);
  if (kind == TrueModel::caseControl)
    return withPredictions(drawCasesAndControls(n, rare, random), rare);
  std::vector<double> x = drawNormals(n, random);
  const Covariates covariates = covariatesOf(
      std::move(x), drawColumn(n, [&](std::size_t) { return random.binomial(1, 0.5); }), rare);
  if (kind == TrueModel::survey) return drawSurvey(covariates, random);
  if (kind == TrueModel::nominal) return drawLevels(Family::nominal, covariates, rare, random);
  if (kind == TrueModel::ordinal) return drawLevels(Family::ordinal, covariates, rare, random);
  if (kind == TrueModel::adjacent) return drawLevels(Family::adjacent, covariates, rare, random);
  Dataset dataset = drawBinaryDataset(covariates.logits, predictorsOf(covariates), random);
  return kind == TrueModel::external ? withPredictions(std::move(dataset), rare) : dataset;
}

PopulationMeasures populationMeasures(bool rare) {
  // The midpoint rule on a grid of x + z/2, for the true model, and of x, for its rival.
  constexpr int steps = 1600;
  constexpr double width = 16.0 / steps;
  const auto massAt = [](double x) {
    return width / 2 * std::exp(-x * x / 2) / std::sqrt(2 * std::numbers::pi);
  };
  PopulationMeasures measures;
  for (const bool rival : {false, true}) {
    double events = 0;
    double others = 0;
    double concordant = 0;
    for (int k = 0; k < steps; ++k) {
      double eventsHere = 0;
      double othersHere = 0;
      for (const double z : {0.0, 1.0}) {
        const double x = -8 + k * width - (rival ? 0 : z / 2);
        const double p = logistic(trueLogit(x, z, rare));
        eventsHere += massAt(x) * p;
        othersHere += massAt(x) * (1 - p);
        if (rival) continue;
        measures.brier += massAt(x) * p * (1 - p);
        measures.logLoss -= massAt(x) * (p * std::log(p) + (1 - p) * std::log1p(-p));
      }
      concordant += eventsHere * (others + othersHere / 2);
      events += eventsHere;
      others += othersHere;
    }
    (rival ? measures.rivalAuc : measures.auc) = concordant / (events * others);
  }
  return measures;
}

}  // namespace lackfit
