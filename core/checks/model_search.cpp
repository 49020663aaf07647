#include "base/progress.hpp"
#include "checks/model_checks.hpp"
#include "checks/search/candidates.hpp"

namespace lackfit {
namespace {

// A prediction of 0 or 1 has no log-odds: its row is given no trials. So is one that is not
// `known`.
Base maskedBase(const Outcomes& outcomes, const Numbers& predictions,
                const std::function<bool(std::size_t)>& isKnown) {
  std::vector<double> p = *predictions;
  std::vector<double> events = *outcomes.counts[0];
  std::vector<double> trials(p.size());
  for (std::size_t row = 0; row < p.size(); ++row) {
    if (isUncertain(p[row]) && isKnown(row)) {
      trials[row] = trialsOf(outcomes, row);
    } else {
      events[row] = 0;
      p[row] = 0.5;
    }
  }
  return {{.trials = shared(std::move(trials)), .counts = {shared(std::move(events))}},
          shared(std::move(p))};
}

Base suppliedBase(const Scored& data) {
  if (data.blocks.countAtMost(0) == 0 && data.blocks.countBelow(1) == data.blocks.size())
    return {data.outcomes, data.scores};
  return maskedBase(data.outcomes, data.scores, [](std::size_t) { return true; });
}

// The outcome on 1 and the predictions' log-odds, so that a fault of all rows is left out of it.
class Recalibrated {
 public:
  explicit Recalibrated(const Base& given)
      : given_(given),
        line_(logitDesign(logitsOf(*given.probabilities))),
        maximum_(fitModel(line_, given.outcomes)) {}

  // Nothing if the fit failed.
  std::optional<Base> base() const {
    if (maximum_.status != FitStatus::converged) return std::nullopt;
    return Base{given_.outcomes, shared(binaryProbabilities(line_, maximum_.estimate)), &line_,
                &maximum_, given_.sampling};
  }

 private:
  Base given_;
  Design line_;
  Maximum maximum_;
};

// Puts one model's questions together.
class Searcher {
 public:
  Searcher(const Model& model, const SearchRequest& request)
      : model_(model), dataset_(*model.dataset), request_(request) {
    findGroupings();
    findProbes();
  }

  Faults ofFitted() {
    CandidateList list = noCandidates({model_.outcomes, model_.whole->data.scores, designOf(model_),
                                       &*model_.maximum, model_.whole->sampling.get()});
    addFormulaCandidates(list, *model_.formula, dataset_, matchesTotal(model_));
    for (const Grouped& grouping : groupings_) addLevels(list, grouping);
    addColumnsAndPeriods(list);
    return ask({std::move(list)});
  }

  Faults ofSupplied(const ModelReport& report) {
    Base given = suppliedBase(model_.whole->data);
    given.sampling = model_.whole->sampling.get();
    const std::vector<Variable>& read = model_.origin.inputs;
    std::vector<CandidateList> lists;
    if (report.sample == SampleKind::external) {
      addRecalibration(lists.emplace_back(noCandidates(given)), report.lineDrop);
      for (const Grouped& grouping : std::exchange(groupings_, {})) addLevels(lists[0], grouping);
    }
    if (read.empty() && groupings_.empty() && probes_.empty() && !dataset_.timeline)
      return ask(std::move(lists));
    const Recalibrated line(given);
    const std::optional<Base> base = line.base();
    CandidateList list = noCandidates(base.value_or(given));
    for (const Variable& column : read) addEffect(list, column);
    for (const Grouped& grouping : groupings_) addLevels(list, grouping);
    if (base) {
      addColumnsAndPeriods(list);
    } else {
      list.unchecked += std::exchange(list.candidates, {}).size() +
                        std::exchange(probes_, {}).size() + (dataset_.timeline ? 1 : 0);
    }
    lists.push_back(std::move(list));
    return ask(std::move(lists));
  }

  Faults ofTimed() {
    const Cohort& cohort = *model_.whole->cohort;
    if (dataset_.roles.isAcrossAll) {
      std::vector<bool> isKnown(dataset_.rows);
      for (const std::uint32_t row : cohort.known) isKnown[row] = true;
      const Recalibrated line(maskedBase({.trials = dataset_.trials, .counts = {dataset_.events}},
                                         model_.spec.given[0],
                                         [&](std::size_t row) -> bool { return isKnown[row]; }));
      if (const std::optional<Base> base = line.base())
        skipped_ = dropGiveaways(probes_, *base, model_.spec.given[0]);
    }
    return ask({timedCandidates(cohort, groupings_, probes_, dataset_.timeline)});
  }

  // Those of `across` that were searched.
  std::vector<std::string> searched() const {
    std::vector<std::string> names;
    for (const Probe& probe : probes_)
      if (probe.column->isNamed) names.push_back(probe.column->bins->column);
    return names;
  }

  // Adds what was skipped, and each level or range of the rest.
  void describeColumns(SearchReport& report) const {
    report.skipped = skipped_;
    append(report.skipped, dataset_.skipped);
    std::multimap<double, ColumnSet> worstFirst;
    for (const Probe& probe : probes_) {
      const Bins& bins = *probe.column->bins;
      report.columns.push_back(bins.column);
      std::vector<std::string> labels = bins.labels;
      labels.emplace_back("missing");
      const auto binOf = [&](std::size_t row) { return bins.codes[row]; };
      for (const auto& point : pointsOfSets(*model_.whole, labels, binOf, request_.alpha)) {
        if (point.count >= fewestInSet && point.totals.expected > 0)
          worstFirst.emplace(-std::abs(deviateOf(point)), ColumnSet{bins.column, point});
      }
    }
    for (const auto& entry : worstFirst)
      if (report.sets.size() < 2000) report.sets.push_back(entry.second);
  }

 private:
  // The subgroups, the classes and the points of a score, each column once; and their cells.
  void findGroupings() {
    const Roles& roles = dataset_.roles;
    const auto add = [&](const std::string& name, const std::shared_ptr<const Factor>& factor) {
      if (factor) groupings_.push_back({{name, nullptr, factor}, {name}});
    };
    add(roles.by.value_or(""), dataset_.subgroups);
    if (roles.groupBy && roles.groupBy != roles.by) add(*roles.groupBy, dataset_.classes);
    if (roles.groupBy != model_.name) add(model_.name, model_.origin.bands);
    if (!dataset_.subgroups || groupings_.size() < 2) return;
    const Variable subgroups = groupings_[0].factor;
    const Variable classes = groupings_[1].factor;
    if (classes.name == subgroups.name) return;
    if (const std::optional<Variable> cells = cellsOf(classes, subgroups)) {
      groupings_.push_back({*cells, {classes.name, subgroups.name}});
    } else {
      unchecked_ = classes.factor->levels.size() * subgroups.factor->levels.size();
    }
  }

  void findProbes() {
    std::vector<PredictorRole> own;
    if (model_.formula) addPredictors(*model_.formula, own);
    for (const Variable& input : model_.origin.inputs) own.push_back({input.name});
    for (const SearchedColumn& column : dataset_.searched) {
      const bool isOwn = anyOf(
          own, [&](const PredictorRole& role) { return role.column == column.variable.name; });
      if (isOwn || column.isNamed) probes_.push_back({&column, !isOwn});
    }
  }

  void addColumnsAndPeriods(CandidateList& list) {
    if (dataset_.roles.isAcrossAll)
      skipped_ = dropGiveaways(probes_, list.base, model_.whole->data.scores);
    for (const Probe& probe : probes_)
      if (probe.isForeign) addEffect(list, probe.column->variable, true, mostAddedDf + 1);
    addPockets(list, probes_, model_.whole->data, request_);
    if (dataset_.timeline) addDrifts(list, *dataset_.timeline);
  }

  Faults ask(std::vector<CandidateList> lists) const {
    Faults faults = search(std::move(lists), request_);
    faults.unchecked += unchecked_;
    return faults;
  }

  const Model& model_;
  const Dataset& dataset_;
  SearchRequest request_;
  std::vector<Grouped> groupings_;
  std::vector<Probe> probes_;
  std::vector<SkippedColumn> skipped_;
  std::size_t unchecked_ = 0;
};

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
  if (std::optional<Unavailable> why =
          facts.unmet(Need::risks | Need::binary | Need::unpenalised | Need::uncorrelated);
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
    const Stage stage("testing");
    if (const auto& sampling = model.whole->sampling;
        sampling && sampling->weights() && !dataset.followUp)
      request.leastWeight =
          *std::min_element(sampling->weights()->begin(), sampling->weights()->end());
    Searcher searcher(model, request);
    const Faults faults = isByOutcome        ? searchOutcomes(model, report, request)
                          : model.formula    ? searcher.ofFitted()
                          : dataset.followUp ? searcher.ofTimed()
                                             : searcher.ofSupplied(report);
    SearchReport result{faults.checked, faults.unchecked, faults.kinds, request.tolerance};
    searcher.describeColumns(result);
    for (const Fault& fault : faults.found) {
      const std::optional<std::size_t> outcome = fault.candidate.outcome;
      SearchFinding& finding = result.findings.emplace_back(SearchFinding{
          fault, plotOf(fault.candidate, outcome ? questionsOf(model)[*outcome] : *model.whole,
                        options.alpha)});
      if (outcome) continue;
      if (isSet(fault.candidate))
        finding.sides = sidesOf(fault.candidate, *model.whole, options.alpha);
      // No recalibration makes sense of predictions that fall as the risk rises.
      const Result<Estimate>& slope = report.measures["slope"];
      addRemedies(finding, model, options, searcher.searched(),
                  model.formula || !slope || slope->estimate > 0);
    }
    return result;
  });
}

}  // namespace lackfit
