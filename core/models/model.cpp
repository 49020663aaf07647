#include "models/model.hpp"

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "base/wording.hpp"
#include "fit/figures.hpp"

namespace lackfit {
namespace {

// One in which no risk is known is left out.
std::vector<Evaluation> timedSubgroupsOf(const Factor& subgroups, const Cohort& cohort) {
  const std::vector<Rows> places =
      placesBy(cohort, subgroups.levels.size(),
               [&](const Followed& one) { return subgroups.codes[one.row]; });
  std::vector<Evaluation> subsets;
  for (std::size_t k = 0; k < places.size(); ++k) {
    if (auto subset = timedSlice(cohort, places[k], cohort.request, subgroups.levels[k]))
      subsets.push_back(std::move(*subset));
  }
  return subsets;
}

std::vector<Evaluation> subgroupsOf(const Dataset& dataset, const Evaluation& whole) {
  if (whole.cohort) return timedSubgroupsOf(*dataset.subgroups, *whole.cohort);
  const std::vector<Rows> members = rowsByLevel(*dataset.subgroups);
  std::vector<Evaluation> subsets;
  for (std::size_t level = 0; level < members.size(); ++level)
    subsets.push_back(slice(whole, members[level], dataset.subgroups->levels[level]));
  // Where the subgroups are the clusters, each is described for itself, and pooling sees to the
  // differences between them.
  const auto hasSeveral = [](const Evaluation& one) { return one.sampling->clusters() > 1; };
  if (!dataset.clusters || anyOf(subsets, hasSeveral)) return subsets;
  for (Evaluation& one : subsets)
    one.sampling =
        std::make_shared<const Sampling>(one.sampling->counts(), one.sampling->weights());
  return subsets;
}

std::vector<Evaluation> levelsOf(const Dataset& dataset, const Scored& data, Ties ties) {
  std::vector<Evaluation> subsets;
  for (std::size_t level = 0; level < dataset.levels.size(); ++level) {
    const Outcomes againstRest{.trials = data.outcomes.trials,
                               .counts = {data.outcomes.counts[level]}};
    subsets.push_back({scored(againstRest, {data.probabilities[level]}, ties), dataset.classes,
                       nullptr, ties, dataset.levels[level]});
  }
  return subsets;
}

Model scoredModel(Model model) {
  // Timed rows are scored once they have their weights.
  if (model.dataset->followUp) return model;
  ScoredFit fit = fitAndScore(model.spec, model.outcomes);
  model.maximum = std::move(fit.maximum);
  if (fit.data) {
    model.whole = {std::move(*fit.data), model.dataset->classes, nullptr,
                   model.maximum ? Ties::withinRounding : Ties::exact};
  } else {
    model.runaways = runawayTerms(*model.spec.design, model.outcomes, *model.maximum);
  }
  return model;
}

}  // namespace

Model suppliedModel(const std::shared_ptr<const Dataset>& dataset, std::size_t column) {
  const Stage stage("testing");
  std::vector<Numbers> probabilities;
  std::string name;
  for (std::size_t k = 0; k < dataset->predictions.size(); ++k) {
    if (dataset->family == Family::binary && k != column) continue;
    probabilities.push_back(dataset->predictions[k].numbers);
    name += (name.empty() ? "" : ", ") + dataset->predictions[k].name;
  }
  const Origin& origin = originOf(*dataset, column);
  const ModelKind rows =
      origin.kind == Origin::Kind::equation ? ModelKind::equation : ModelKind::predictions;
  return scoredModel({.name = name,
                      .kind = dataset->roles.expected ? ModelKind::table : rows,
                      .dataset = dataset,
                      .outcomes = outcomesOf(*dataset),
                      .spec = {.given = std::move(probabilities)},
                      .origin = origin});
}

Model fittedModel(const std::shared_ptr<const Dataset>& dataset, const Formula& formula,
                  const Estimator& estimator) {
  const Stage stage("fitting");
  Design design(modelMatrixOf(formula, *dataset));
  const Outcomes outcomes = outcomesOf(*dataset);
  if (design.rank() == 0)
    refuseFormula(formula.text, 0, "its terms are 0 in every row, which leaves nothing to fit.");
  if (const std::size_t parameters = parametersOf(design, outcomes);
      parameters > limits::parameters) {
    refuseParameters("With " + counted(dataset->levels.size(), "outcome level") +
                     " the model has " + counted(parameters, "parameter"));
  }
  return scoredModel({formula.text,
                      ModelKind::formula,
                      dataset,
                      outcomes,
                      {.design = std::move(design), .estimator = estimator},
                      formula});
}

std::vector<Remedy> firthRemedies(const Dataset& dataset) {
  if (dataset.family != Family::binary || hasDesign(dataset)) return {};
  return {{"Use Firth's penalised fit", {{"firth", true}}}};
}

std::optional<Fitted> fittedOf(const Model& model) {
  if (!model.maximum || !model.whole) return std::nullopt;
  return Fitted{*model.spec.design, *model.maximum, model.whole->data};
}

const Patterns& patternsOf(const Model& model) {
  return model.cache.get([&] {
    const std::optional<Fitted> fitted = fittedOf(model);
    return fitted ? patternsOf(*fitted) : patternsOf(designOf(model)->matrix());
  });
}

const PatternTests& patternTestsOf(const Model& model) {
  return model.cache.get([&] { return patternTests(*fittedOf(model), patternsOf(model)); });
}

bool matchesTotal(const Model& model) {
  const Design* design = designOf(model);
  return design != nullptr && (hasIntercept(design->matrix()) || model.cache.get([&] {
           return spans(*design,
                        {.names = {""}, .numbers = shared(std::vector<double>(design->rows(), 1))});
         }));
}

bool isSaturated(const Model& model) {
  if (!model.maximum) return false;
  const std::size_t cellsEach = std::max<std::size_t>(1, model.outcomes.counts.size() - 1);
  return parametersOf(*model.spec.design, model.outcomes) >= patternsOf(model).count * cellsEach;
}

const std::vector<Evaluation>& subsetsOf(const Model& model) {
  return model.cache.get([&] {
    const Dataset& dataset = *model.dataset;
    if (dataset.family != Family::binary)
      return levelsOf(dataset, model.whole->data, model.whole->ties);
    return dataset.subgroups ? subgroupsOf(dataset, *model.whole) : std::vector<Evaluation>();
  });
}

const std::vector<Evaluation>& questionsOf(const Model& model) {
  const Dataset& dataset = *model.dataset;
  if (!isOrdered(dataset.family)) return subsetsOf(model);
  return model.cache.get([&] {
    const Scored& data = model.whole->data;
    std::vector<Evaluation> questions;
    std::vector<double> events(dataset.rows);
    std::vector<double> risks(dataset.rows);
    for (std::size_t level = dataset.levels.size() - 1; level > 0; --level) {
      for (std::size_t row = 0; row < dataset.rows; ++row) {
        events[row] += (*data.outcomes.counts[level])[row];
        risks[row] = std::min(1.0, risks[row] + (*data.probabilities[level])[row]);
      }
      questions.push_back({scored({.trials = data.outcomes.trials, .counts = {shared(events)}},
                                  {shared(risks)}, Ties::withinRounding),
                           dataset.classes, nullptr, Ties::withinRounding,
                           dataset.levels[level - 1]});
    }
    std::reverse(questions.begin(), questions.end());
    return questions;
  });
}

std::optional<std::string> absentLevel(const Dataset& dataset) {
  const std::size_t level = placeIn(dataset.levelTotals, 0);
  if (level == dataset.levelTotals.size()) return std::nullopt;
  return level < dataset.levels.size() ? dataset.levels[level] : "";
}

Unavailable whyUntestable(const Model& model) {
  if (!model.maximum || model.maximum->status == FitStatus::converged) {
    return {
        "The model is saturated: it has a parameter for each distinct row of predictors, so it "
        "fits by construction and cannot be tested."};
  }
  if (const std::optional<std::string> level = absentLevel(*model.dataset)) {
    return {model.dataset->family == Family::binary
                ? "Every row has the same outcome, so no model can be fitted."
                : "No row has the level " + inQuotes(*level) +
                      ", so no model can be fitted. Leave that level out."};
  }
  const std::string terms =
      model.runaways.empty() ? "the model's terms" : quotedList(model.runaways);
  if (model.maximum->status == FitStatus::separation) {
    return {"Separation: in some or all rows the outcome follows with certainty from " + terms +
            ", so no finite coefficients exist and the model cannot be tested. Remove such terms, "
            "or merge rare levels."};
  }
  return {"The fit did not converge, and was still changing in " + terms +
          ". Check those for extreme values, or simplify the model."};
}

}  // namespace lackfit
