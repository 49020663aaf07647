#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace lackfit {

// Sums over some rows, of which p is the score.
struct Totals {
  double trials = 0;
  double events = 0;
  // Σp, and Σ(1 − p), which trials − expected would lose where p is near 1.
  double expected = 0;
  double complement = 0;
  double variance = 0;
};

inline Totals& operator+=(Totals& sum, const Totals& more) {
  sum.trials += more.trials;
  sum.events += more.events;
  sum.expected += more.expected;
  sum.complement += more.complement;
  sum.variance += more.variance;
  return sum;
}

inline Totals totalsAt(double p, double trials, double events) {
  return {trials, events, trials * p, trials * (1 - p), trials * p * (1 - p)};
}

inline bool hasOneOutcome(const Totals& rows) {
  return rows.events == 0 || rows.events == rows.trials;
}

// Fitted scores that are equal in theory can differ by rounding, which depends on the rows' order.
enum class Ties { exact, withinRounding };

// The runs of equal scores, in rising order. It is the only sort that an analysis needs.
class Blocks {
 public:
  // Scores are at least 0. Empty `trials` are all 1, and empty `events` all 0.
  Blocks(std::span<const double> scores, std::span<const double> trials,
         std::span<const double> events, Ties ties = Ties::exact);

  std::size_t size() const { return scores_.size(); }
  std::span<const double> scores() const { return scores_; }
  std::span<const double> trials() const { return trials_; }
  std::span<const double> events() const { return events_; }
  // The number of scores that differ in any bit.
  std::size_t distinctScores() const { return distinctScores_; }

  const Totals& all() const { return before_.back(); }
  Totals between(std::size_t first, std::size_t end) const;
  Totals before(std::size_t end) const;

  // The first block at which the running sum of this total reaches the target; else the last.
  std::size_t reaching(double target, double Totals::*total = &Totals::trials) const;
  std::size_t countBelow(double score) const;
  std::size_t countAtMost(double score) const;
  // The block of each of the scores that it was made from, which are at most 1.
  std::vector<std::uint32_t> placesOf(std::span<const double> scores) const;

 private:
  void sortSingleRows(std::span<const double> scores, std::span<const double> events);
  void sortCountedRows(std::span<const double> scores, std::span<const double> trials,
                       std::span<const double> events);
  void mergeRoundingTies();
  Totals sumOf(std::size_t first, std::size_t end) const;

  std::vector<double> scores_;
  std::vector<double> trials_;
  std::vector<double> events_;
  std::size_t distinctScores_ = 0;
  // For each tile of blocks: its totals, and those of all before it.
  std::vector<Totals> within_;
  std::vector<Totals> before_;
};

}  // namespace lackfit
