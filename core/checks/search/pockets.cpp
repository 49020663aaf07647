#include "checks/search/bin_sums.hpp"
#include "checks/search/candidates.hpp"
#include "checks/search/score_tests.hpp"

namespace lackfit {
namespace {

constexpr std::size_t pairedColumns = 30;

// In multiplications, about ten seconds; and in numbers held.
constexpr double mostPairWork = 1e10;
constexpr double mostPairCells = 2e7;

std::vector<BinSums> sumsOfEach(const Base& base, const std::vector<Probe>& probes) {
  return eachOf(probes,
                [&](const Probe& one) { return BinSums(base, one.column->bins.get(), nullptr); });
}

bool holdsOneOutcome(const SearchedColumn& column, const BinSums& sums, const Outcomes& outcomes,
                     const Numbers& predictions) {
  std::vector<Totals> bins(column.bins->labels.size() + 1);
  forEachIndex(rowsOf(outcomes), [&](std::size_t row) {
    bins[column.bins->codes[row]] +=
        totalsAt((*predictions)[row], trialsOf(outcomes, row), (*outcomes.counts[0])[row]);
  });
  for (const Condition& condition : conditionsOf(column)) {
    Totals own;
    sums.forEachCell({&condition, 1}, [&](std::size_t bin) { own += bins[bin]; });
    const double rows = sums.rowsIn({&condition, 1});
    const double risk = own.expected / own.trials;
    if (rows >= fewestInSet && ((own.events >= own.trials * (1 - 1e-12) && risk < 0.8) ||
                                (own.events == 0 && rows * risk >= 50)))
      return true;
  }
  return false;
}

bool halvesDeviance(const SearchedColumn& column, const BinSums& sums, const Base& base) {
  const double deviance = -2 * base.maximum->logLik;
  // A column that does so is far above this, and the others need no refit.
  if (sums.spread() < 0.03 * deviance) return false;
  CandidateList list = noCandidates(base);
  addEffect(list, column.variable, true, Bins::most);
  return dropInDeviance(list, list.candidates[0]).value_or(deviance) > deviance / 2;
}

// |O − E|/√Σp(1 − p), by the model's own predictions.
double excessIn(const Candidate& set, const Scored& data) {
  const Totals own = sumOver(rowsOf(data.outcomes), [&](std::size_t row) {
    const double inside = isInside(set, row) ? 1 : 0;
    return totalsAt((*data.scores)[row], inside * trialsOf(data.outcomes, row),
                    inside * (*data.outcomes.counts[0])[row]);
  });
  return std::abs(own.events - own.expected) / std::sqrt(own.variance);
}

// The likeliest pockets of one family.
class Shortlist {
 public:
  Shortlist(CandidateList& list, const SearchRequest& request) : list_(list), request_(request) {
    // A design's correction reorders them, and costs two passes each.
    const double rows = static_cast<double>(rowsOf(list.base.outcomes));
    most_ = list.base.sampling != nullptr ? std::clamp(3e7 / rows, 20.0, 2000.0)
                                          : std::clamp(1e6 / rows, 6.0, 100.0);
  }

  void consider(std::vector<Condition> set, const BinSums& sums) {
    const double rows = sums.rowsIn(set);
    if (rows < fewestInSet || sums.rows() - rows < fewestInSet) return;
    const ScoreTest test = sums.testOfSet(set);
    if (test.rank == 0) return;
    if (sums.isThin(set)) {
      ++list_.unchecked;
      return;
    }
    ++list_.otherPockets.at(set.size() - 1);
    kept_.emplace(std::sqrt(noncentralityOf(request_, test.variance)) - std::sqrt(test.value),
                  std::pair(std::move(set), test));
    if (static_cast<double>(kept_.size()) > most_) kept_.erase(std::prev(kept_.end()));
  }

  // A set and its complement are one question, and the one that is further off speaks for both.
  void enter(const std::vector<Probe>& probes, const Scored& data) {
    double before = HUGE_VAL;
    for (auto& [rank, entry] : kept_) {
      Candidate pocket = pocketOf(std::move(entry.first), probes);
      pocket.knownScore = entry.second;
      if (std::abs(rank - std::exchange(before, rank)) > 1e-7 * std::abs(rank)) {
        --list_.otherPockets.at(pocket.conditions.size() - 1);
        list_.candidates.push_back(std::move(pocket));
      } else if (rank < -2 && excessIn(pocket, data) > excessIn(list_.candidates.back(), data)) {
        list_.candidates.back() = std::move(pocket);
      }
    }
    kept_.clear();
  }

 private:
  CandidateList& list_;
  const SearchRequest& request_;
  double most_;
  std::multimap<double, std::pair<std::vector<Condition>, ScoreTest>> kept_;
};

}  // namespace

std::vector<Condition> conditionsOf(const SearchedColumn& column) {
  const Bins& bins = *column.bins;
  const std::size_t count = bins.labels.size();
  std::vector<Condition> conditions;
  for (std::size_t bin = 0; bin < count; ++bin) {
    if (bins.kind != Bins::Kind::ranges) {
      conditions.push_back({column.bins, bin, bin});
      continue;
    }
    if (bin <= bins.middle) conditions.push_back({column.bins, 0, bin});
    if (bin > bins.middle) conditions.push_back({column.bins, bin, count - 1});
  }
  conditions.push_back({column.bins, count, count});
  return conditions;
}

Candidate pocketOf(std::vector<Condition> conditions, const std::vector<Probe>& probes) {
  Candidate pocket{.kind = FaultKind::pocket, .conditions = std::move(conditions)};
  for (const Condition& condition : pocket.conditions) {
    pocket.columns.push_back(condition.bins->column);
    for (const Probe& probe : probes) {
      if (probe.isForeign && probe.column->bins == condition.bins)
        pocket.foreign.push_back(condition.bins->column);
    }
  }
  return pocket;
}

std::string whereOf(const Candidate& set) {
  std::string all;
  for (const Condition& condition : set.conditions) {
    const auto [relation, value] = comparisonOf(condition);
    const std::string name = writtenName(condition.bins->column);
    all += all.empty() ? "" : " & ";
    all += relation == "missing" ? "is.na(" + name + ")"
                                 : name + " " + std::string(relation) + " " +
                                       (condition.bins->isQuoted ? writtenText(value) : value);
  }
  return all;
}

std::vector<SkippedColumn> dropGiveaways(std::vector<Probe>& probes, const Base& base,
                                         const Numbers& predictions) {
  std::vector<BinSums> sums = sumsOfEach(base, probes);
  BinSums::fill(sums);
  std::vector<SkippedColumn> skipped;
  std::size_t next = 0;
  std::erase_if(probes, [&](const Probe& probe) {
    const BinSums& own = sums[next++];
    const bool tells =
        probe.isForeign && (holdsOneOutcome(*probe.column, own, base.outcomes, predictions) ||
                            halvesDeviance(*probe.column, own, base));
    if (tells) skipped.push_back({probe.column->bins->column, "it seems to give the outcome away"});
    return tells;
  });
  return skipped;
}

void addPockets(CandidateList& list, const std::vector<Probe>& probes, const Scored& data,
                const SearchRequest& request) {
  const auto conditions =
      eachOf(probes, [](const Probe& one) { return conditionsOf(*one.column); });
  std::vector<BinSums> sums = sumsOfEach(list.base, probes);
  std::vector<std::array<std::size_t, 2>> pairs;
  double work = 0;
  double cells = 0;
  for (std::size_t b = 1; b < probes.size(); ++b) {
    for (std::size_t a = 0; a < b; ++a) {
      work += sums[0].work() * static_cast<double>(rowsOf(data.outcomes));
      cells += sums[0].work() * static_cast<double>(conditions[a].size() * conditions[b].size());
      if (b >= pairedColumns || work > mostPairWork || cells > mostPairCells) {
        list.unchecked += (conditions[a].size() - 1) * (conditions[b].size() - 1);
        continue;
      }
      pairs.push_back({a, b});
      sums.emplace_back(list.base, probes[a].column->bins.get(), probes[b].column->bins.get());
    }
  }
  BinSums::fill(sums);
  Shortlist shortlist(list, request);
  for (std::size_t k = 0; k < probes.size(); ++k)
    for (const Condition& condition : conditions[k]) shortlist.consider({condition}, sums[k]);
  shortlist.enter(probes, data);
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    for (const Condition& first : conditions[pairs[k][0]]) {
      for (const Condition& second : conditions[pairs[k][1]])
        shortlist.consider({first, second}, sums[probes.size() + k]);
    }
  }
  shortlist.enter(probes, data);
}

}  // namespace lackfit
