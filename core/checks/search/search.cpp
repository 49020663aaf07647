#include "checks/search/search.hpp"

#include <algorithm>
#include <map>

#include "base/progress.hpp"
#include "checks/search/added_fit.hpp"
#include "checks/search/score_tests.hpp"
#include "checks/search/under_design.hpp"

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

}  // namespace

Faults search(std::vector<CandidateList> lists, const SearchRequest& request) {
  const Stage stage("testing");
  Faults faults;
  std::vector<Suspect> suspects;
  std::map<FaultKind, double> members;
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
      ++members[list.candidates[k].kind];
    }
  }
  faults.checked = suspects.size();
  for (const auto& [kind, count] : members) faults.kinds.push_back(kind);

  const auto pOf = [&](const Suspect& fault) {
    const double tail = fault.correction
                            ? correctedTail(fault.statistic, *fault.correction, fault.noncentrality)
                            : leastTailOf(fault.statistic, fault.df, fault.noncentrality, request);
    return std::min(1.0,
                    static_cast<double>(members.size()) * members[fault.candidate.kind] * tail);
  };
  for (Suspect& suspect : suspects) suspect.p = pOf(suspect);
  std::erase_if(suspects, [&](const Suspect& suspect) { return !(suspect.p < request.alpha); });

  // The design's correction and a refit can only raise a p-value, so those that cannot reach the
  // list need neither.
  for (double work = 0; !suspects.empty();) {
    const auto next = std::min_element(suspects.begin(), suspects.end(), isLikelier);
    if (faults.found.size() >= mostFindings && !isLikelier(*next, faults.found[mostFindings - 1]))
      break;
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
    if (next->p < request.alpha) insertInOrder(faults.found, *next);
    suspects.erase(next);
  }
  putLinkAfterItsBend(faults.found);
  if (faults.found.size() > mostFindings) faults.found.resize(mostFindings);
  return faults;
}

}  // namespace lackfit
