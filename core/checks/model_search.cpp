#include "checks/model_search.hpp"

#include <algorithm>
#include <utility>

#include "checks/search/candidates.hpp"
#include "checks/search/mending.hpp"
#include "fit/binary.hpp"
#include "fit/fit.hpp"
#include "models/method.hpp"

namespace lackfit {
namespace {

// The subgroups, the classes and the points of a score; each column once.
std::vector<Variable> groupingsOf(const Model& model) {
  const Dataset& dataset = *model.dataset;
  const Roles& roles = dataset.roles;
  std::vector<Variable> groupings;
  if (dataset.subgroups) groupings.push_back({roles.by.value_or(""), nullptr, dataset.subgroups});
  if (dataset.classes && roles.groupBy && roles.groupBy != roles.by)
    groupings.push_back({*roles.groupBy, nullptr, dataset.classes});
  if (model.origin.bands && roles.groupBy != model.name)
    groupings.push_back({model.name, nullptr, model.origin.bands});
  return groupings;
}

void addGroupings(CandidateList& list, const Model& model) {
  const std::vector<Variable> groupings = groupingsOf(model);
  for (const Variable& grouping : groupings) addLevels(list, grouping);
  if (model.dataset->subgroups && groupings.size() > 1 && groupings[0].name != groupings[1].name)
    addCells(list, groupings[1], groupings[0]);
}

Faults searchFitted(const Model& model, const SearchRequest& request) {
  CandidateList list = noCandidates({model.outcomes, model.whole->data.scores, designOf(model),
                                     &*model.maximum, model.whole->sampling.get()});
  addFormulaCandidates(list, *model.formula, *model.dataset, matchesTotal(model));
  addGroupings(list, model);
  return search({std::move(list)}, request);
}

// A prediction of 0 or 1 has no log-odds: its row is given no trials.
Base suppliedBase(const Scored& data) {
  if (data.blocks.countAtMost(0) == 0 && data.blocks.countBelow(1) == data.blocks.size())
    return {data.outcomes, data.scores};
  std::vector<double> p = *data.scores;
  std::vector<double> events = *data.outcomes.counts[0];
  std::vector<double> trials(p.size());
  for (std::size_t row = 0; row < p.size(); ++row) {
    if (p[row] > 0 && p[row] < 1) {
      trials[row] = trialsOf(data.outcomes, row);
    } else {
      events[row] = 0;
      p[row] = 0.5;
    }
  }
  return {{.trials = shared(std::move(trials)), .counts = {shared(std::move(events))}},
          shared(std::move(p))};
}

Faults searchSupplied(const Model& model, const ModelReport& report, const SearchRequest& request) {
  Base given = suppliedBase(model.whole->data);
  given.sampling = model.whole->sampling.get();
  const std::vector<Variable>& read = model.origin.inputs;
  const bool external = report.sample == SampleKind::external;
  std::vector<CandidateList> lists;
  if (external) {
    addRecalibration(lists.emplace_back(noCandidates(given)), report.lineDrop);
    addGroupings(lists.back(), model);
  }
  if (read.empty() && (external || groupingsOf(model).empty()))
    return search(std::move(lists), request);

  const Design line(
      withBasis(interceptMatrix(given.probabilities->size()), logitBasis(given.probabilities)));
  const Maximum maximum = fitModel(line, given.outcomes);
  const bool converged = maximum.status == FitStatus::converged;
  CandidateList list = noCandidates(
      {given.outcomes, converged ? shared(binaryProbabilities(line, maximum.estimate)) : nullptr,
       &line, &maximum, given.sampling});
  for (const Variable& column : read) addEffect(list, column);
  if (!external) addGroupings(list, model);
  if (!converged) list.unchecked += std::exchange(list.candidates, {}).size();
  lists.push_back(std::move(list));
  return search(std::move(lists), request);
}

Faults searchOutcomes(const Model& model, const ModelReport& report, const SearchRequest& request) {
  std::vector<CandidateList> lists;
  for (std::size_t k = 0; k < report.outcomes.size(); ++k) {
    const Scored& data = questionsOf(model)[k].data;
    if (data.blocks.countAtMost(0) == data.blocks.countBelow(1)) continue;
    CandidateList& list = lists.emplace_back(noCandidates(suppliedBase(data)));
    addRecalibration(list, report.outcomes[k].lineDrop);
    list.candidates[0].outcome = k;
    list.candidates[0].outcomeLevel = report.outcomes[k].level;
  }
  return search(std::move(lists), request);
}

std::optional<Mending> mendingOf(const Candidate& candidate, const Model& model) {
  const Dataset& dataset = *model.dataset;
  if (candidate.kind == FaultKind::level) {
    // A term for each class would force every group's total, and one for a subgroup drop the rows
    // that lack it.
    const Factor& factor = *candidate.along[0].factor;
    if (candidate.columns[0] != dataset.roles.by || dataset.roles.by == dataset.roles.groupBy ||
        std::find(factor.codes.begin(), factor.codes.end(), noLevel) != factor.codes.end())
      return {};
  }
  if (model.formula) return mendFormula(candidate, *model.formula, designOf(model)->matrix());
  if (model.origin.logOdds.empty() || !dataset.roles.outcome) return {};
  return mendPredictions(candidate, *dataset.roles.outcome, model.origin.logOdds);
}

// It adds the mended model after those that there are.
void addRemedy(SearchFinding& finding, const Model& model, const Options& options) {
  const std::optional<Mending> mending = mendingOf(finding.candidate, model);
  if (!mending) return;
  std::vector<std::string> formulas = options.formulas;
  if (std::find(formulas.begin(), formulas.end(), mending->formula) != formulas.end()) {
    finding.mended = mending->formula;
    return;
  }
  formulas.push_back(mending->formula);
  Remedy& remedy = finding.remedies.emplace_back(Remedy{mending->label, {{"formula", formulas}}});
  // Beside a formula, predictions are no longer guessed.
  const std::vector<std::string>& used = model.dataset->roles.prob;
  if (options.roles.prob.empty() && !used.empty()) remedy.options.emplace_back("prob", used);
}

// Above 25,000 rows, the large-sample test's idea is carried over: a drop in deviance of τ² a row
// is tolerated.
SearchRequest requestOf(const Options& options, double n) {
  const Tolerance& tolerance = options.tolerance;
  const double tau = tolerance.epsilon0 ? 4 * *tolerance.epsilon0 : 10 / std::sqrt(tolerance.n0);
  return {options.alpha, n > largeN ? tau : 0, n};
}

}  // namespace

Result<SearchReport> searchOf(const Model& model, const ModelReport& report,
                              const Options& options) {
  const Dataset& dataset = *model.dataset;
  if (options.search == Switch::off) return inapplicable("The search was turned off.");
  const Facts facts = methodOf(model, options).facts;
  const bool isByOutcome = !facts.meets(Need::binary) && facts.meets(Need::external);
  if (std::optional<Unavailable> why = facts.unmet(Need::risks | Need::binary | Need::unpenalised);
      why && !isByOutcome) {
    why->reason.replace(0, 2, "The search");
    if (!facts.meets(Need::binary))
      why->reason.insert(why->reason.size() - 1, ", or for external predictions");
    return *why;
  }
  if (!model.whole || isSaturated(model)) return whyUntestable(model);
  const Scored& data = model.whole->data;
  if (!isByOutcome && hasOneOutcome(data.blocks.all())) return onlyOneOutcome();
  if (!isByOutcome && data.blocks.countAtMost(0) == data.blocks.countBelow(1))
    return Unavailable{"It needs predictions between 0 and 1."};

  SearchRequest request = requestOf(options, dataset.n);
  return model.cache.get(std::pair(request, report.sample), [&] {
    if (const auto& sampling = model.whole->sampling; sampling && sampling->weights())
      request.leastWeight =
          *std::min_element(sampling->weights()->begin(), sampling->weights()->end());
    const Faults faults = isByOutcome     ? searchOutcomes(model, report, request)
                          : model.formula ? searchFitted(model, request)
                                          : searchSupplied(model, report, request);
    SearchReport result{faults.checked, faults.unchecked, faults.kinds, request.tolerance};
    for (const Fault& fault : faults.found) {
      const std::optional<std::size_t> outcome = fault.candidate.outcome;
      result.findings.push_back(
          {fault, plotOf(fault.candidate, outcome ? questionsOf(model)[*outcome] : *model.whole,
                         options.alpha)});
      if (outcome) continue;
      // No recalibration makes sense of predictions that fall as the risk rises.
      const Result<Estimate>& slope = report.measures["slope"];
      if (model.formula || !slope || slope->estimate > 0)
        addRemedy(result.findings.back(), model, options);
    }
    return result;
  });
}

}  // namespace lackfit
