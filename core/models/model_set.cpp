#include "models/model_set.hpp"

#include "base/limits.hpp"
#include "base/progress.hpp"
#include "base/wording.hpp"
#include "fit/figures.hpp"

namespace lackfit {
namespace {

double workingBytes(const Dataset& dataset, std::size_t formulas) {
  const bool binary = dataset.family == Family::binary;
  const auto levels = static_cast<double>(dataset.levels.size());
  const auto supplied = static_cast<double>(
      binary ? dataset.predictions.size() : std::min<std::size_t>(1, dataset.predictions.size()));
  // In numbers for each row. A model keeps its blocks, and a fitted one its predictions too.
  const double perModel = 3 + (dataset.subgroups ? 6 : 0) + (dataset.weights ? 2 : 0) +
                          (dataset.followUp ? 14 : 0) + (binary ? 0 : 1 + 4 * levels);
  const double perFit = perModel + (binary ? 1 : levels) + 1;
  const double passing = 2 + (dataset.trials ? 1 : 0);
  return 8 * static_cast<double>(dataset.rows) *
         (supplied * perModel + static_cast<double>(formulas) * perFit + passing);
}

ModelSet modelSetWithout(const Table& table, const Plan& plan, const Copy& copy,
                         const Lines& setAside) {
  const std::vector<std::shared_ptr<const Dataset>> datasets =
      datasetsOf(table, plan, copy, setAside);
  // Dropping a row makes a copy of each column.
  const double loaded = table.loadedBytes() * (datasets[0]->rows < table.rows() ? 2 : 1);
  const double copies =
      static_cast<double>(table.rows()) / static_cast<double>(datasets[0]->rowsRead);
  limits::checkMemory(loaded + copies * workingBytes(*datasets[0], plan.formulas.size()),
                      "Analysing " + counted(datasets[0]->rows, "row"));
  return modelSetOf(datasets, plan.formulas, plan.options);
}

// The rows that some model predicts perfectly.
struct Separated {
  Lines lines;
  double n = 0;
  std::vector<std::string> terms;
};

// A model that would take their share above 5 % adds none. False if no model adds any.
bool addSeparated(const ModelSet& set, double total, Separated& all) {
  const std::size_t before = all.lines.size();
  for (const Model& model : set.models) {
    if (!model.maximum) continue;
    const Rows rows = separatedRows(*model.spec.design, model.outcomes, *model.maximum);
    Separated more = all;
    for (const std::uint32_t row : rows) {
      if (more.lines.insert(model.dataset->lineOf(row)).second)
        more.n += trialsOf(*model.dataset, row);
      if (20 * more.n > total) break;
    }
    if (rows.empty() || 20 * more.n > total) continue;
    for (const std::string& term : model.runaways) addOnce(more.terms, term);
    all = std::move(more);
  }
  return all.lines.size() > before;
}

std::size_t fittedCount(const ModelSet& set) {
  return countIf(set.models, [](const Model& model) { return model.whole.has_value(); });
}

ModelSet modelSetOfCopy(const Table& table, const Plan& plan, const Copy& copy) {
  ModelSet whole = modelSetWithout(table, plan, copy, {});
  // Rows that are chosen by their outcome would bias the verdict on supplied predictions.
  if (!whole.dataset->predictions.empty()) return whole;
  Separated separated;
  std::optional<ModelSet> rest;
  while (addSeparated(rest ? *rest : whole, whole.dataset->n, separated)) {
    rest.reset();
    rest = modelSetWithout(table, plan, copy, separated.lines);
  }
  if (!rest || fittedCount(*rest) <= fittedCount(whole)) return whole;
  rest->separation = {
      "separation",
      "In " + counted(separated.n, "row") + " the outcome follows with certainty from " +
          (separated.terms.empty() ? "the model's terms" : quotedList(separated.terms)) +
          ", so no finite coefficient exists there. " +
          (separated.n == 1 ? "It was" : "They were") +
          " set aside, and the report is on the other " + wholeNumber(rest->dataset->n) +
          ", for which alone the fitted equation holds.",
      firthRemedies(*rest->dataset), Bearing::caveat};
  for (std::size_t k = 0; k < whole.models.size(); ++k) {
    rest->models[k].separated = whole.models[k].runaways;
    rest->models[k].aliasedInAll = whole.models[k].spec.design->aliased();
  }
  rest->setAside = separated.n;
  return std::move(*rest);
}

}  // namespace

ModelSet modelSetOf(const Table& table, const Plan& plan) {
  if (!plan.roles.imputation) return modelSetOfCopy(table, plan, {});
  const Copies copies = copiesIn(table, *plan.roles.imputation);
  std::vector<ModelSet> sets;
  for (const Copy& copy : copies.list) {
    try {
      sets.emplace_back(modelSetOfCopy(table, plan, copy)).copy = copy.label;
    } catch (Refusal& refusal) {
      refusal.detail().message.insert(0, "Imputed copy " + copy.label + " cannot be assessed. ");
      throw;
    }
  }
  ModelSet first = std::move(sets[0]);
  sets.erase(sets.begin());
  first.laterCopies = std::move(sets);
  first.originalRows = copies.originalRows;
  return first;
}

std::vector<const ModelSet*> copiesOf(const ModelSet& set) {
  std::vector<const ModelSet*> copies{&set};
  for (const ModelSet& later : set.laterCopies) copies.push_back(&later);
  return copies;
}

std::vector<const Model*> modelsOf(const ModelSet& set) {
  std::vector<const Model*> models;
  for (const ModelSet* copy : copiesOf(set))
    for (const Model& model : copy->models) models.push_back(&model);
  return models;
}

ModelSet modelSetOf(const std::vector<std::shared_ptr<const Dataset>>& datasets,
                    const std::vector<Formula>& formulas, const Options& options) {
  ModelSet set{datasets[0]};
  const Dataset& first = *set.dataset;
  if (hasDesign(first)) set.sampling = std::make_shared<const Sampling>(first);
  for (std::size_t column = 0;
       column < first.predictions.size() && (column == 0 || first.family == Family::binary);
       ++column) {
    set.models.push_back(suppliedModel(set.dataset, column));
  }
  for (const Formula& formula : formulas) {
    const auto own = std::find_if(datasets.begin(), datasets.end() - 1, [&](const auto& dataset) {
      return dataset->roles.outcome == formula.outcome;
    });
    set.models.push_back(fittedModel(*own, formula, estimatorOf(options)));
  }
  for (Model& model : set.models) {
    if (first.followUp) {
      const Stage stage("calibrating");
      const std::optional<Evaluation>& before = set.models[0].whole;
      model.whole = before ? withPredictions(*before, model.spec.given[0])
                           : timedEvaluation(first, model.spec.given[0], set.sampling,
                                             methodOf(model, options).groupings.classic);
    } else if (model.whole && set.sampling)
      model.whole->sampling = model.dataset == set.dataset
                                  ? set.sampling
                                  : std::make_shared<const Sampling>(*model.dataset);
  }
  return set;
}

}  // namespace lackfit
