#pragma once

#include <span>

#include "sample/dataset.hpp"

namespace lackfit {

inline std::span<const double> spanOf(const Numbers& numbers) {
  return numbers ? std::span<const double>(*numbers) : std::span<const double>();
}

inline std::vector<Numbers> sharedEach(std::vector<std::vector<double>> columns) {
  std::vector<Numbers> all;
  for (std::vector<double>& column : columns) all.push_back(shared(std::move(column)));
  return all;
}

// What happened in each row, as counts, so that frequencies and trials need no code of their own.
struct Outcomes {
  Family family = Family::binary;
  std::size_t reference = 0;
  // Null when all are 1.
  Numbers trials;
  // Binary: one column, of events. Otherwise one for each level.
  std::vector<Numbers> counts;
};

inline bool isOrdered(Family family) {
  return family == Family::ordinal || family == Family::adjacent;
}
inline std::size_t rowsOf(const Outcomes& outcomes) { return outcomes.counts.front()->size(); }
inline double trialsOf(const Outcomes& outcomes, std::size_t row) {
  return outcomes.trials ? (*outcomes.trials)[row] : 1.0;
}

// Scaled to keep the total of the written-out rows. Null without weights.
Numbers scaledWeights(const Dataset& dataset);

// What estimates are made from: the counts times those weights. `Sampling` keeps the two apart.
Outcomes outcomesOf(const Dataset& dataset);

// Null stays null.
Numbers pick(const Numbers& numbers, const Rows& rows);
std::shared_ptr<const Factor> pick(const std::shared_ptr<const Factor>& factor, const Rows& rows);
std::vector<Numbers> pick(const std::vector<Numbers>& columns, const Rows& rows);
Outcomes pick(const Outcomes& outcomes, const Rows& rows);

}  // namespace lackfit
