#include "base/wording.hpp"
#include "numeric/quantiles.hpp"
#include "report/steps.hpp"

namespace lackfit {
namespace {

// The same part of each copy's report.
template <typename Part>
using Parts = std::vector<const Part*>;

template <typename Whole, typename PartOf>
auto partsOf(const Parts<Whole>& wholes, PartOf partOf) {
  return eachOf(wholes, [&](const Whole* whole) { return &std::invoke(partOf, *whole); });
}

// The same entry of each list or table.
template <typename Whole, typename Key>
auto entriesOf(const Parts<Whole>& wholes, const Key& key) {
  return eachOf(wholes, [&](const Whole* whole) { return &(*whole)[key]; });
}

// Of optional values or results that every copy has.
template <typename Whole>
auto valuesOf(const Parts<Whole>& wholes) {
  return eachOf(wholes, [](const Whole* whole) { return &**whole; });
}

template <typename Whole>
Parts<Whole> addressesOf(const std::vector<Whole>& wholes) {
  return eachOf(wholes, [](const Whole& whole) { return &whole; });
}

template <typename Whole, typename Figure>
double meanOver(const Parts<Whole>& parts, Figure figureOf) {
  double sum = 0;
  for (const Whole* part : parts) sum += std::invoke(figureOf, *part);
  return sum / static_cast<double>(parts.size());
}

// Of two in the middle, the larger.
std::size_t medianPlace(const std::vector<double>& ps) {
  return orderBy(ps.size(), [&](std::size_t k) { return ps[k]; })[ps.size() / 2];
}

std::size_t medianPlace(const Parts<Result<Test>>& tests) {
  std::vector<double> ps;
  for (const Result<Test>* test : tests)
    ps.push_back(*test ? (*test)->p.value_or(1 - (*test)->rejectionProbability.value_or(0)) : 1);
  return medianPlace(ps);
}

class Pooler {
 public:
  Pooler(const ModelSet& set, double alpha) : sets_(copiesOf(set)), alpha_(alpha) {}

  // Why a part cannot be pooled: some copy lacks it.
  template <typename Part>
  std::optional<Unavailable> lacking(const Parts<Result<Part>>& parts) const {
    const auto lacks = [](const Result<Part>* part) { return !*part; };
    const std::size_t first = firstWhere(parts, lacks);
    if (first == parts.size()) return std::nullopt;
    if (allOf(parts, lacks)) return parts[first]->why();
    return Unavailable{"Imputed copy " + sets_[first]->copy + " lacks it. " +
                       parts[first]->why().reason};
  }

  Result<Estimate> estimate(const Parts<Result<Estimate>>& parts) const {
    if (const auto why = lacking(parts)) return *why;
    return byRubin(eachOf(parts, [](const Result<Estimate>* part) { return **part; }), alpha_);
  }

  Result<Test> test(const Parts<Result<Test>>& parts) const {
    if (const auto why = lacking(parts)) return *why;
    return *parts[medianPlace(parts)];
  }

  // Returns the copy whose groups it keeps.
  std::size_t results(Results& pooled, const Parts<Results>& all) const {
    const Parts<Tests> tests = partsOf(all, &Results::tests);
    const bool byDesign = sets_[0]->sampling && !sets_[0]->dataset->followUp;
    const std::size_t typical =
        medianPlace(entriesOf(tests, byDesign ? "raoScott" : "hosmerLemeshow"));
    pooled = *all[typical];
    for (auto& [key, own] : pooled.tests) own = test(entriesOf(tests, key));
    for (auto& [key, own] : pooled.measures)
      own = estimate(entriesOf(partsOf(all, &Results::measures), key));
    if (pooled.curves)
      averageCurves(*pooled.curves, valuesOf(partsOf(all, &Results::curves)), alpha_);
    return typical;
  }

  // One that some copy lacks is dropped, of which `notesOnCopies` tells.
  void subsets(std::vector<SubsetReport>& pooled,
               const Parts<std::vector<SubsetReport>>& all) const {
    std::vector<SubsetReport> kept;
    for (SubsetReport& subset : pooled) {
      Parts<SubsetReport> same;
      for (const std::vector<SubsetReport>* own : all) {
        for (const SubsetReport& one : *own)
          if (one.level == subset.level) same.push_back(&one);
      }
      if (same.size() < all.size()) continue;
      subset.totals = same[results(subset, {same.begin(), same.end()})]->totals;
      subset.isSimple = false;
      kept.push_back(std::move(subset));
    }
    pooled = std::move(kept);
  }

  void fit(FitReport& pooled, const Parts<FitReport>& all) const {
    pooled.logLik = meanOver(all, &FitReport::logLik);
    if (pooled.aic)
      pooled.aic = meanOver(all, [](const FitReport& one) { return one.aic.value_or(0); });
    pooled.withoutProfile.clear();
    for (std::size_t k = 0; k < pooled.coefficients.size(); ++k) {
      std::vector<Estimate> each;
      for (const FitReport* one : all) {
        const Coefficient& own = one->coefficients[k];
        each.push_back({.estimate = own.estimate, .se = own.se, .df = own.df});
      }
      const Estimate whole = byRubin(each, alpha_);
      Coefficient& coefficient = pooled.coefficients[k];
      coefficient.estimate = whole.estimate;
      coefficient.se = whole.se.value_or(0);
      coefficient.df = whole.df;
      complete(coefficient, alpha_);
    }
    const Parts<Explained> explained = partsOf(all, &FitReport::explained);
    pooled.explained.omnibus = test(partsOf(explained, &Explained::omnibus));
    if (const auto parts = partsOf(explained, &Explained::shrinkage); !lacking(parts))
      pooled.explained.shrinkage = meanOver(parts, [](const auto& one) { return *one; });
    const auto parts = partsOf(explained, &Explained::rSquared);
    if (lacking(parts)) return;
    RSquared& mean = *pooled.explained.rSquared;
    for (const auto figure : {&RSquared::mcFadden, &RSquared::coxSnell, &RSquared::nagelkerke})
      mean.*figure = meanOver(valuesOf(parts), figure);
    if (mean.tjur)
      mean.tjur = meanOver(parts, [](const auto& one) { return one->tjur.value_or(0); });
  }

  // A finding counts as p = 1 in a copy that lacks it.
  void search(Result<SearchReport>& pooled, const Parts<Result<SearchReport>>& all) const {
    if (const auto why = lacking(all)) pooled = *why;
    if (!pooled) return;
    pooled->findings.clear();
    const auto keyOf = [](const SearchFinding& finding) {
      const Candidate& own = finding.candidate;
      return std::tuple(
          own.kind, own.columns,
          own.level == noLevel ? own.outcomeLevel : own.along[0].factor->levels[own.level]);
    };
    for (std::size_t copy = 0; copy < all.size(); ++copy) {
      for (const SearchFinding& finding : (*all[copy])->findings) {
        std::vector<double> ps(all.size(), 1);
        for (std::size_t k = 0; k < all.size(); ++k) {
          for (const SearchFinding& other : (*all[k])->findings)
            if (keyOf(other) == keyOf(finding)) ps[k] = std::min(ps[k], other.p);
        }
        if (medianPlace(ps) != copy || ps[copy] != finding.p) continue;
        auto& found = pooled->findings;
        found.insert(std::find_if(found.begin(), found.end(),
                                  [&](const Fault& other) { return finding.p < other.p; }),
                     finding);
      }
    }
  }

  void thresholds(Result<std::vector<Classification>>& pooled,
                  const Parts<Result<std::vector<Classification>>>& all) const {
    using Table = Classification;
    if (const auto why = lacking(all)) pooled = *why;
    for (std::size_t k = 0; pooled && k < pooled->size(); ++k) {
      const Parts<Table> same = entriesOf(valuesOf(all), k);
      for (const auto figure :
           {&Table::truePositives, &Table::falsePositives, &Table::falseNegatives,
            &Table::trueNegatives, &Table::netBenefit, &Table::netBenefitOfAll})
        (*pooled)[k].*figure = meanOver(same, figure);
      for (const auto share : {&Table::sensitivity, &Table::specificity, &Table::ppv, &Table::npv})
        (*pooled)[k].*share = estimate(partsOf(same, share));
    }
  }

  void validation(Result<ValidationReport>& pooled,
                  const Parts<Result<ValidationReport>>& all) const {
    using Own = ValidationReport;
    if (const auto why = lacking(all)) pooled = *why;
    if (!pooled) return;
    const Parts<Own> same = valuesOf(all);
    for (const auto count : {&Own::failed, &Own::penalised})
      (*pooled).*count = std::ceil(meanOver(same, count));
    pooled->instability = meanOver(same, &Own::instability);
    for (const auto figure : {&Own::auc, &Own::brier, &Own::intercept, &Own::slope}) {
      const Parts<Corrected> both = partsOf(same, figure);
      (*pooled).*
          figure = {meanOver(both, &Corrected::apparent), meanOver(both, &Corrected::corrected)};
    }
  }

 private:
  std::vector<const ModelSet*> sets_;
  double alpha_;
};

// With the pooled coefficients. Knots and means differ between copies, so a model with them has
// none.
std::optional<std::string> pooledEquation(const FitReport& fit, const ModelSet& set,
                                          const Design& design) {
  const std::vector<Basis>& bases = design.matrix().bases;
  if (!set.dataset->summaries.empty() ||
      anyOf(bases, [](const Basis& basis) { return bool(basis.transform); }))
    return std::nullopt;
  Vector estimate(indexOf(fit.coefficients.size()));
  for (std::size_t k = 0; k < fit.coefficients.size(); ++k)
    estimate[indexOf(k)] = fit.coefficients[k].estimate;
  const Result<std::string> text =
      equationOf(design, product(inverseOfUpperTriangle(design.toOriginal()), estimate));
  return text ? std::optional(*text) : std::nullopt;
}

void checkSameTerms(const FitReport& first, const FitReport& other, const std::string& copy) {
  const auto nameOf = [](const Coefficient& one) { return std::pair(one.term, one.level); };
  if (eachOf(first.coefficients, nameOf) == eachOf(other.coefficients, nameOf)) return;
  refuse("bad-copies", "Imputed copy " + copy +
                           " gives the model other terms than the first copy does, as when a rare "
                           "level is absent or foretells the outcome there. Merge rare levels.");
}

}  // namespace

ModelReport overCopies(const std::vector<ModelReport>& copies, const ModelSet& set,
                       std::size_t model, double alpha, std::size_t& typical) {
  const std::vector<const ModelSet*> sets = copiesOf(set);
  for (typical = 0; typical < sets.size(); ++typical)
    if (!sets[typical]->models[model].whole) return copies[typical];
  const Pooler pooler(set, alpha);
  const Parts<ModelReport> all = addressesOf(copies);
  Results results;
  typical = pooler.results(results, {all.begin(), all.end()});
  ModelReport pooled = copies[typical];
  static_cast<Results&>(pooled) = std::move(results);
  pooler.subsets(pooled.subgroups, partsOf(all, &ModelReport::subgroups));
  pooler.subsets(pooled.periods, partsOf(all, &ModelReport::periods));
  pooler.subsets(pooled.levels, partsOf(all, &ModelReport::levels));
  pooler.subsets(pooled.outcomes, partsOf(all, &ModelReport::outcomes));
  pooled.pooled = pooledSubgroups(pooled, alpha);
  pooler.search(pooled.search, partsOf(all, &ModelReport::search));
  if (const Result<Test>& test = pooled.tests["largeSample"])
    pooled.largeSamplePlots = plotsOf(*test, sizeOf(*pooled.table));
  if (pooled.thresholds)
    pooler.thresholds(*pooled.thresholds, valuesOf(partsOf(all, &ModelReport::thresholds)));
  if (pooled.validation)
    pooler.validation(*pooled.validation, valuesOf(partsOf(all, &ModelReport::validation)));
  if (!pooled.fit) return pooled;
  const Parts<FitReport> fits = valuesOf(partsOf(all, &ModelReport::fit));
  for (std::size_t k = 1; k < fits.size(); ++k) checkSameTerms(*fits[0], *fits[k], sets[k]->copy);
  pooler.fit(*pooled.fit, fits);
  if (pooled.equation)
    pooled.equation = pooledEquation(*pooled.fit, set, *designOf(set.models[model]));
  return pooled;
}

Comparison overCopies(const std::vector<Comparison>& copies, const ModelSet& set, double alpha) {
  const Pooler pooler(set, alpha);
  const Parts<Comparison> all = addressesOf(copies);
  Comparison pooled = copies[0];
  pooled.likelihoodRatio = pooler.test(partsOf(all, &Comparison::likelihoodRatio));
  for (auto& [key, own] : pooled.differences) {
    const auto parts = entriesOf(partsOf(all, &Comparison::differences), key);
    if (const auto why = pooler.lacking(parts)) {
      own = *why;
      continue;
    }
    std::vector<Estimate> each;
    for (const Result<Difference>* part : parts) {
      each.push_back((*part)->difference);
      if (own->caution.empty()) own->caution = (*part)->caution;
    }
    own->difference = byRubin(each, alpha);
  }
  return pooled;
}

std::vector<Note> notesOnCopies(const ModelSet& set) {
  const std::vector<const ModelSet*> sets = copiesOf(set);
  std::vector<Note> notes;
  std::vector<std::vector<std::string>> holders;
  for (const ModelSet* copy : sets) {
    std::vector<Note> own = copy->dataset->notes;
    append(own, copy->separation);
    if (const auto& subgroups = copy->dataset->subgroups;
        subgroups && subgroups->levels != set.dataset->subgroups->levels)
      own.push_back({"unequal-copies",
                     "Its subgroups are not those of the first copy. Only those that every copy "
                     "has are shown."});
    for (const Note& note : own) {
      const auto isSame = [&](const Note& other) { return other.message == note.message; };
      const std::size_t place = firstWhere(notes, isSame);
      if (place == notes.size()) {
        notes.push_back(note);
        holders.emplace_back();
      }
      holders[place].push_back(copy->copy);
    }
  }
  for (std::size_t k = 0; k < notes.size(); ++k) {
    if (holders[k].size() < sets.size())
      notes[k].message = (holders[k].size() == 1 ? "Imputed copy " : "Imputed copies ") +
                         listed(holders[k]) + ": " + notes[k].message;
  }
  if (sets.size() == 1) return notes;
  const auto [least, most] = extremesOf(eachOf(sets, [](auto* copy) { return copy->dataset->n; }));
  if (least != most) {
    notes.push_back({"unequal-copies", "The imputed copies differ in size, from " +
                                           wholeNumber(least) + " to " + counted(most, "row") +
                                           ". The counts shown are those of copy " + set.copy +
                                           "."});
  }
  if (set.originalRows > 0) {
    notes.push_back({"original-copy", "Copy 0, the incomplete original, was left out: " +
                                          counted(set.originalRows, "row") + "."});
  }
  notes.push_back(noteOf(
      Bearing::explainsMisfit, "imputation-model",
      "If the outcome was left out of the imputation model, a true model can look miscalibrated."));
  return notes;
}

}  // namespace lackfit
