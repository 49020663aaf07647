#include "checks/search/search.hpp"

#include "base/progress.hpp"
#include "checks/search/score_tests.hpp"

namespace lackfit {
namespace {

constexpr std::size_t mostFindings = 5;
// In multiplications: some ten seconds for the score tests, and as much for the refits.
constexpr double mostWork = 2e10;

// The dense columns of X, and a few strips more for making a column of Z.
double workPerColumn(const Base& base) {
  const double width =
      base.design != nullptr ? static_cast<double>(base.design->denseColumns()) : 0;
  return static_cast<double>(rowsOf(base.outcomes)) * (width + 5);
}

// Interactions are the many, so the last of them give way first.
void limitWork(CandidateList& list) {
  double columns = 0;
  for (const Candidate& candidate : list.candidates)
    columns += static_cast<double>(candidate.products.size());
  for (const FaultKind kind : {FaultKind::interaction, FaultKind::bend, FaultKind::effect}) {
    for (auto last = list.candidates.end(); last != list.candidates.begin();) {
      if (columns * workPerColumn(list.base) <= mostWork) return;
      if ((--last)->kind != kind) continue;
      columns -= static_cast<double>(last->products.size());
      last = list.candidates.erase(last);
      ++list.unchecked;
    }
  }
}

struct Suspect : Fault {
  const CandidateList* list = nullptr;
  double noncentrality = 0;
  std::optional<Correction> correction{};
};

// Two levels of one factor can be the same question, and so tie but for rounding. Where both
// p-values have underflowed, the statistics still tell them apart.
bool isLikelier(const Fault& a, const Fault& b) {
  if (a.p == 0 && b.p == 0) return a.statistic > b.statistic * (1 + 1e-9);
  return a.p < b.p * (1 - 1e-6);
}

void insertInOrder(std::vector<Fault>& faults, Fault fault) {
  const auto place = std::find_if(faults.begin(), faults.end(), [&](const Fault& other) {
    return isLikelier(fault, other) ||
           (!isLikelier(other, fault) && fault.candidate.kind < other.candidate.kind);
  });
  faults.insert(place, std::move(fault));
}

// A dominant predictor's bend looks like a wrong link, and is the easier to mend.
void putLinkAfterItsBend(std::vector<Fault>& faults) {
  const auto link = std::find_if(faults.begin(), faults.end(), [](const Fault& fault) {
    return fault.candidate.kind == FaultKind::link;
  });
  const auto bend = std::find_if(link, faults.end(), [&](const Fault& fault) {
    return fault.candidate.kind == FaultKind::bend &&
           std::abs(fault.statistic - link->statistic) <= 4;
  });
  if (bend != faults.end()) std::rotate(link, link + 1, bend + 1);
}

// Pockets of one condition and of two are families apart.
std::pair<FaultKind, std::size_t> familyOf(const Candidate& candidate) {
  return {candidate.kind, candidate.conditions.size()};
}

// Only the likeliest pocket is listed, and the likeliest drift. A trend waits to the end.
bool areRivals(const Fault& a, const Fault& b) {
  return a.candidate.kind == b.candidate.kind && a.candidate.kind >= FaultKind::pocket &&
         a.candidate.drift != Drift::trend && b.candidate.drift != Drift::trend;
}

// A date is named only where the data point to it.
void chooseDrift(std::vector<Fault>& faults) {
  const auto isDrift = [](const Fault& fault) { return fault.candidate.drift.has_value(); };
  const auto first = std::find_if(faults.begin(), faults.end(), isDrift);
  const auto second =
      first == faults.end() ? first : std::find_if(first + 1, faults.end(), isDrift);
  if (second == faults.end()) return;
  const bool givesWay =
      first->candidate.drift == Drift::step && first->statistic - second->statistic <= 4;
  faults.erase(givesWay ? first : second);
}

}  // namespace

Faults search(std::vector<CandidateList> lists, const SearchRequest& request) {
  const Stage stage("testing");
  Faults faults;
  std::vector<Suspect> suspects;
  std::map<std::pair<FaultKind, std::size_t>, double> members;
  for (CandidateList& list : lists) {
    limitWork(list);
    faults.unchecked += list.unchecked;
    const std::vector<ScoreTest> tests = scoreTests(list, request);
    const std::vector<bool> isThin = thinSets(list);
    for (std::size_t k = 0; k < tests.size(); ++k) {
      if (tests[k].rank == 0) continue;
      if (tests[k].rank > mostAddedDf || isThin[k]) {
        ++faults.unchecked;
        continue;
      }
      suspects.push_back({{list.candidates[k], tests[k].value, static_cast<double>(tests[k].rank)},
                          &list,
                          noncentralityOf(request, tests[k].variance)});
      ++members[familyOf(list.candidates[k])];
    }
    for (const std::size_t size : {1, 2}) {
      if (const std::size_t others = list.otherPockets.at(size - 1); others > 0)
        members[{FaultKind::pocket, size}] += static_cast<double>(others);
    }
  }
  for (const auto& [family, count] : members) {
    faults.checked += static_cast<std::size_t>(count);
    addOnce(faults.kinds, family.first);
  }

  const auto pOf = [&](const Suspect& fault) {
    const double tail = fault.correction
                            ? correctedTail(fault.statistic, *fault.correction, fault.noncentrality)
                            : leastTailOf(fault.statistic, fault.df, fault.noncentrality, request);
    return std::min(
        1.0, static_cast<double>(members.size()) * members[familyOf(fault.candidate)] * tail);
  };
  for (Suspect& suspect : suspects) suspect.p = pOf(suspect);
  std::erase_if(suspects, [&](const Suspect& suspect) { return !(suspect.p < request.alpha); });

  // The design's correction and a refit can only raise a p-value, so those that cannot reach the
  // list need neither.
  for (double work = 0; !suspects.empty();) {
    const auto next = std::min_element(suspects.begin(), suspects.end(), isLikelier);
    if (faults.found.size() >= mostFindings && !isLikelier(*next, faults.found[mostFindings - 1]))
      break;
    const auto isUnbeaten = [&](const Fault& found) {
      return areRivals(found, *next) && !isLikelier(*next, found);
    };
    if (anyOf(faults.found, isUnbeaten)) {
      suspects.erase(next);
      continue;
    }
    if (work > mostWork && !faults.found.empty()) {
      faults.checked -= suspects.size();
      faults.unchecked += suspects.size();
      break;
    }
    const Base& base = next->list->base;
    if (base.sampling != nullptr && !next->correction) {
      const ModelMatrix added =
          withCandidate({.rows = rowsOf(base.outcomes)}, *next->list, next->candidate);
      next->correction = scoreUnderDesign(base, added).correction;
      next->p = pOf(*next);
      work += 2 * next->df * workPerColumn(base);
      if (!(next->p < request.alpha)) suspects.erase(next);
      continue;
    }
    work += 4 * workPerColumn(base) *
            (workPerColumn(base) / static_cast<double>(rowsOf(base.outcomes)));
    next->statistic = std::min(
        next->statistic, dropInDeviance(*next->list, next->candidate).value_or(next->statistic));
    next->p = pOf(*next);
    if (next->correction) next->statistic *= next->df / next->correction->trace;
    if (next->p < request.alpha && noneOf(faults.found, isUnbeaten)) {
      std::erase_if(faults.found, [&](const Fault& found) { return areRivals(found, *next); });
      insertInOrder(faults.found, *next);
    }
    suspects.erase(next);
  }
  chooseDrift(faults.found);
  putLinkAfterItsBend(faults.found);
  if (faults.found.size() > mostFindings) faults.found.resize(mostFindings);
  return faults;
}

}  // namespace lackfit
