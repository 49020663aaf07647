#include "report/model.hpp"

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "base/wording.hpp"
#include "fit/fit.hpp"
#include "fit/nesting.hpp"

namespace lackfit {
namespace {

std::vector<Subset> subgroupsOf(const Dataset& dataset, const Scored& data, Ties ties) {
  std::vector<Rows> members(dataset.subgroups->levels.size());
  for (std::uint32_t row = 0; row < dataset.rows; ++row) {
    if (const std::uint32_t code = dataset.subgroups->codes[row]; code != noLevel)
      members[code].push_back(row);
  }
  std::vector<Subset> subsets;
  for (std::size_t level = 0; level < members.size(); ++level) {
    const Rows& rows = members[level];
    subsets.push_back({dataset.subgroups->levels[level],
                       scored(pick(data.outcomes, rows), pick(data.probabilities, rows), ties),
                       pick(dataset.classes, rows)});
  }
  return subsets;
}

std::vector<Subset> levelsOf(const Dataset& dataset, const Scored& data, Ties ties) {
  std::vector<Subset> subsets;
  for (std::size_t level = 0; level < dataset.levels.size(); ++level) {
    const Outcomes againstRest{.trials = data.outcomes.trials,
                               .counts = {data.outcomes.counts[level]}};
    subsets.push_back({dataset.levels[level],
                       scored(againstRest, {data.probabilities[level]}, ties), dataset.classes});
  }
  return subsets;
}

Model scoredModel(Model model) {
  ScoredFit fit = fitAndScore(model.spec, model.outcomes);
  model.maximum = std::move(fit.maximum);
  if (fit.data) {
    model.whole = {"", std::move(*fit.data), model.dataset->classes};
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
                  bool firth) {
  const Stage stage("fitting");
  Design design(modelMatrixOf(formula, *dataset));
  const Outcomes outcomes = outcomesOf(*dataset);
  if (design.rank() == 0) {
    refuseFormula(formula.text, 0, "its terms are 0 in every row, which leaves nothing to fit.");
  }
  if (const std::size_t parameters = parametersOf(design, outcomes);
      parameters > limits::parameters) {
    refuseParameters("With " +
                     counted(static_cast<double>(dataset->levels.size()), "outcome level") +
                     " the model has " + counted(static_cast<double>(parameters), "parameter"));
  }
  return scoredModel({formula.text,
                      ModelKind::formula,
                      dataset,
                      outcomes,
                      {.design = std::move(design), .firth = firth},
                      formula});
}

std::vector<Remedy> firthRemedies(const Dataset& dataset) {
  if (dataset.family != Family::binary || isSurvey(dataset)) return {};
  return {{"Use Firth's penalised fit", {{"firth", true}}}};
}

std::optional<Fitted> fittedOf(const Model& model) {
  if (!model.maximum || !model.whole) return std::nullopt;
  return Fitted{*model.spec.design, *model.maximum, model.whole->data};
}

const Patterns& patternsOf(const Model& model) {
  return model.patterns.get([&] {
    const std::optional<Fitted> fitted = fittedOf(model);
    return fitted ? patternsOf(*fitted) : patternsOf(designOf(model)->matrix());
  });
}

const PatternTests& patternTestsOf(const Model& model, const Fitted& fit) {
  return model.byPattern.get([&] { return patternTests(fit, patternsOf(model)); });
}

bool matchesTotal(const Model& model) {
  const Design* design = designOf(model);
  return design != nullptr && (hasIntercept(design->matrix()) || model.spansConstant.get([&] {
           return spans(*design,
                        {.names = {""}, .numbers = shared(std::vector<double>(design->rows(), 1))});
         }));
}

bool isSaturated(const Model& model) {
  if (!model.maximum) return false;
  const std::size_t cellsEach = std::max<std::size_t>(1, model.outcomes.counts.size() - 1);
  return parametersOf(*model.spec.design, model.outcomes) >= patternsOf(model).count * cellsEach;
}

const std::vector<Subset>& subsetsOf(const Model& model, const Scored& data) {
  return model.subsets.get([&] {
    const Dataset& dataset = *model.dataset;
    const Ties ties = model.maximum ? Ties::withinRounding : Ties::exact;
    if (dataset.family != Family::binary) return levelsOf(dataset, data, ties);
    return dataset.subgroups ? subgroupsOf(dataset, data, ties) : std::vector<Subset>();
  });
}

}  // namespace lackfit
