#include "checks/survival/survival.hpp"

namespace lackfit {
namespace {

// Counts by rank, with Fenwick's running sums.
class RankCounts {
 public:
  explicit RankCounts(std::size_t ranks) : sums_(ranks + 1), counts_(ranks) {}

  void add(std::size_t rank, double count) {
    counts_[rank] += count;
    total_ += count;
    for (std::size_t k = rank + 1; k < sums_.size(); k += k & -k) sums_[k] += count;
  }

  // With half of those at this rank.
  double below(std::size_t rank) const {
    double sum = counts_[rank] / 2;
    for (std::size_t k = rank; k > 0; k &= k - 1) sum += sums_[k];
    return sum;
  }

  double total() const { return total_; }

 private:
  std::vector<double> sums_;
  std::vector<double> counts_;
  double total_ = 0;
};

// Only the order against the events' predictions matters, so each row takes its place among those:
// odd if it equals one, and even if it lies between two.
Rows ranksOf(const Cohort& cohort, std::size_t& count) {
  std::vector<double> p;
  for (const Followed& one : cohort.rows)
    if (one.status == Status::event) p.push_back(one.p);
  p.push_back(1);
  const Blocks blocks(p, {}, {});
  p = eachOf(cohort.rows, [](const Followed& one) { return one.p; });
  Rows ranks = blocks.placesOf(p);
  for (std::size_t i = 0; i < p.size(); ++i)
    ranks[i] = 2 * ranks[i] + (blocks.scores()[ranks[i]] == p[i] ? 1 : 0);
  count = 2 * blocks.size();
  return ranks;
}

}  // namespace

Result<Linearised> concordance(const Evaluation& evaluation) {
  const std::vector<Followed>& rows = evaluation.cohort->rows;
  std::size_t count = 0;
  const Rows ranks = ranksOf(*evaluation.cohort, count);
  // For each row: its pairs that agree with the predictions, and all its pairs.
  std::vector<TwoSums> pairs(rows.size());
  // Events at one time form no pair, so a run of them is counted before any of it is added.
  const auto sweep = [&](bool isForward) {
    RankCounts seen(count);
    const auto placeAt = [&](std::size_t step) {
      return isForward ? step : rows.size() - 1 - step;
    };
    std::size_t added = 0;
    forEachIndex(rows.size(), [&](std::size_t step) {
      const Followed& one = rows[placeAt(step)];
      const bool isEvent = one.status == Status::event;
      for (; added < step; ++added) {
        const Followed& other = rows[placeAt(added)];
        if (isEvent && other.status == Status::event && other.time == one.time) break;
        if (!isForward || other.status == Status::event)
          seen.add(ranks[placeAt(added)], other.count);
      }
      if (!isForward && !isEvent) return;
      const double below = seen.below(ranks[placeAt(step)]);
      pairs[placeAt(step)] += {isForward ? seen.total() - below : below, seen.total()};
    });
  };
  sweep(true);
  sweep(false);
  const TwoSums twice = sumOver(rows.size(), [&](std::size_t i) {
    return TwoSums{rows[i].count * pairs[i].first, rows[i].count * pairs[i].second};
  });
  if (twice.second == 0) return onlyOneOutcome();
  const double value = twice.first / twice.second;
  const double squares = sumOver(rows.size(), [&](std::size_t i) {
    const double pull = pairs[i].first - value * pairs[i].second;
    return rows[i].count * pull * pull;
  });
  const double se = 2 * std::sqrt(squares) / twice.second;
  return Linearised{value, {}, se > 1e-12 ? std::optional(se) : std::nullopt};
}

}  // namespace lackfit
