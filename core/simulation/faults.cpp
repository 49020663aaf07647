#include "base/wording.hpp"
#include "numeric/logistic.hpp"
#include "report/analyze.hpp"
#include "sample/bins.hpp"
#include "sample/timeline.hpp"
#include "simulation/designs.hpp"

namespace lackfit {
namespace {

// What the truth may depend on. `effect` is the model's logit less its intercept.
struct Row {
  // The standard normal behind c.
  double deviate = 0;
  double b = 0;
  double e = 0;
  double effect = 0;
  std::uint32_t ward = 0;
  // From 0 to 1, over three years.
  double when = 0;
};

struct FaultDesign {
  std::string_view name;
  std::string_view description;
  bool external = false;
  // What the truth adds to the model's logit.
  double (*extra)(const Row&);
  // The finding that names it.
  FaultKind kind = FaultKind::link;
  std::vector<std::string> columns{};
};

constexpr std::uint32_t wards = 4;

FaultDesign designOf(const std::string& fault, const SimulationOptions& options) {
  const std::vector<FaultDesign> designs{
      {"bend",
       "The model misses a bend in one of its six predictors",
       false,
       [](const Row& row) { return 0.25 * (row.deviate * row.deviate - 1); },
       FaultKind::bend,
       {"c"}},
      {"interaction",
       "The model misses an interaction of two of its six predictors",
       false,
       [](const Row& row) { return 0.8 * row.b * (row.e - 0.5); },
       FaultKind::interaction,
       {"b", "e"}},
      {"link", "The model's curve from six predictors to risk has the wrong shape", false,
       [](const Row& row) { return 0.3 * (row.effect * row.effect - 1); }, FaultKind::link},
      {"slope", "External predictions are too extreme (slope 0.7)", true,
       [](const Row& row) { return -0.3 * row.effect; }, FaultKind::recalibration},
      {"subgroup",
       "External predictions are right on average, but too low in one of four wards",
       true,
       [](const Row& row) { return row.ward == 0 ? 0.6 : -0.2; },
       FaultKind::level,
       {"ward"}},
      {"pocket",
       "External predictions are too low for one kind of person, and all six columns are searched",
       true,
       [](const Row& row) { return row.e > 0 && row.b > 0.7 ? 1.1 : -0.15; },
       FaultKind::pocket,
       {"b", "e"}},
      {"drift",
       "External predictions become too low in the last six months of three years",
       true,
       [](const Row& row) { return row.when > 5.0 / 6 ? 0.7 : 0; },
       FaultKind::drift,
       {"date"}},
  };
  const auto named = std::find_if(designs.begin(), designs.end(),
                                  [&](const FaultDesign& one) { return one.name == fault; });
  if (named != designs.end()) return *named;
  const bool external = options.analysis.sample == SampleKind::external;
  return {"none",
          external ? "External predictions are true, in four wards"
                   : "The model of six predictors is true",
          external, [](const Row&) { return 0.0; }};
}

// A lognormal value with mean 0 and variance 1.
double skewed(double deviate) {
  return (std::exp(deviate) - std::exp(0.5)) / std::sqrt(std::exp(2) - std::exp(1));
}

Variable factorOf(std::string name, std::vector<std::uint32_t> codes, std::uint32_t count) {
  Factor factor{{}, std::move(codes)};
  for (std::uint32_t level = 0; level < count; ++level)
    factor.levels.push_back(std::to_string(level + 1));
  return {std::move(name), nullptr, shared(std::move(factor))};
}

// Four measurements and two yes-or-no traits. With "factors", a, d and f have four levels instead.
Dataset drawFault(const FaultDesign& design, const SimulationOptions& options, Random& random) {
  constexpr std::array slopes{0.5, 0.5, 0.4, 0.25, 0.6, 0.4};
  const std::string kind = options.predictors.value_or("normal");
  const auto isFactor = [&](std::size_t k) {
    return kind == "factors" && (k == 0 || k == 3 || k == 5);
  };
  const double intercept = options.rare ? -3.35 : -1;
  const double share = kind == "correlated" ? 0.5 : 0;
  std::array<std::vector<double>, slopes.size()> columns;
  std::vector<double> logits;
  std::vector<double> predictions;
  std::vector<std::uint32_t> wardCodes;
  const auto whenOf = [&](std::size_t row) {
    return static_cast<double>(row) / static_cast<double>(options.n);
  };
  for (std::size_t i = 0; i < options.n; ++i) {
    const double common = std::sqrt(share) * random.normal();
    Row row{.ward = static_cast<std::uint32_t>(wards * random.uniform()), .when = whenOf(i)};
    for (std::size_t k = 0; k < slopes.size(); ++k) {
      const double deviate = common + std::sqrt(1 - share) * random.normal();
      double value = kind == "skewed" && k != 1 ? skewed(deviate) : deviate;
      if (k >= 4) value = deviate > 0 ? 1 : 0;
      if (isFactor(k)) value = std::floor(4 * random.uniform());
      columns[k].push_back(value);
      row.effect += slopes[k] * (isFactor(k) ? value - 1.5 : value - (k >= 4 ? 0.5 : 0));
      if (k == 2) row.deviate = deviate;
    }
    row.b = columns[1].back();
    row.e = columns[4].back();
    logits.push_back(intercept + row.effect + design.extra(row));
    predictions.push_back(logistic(std::min(intercept + row.effect, 30.0)));
    wardCodes.push_back(row.ward);
  }

  std::vector<Variable> predictors;
  for (std::size_t k = 0; k < columns.size(); ++k) {
    const std::string name(1, static_cast<char>('a' + k));
    predictors.push_back(isFactor(k) ? factorOf(name, {columns[k].begin(), columns[k].end()}, 4)
                                     : Variable{name, shared(std::move(columns[k]))});
  }
  Dataset dataset = drawBinaryDataset(logits, std::move(predictors), random);
  if (!design.external) return dataset;
  dataset.predictions = {{"p", shared(std::move(predictions))}};
  for (Variable& column : std::exchange(dataset.predictors, {})) {
    if (design.kind == FaultKind::pocket)
      dataset.searched.push_back(searchedColumnOf(std::move(column), nullptr, true));
  }
  if (design.kind == FaultKind::drift) {
    // From the first day of 2021.
    dataset.timeline = timelineOfDays("date", shared(drawColumn(options.n, [&](std::size_t row) {
                                        return 18'628 + 1095 * whenOf(row);
                                      })));
  } else if (design.kind != FaultKind::pocket) {
    dataset.subgroups = factorOf("ward", std::move(wardCodes), wards).factor;
    dataset.roles.by = "ward";
  }
  return dataset;
}

}  // namespace

std::string describeFault(const std::string& fault, const SimulationOptions& options) {
  const std::string kind = options.predictors.value_or("normal");
  return std::string(designOf(fault, options).description) + ". Each data set has " +
         counted(options.n, "row") + ", a " + (options.rare ? "rare" : "common") + " outcome and " +
         (kind == "factors" ? "several factors" : kind + " predictors") + ".";
}

Run runFault(const std::string& fault, const SimulationOptions& options, Random& random) {
  const FaultDesign design = designOf(fault, options);
  const ModelSet set = modelSetOf(drawFault(design, options, random));
  Options analysis = options.analysis;
  analysis.sample = design.external ? SampleKind::external : SampleKind::development;
  analysis.seed = random.seed();
  const ModelReport model = analyze(set, analysis).models[0];
  Run run = runOf(model, *set.dataset, analysis.alpha);
  if (fault == "none") return run;
  const bool found =
      model.verdict.finding == Finding::misfit && model.search && !model.search->findings.empty();
  const Candidate first = found ? model.search->findings[0].candidate : Candidate{};
  run.verdict["named"] =
      found && first.kind == design.kind && first.columns == design.columns ? 1 : 0;
  return run;
}

}  // namespace lackfit
