#include "scores/blocks.hpp"

#include <cmath>
#include <numeric>

#include "numeric/pair.hpp"
#include "numeric/radix_sort.hpp"

namespace lackfit {

Blocks::Blocks(std::span<const double> scores, std::span<const double> trials,
               std::span<const double> events, Ties ties) {
  if (trials.empty()) {
    sortSingleRows(scores, events);
  } else {
    sortCountedRows(scores, trials, events);
  }
  distinctScores_ = size();
  if (ties == Ties::withinRounding) mergeRoundingTies();
  before_.emplace_back();
  forEachTile(size(), [&](RowRange range) {
    within_.push_back(sumOf(range.first, endOf(range)));
    before_.push_back(before_.back());
    before_.back() += within_.back();
  });
}

// A score's bits sort as the score does, and the outcome rides in the place of its sign. The keys
// are sorted where the blocks will lie, as fresh memory costs as much as the sorting.
void Blocks::sortSingleRows(std::span<const double> scores, std::span<const double> events) {
  std::vector<double>& keys = scores_;
  keys.resize(scores.size());
  forEachIndex(keys.size(), [&](std::size_t row) {
    keys[row] = fromBits(bitsOf(scores[row]) << 1 |
                         static_cast<std::uint64_t>(!events.empty() && events[row] != 0));
  });
  radixSort(
      keys, [](double key) { return bitsOf(key); }, trials_);
  events_.resize(keys.size());
  std::size_t count = 0;
  forEachIndex(keys.size(), [&](std::size_t row) {
    const std::uint64_t key = bitsOf(keys[row]);
    if (count == 0 || key >> 1 != bitsOf(scores_[count - 1])) trials_[count++] = 0;
    scores_[count - 1] = fromBits(key >> 1);
    trials_[count - 1] += 1;
    events_[count - 1] += static_cast<int>(key & 1);
  });
  for (std::vector<double>* column : {&scores_, &trials_, &events_}) {
    column->resize(count);
    if (count < scores.size() / 2) column->shrink_to_fit();
  }
}

void Blocks::sortCountedRows(std::span<const double> scores, std::span<const double> trials,
                             std::span<const double> events) {
  struct Entry {
    double score;
    std::size_t row;
  };
  std::vector<Entry> entries(scores.size());
  for (std::size_t row = 0; row < scores.size(); ++row) entries[row] = {scores[row] + 0.0, row};
  radixSort(entries, [](const Entry& entry) { return bitsOf(entry.score); });
  for (std::vector<double>* column : {&scores_, &trials_, &events_})
    column->reserve(entries.size());
  forEachIndex(entries.size(), [&](std::size_t place) {
    const auto [score, row] = entries[place];
    if (scores_.empty() || score != scores_.back()) {
      scores_.push_back(score);
      trials_.push_back(0);
      events_.push_back(0);
    }
    trials_.back() += trials[row];
    if (!events.empty()) events_.back() += events[row];
  });
}

// A merged block takes its highest score, so that each of its rows' scores is at most the block's.
void Blocks::mergeRoundingTies() {
  std::size_t kept = 0;
  forEachIndex(size(), [&](std::size_t block) {
    const double score = scores_[block];
    const bool tied = kept > 0 && score - scores_[kept - 1] <=
                                      1e-12 * score * std::abs(1 - score) + 1e-15 * score;
    if (!tied) ++kept;
    scores_[kept - 1] = score;
    trials_[kept - 1] = trials_[block] + (tied ? trials_[kept - 1] : 0);
    events_[kept - 1] = events_[block] + (tied ? events_[kept - 1] : 0);
  });
  for (std::vector<double>* column : {&scores_, &trials_, &events_}) column->resize(kept);
}

Totals Blocks::sumOf(std::size_t first, std::size_t end) const {
  Totals sum;
  for (std::size_t block = first; block < end; ++block)
    sum += totalsAt(scores_[block], trials_[block], events_[block]);
  return sum;
}

// Added up afresh, since a difference of running sums would swamp a small total.
Totals Blocks::between(std::size_t first, std::size_t end) const {
  const std::size_t firstTile = (first + tileRows - 1) / tileRows;
  const std::size_t endTile = end / tileRows;
  if (firstTile >= endTile) return sumOf(first, end);
  Totals sum = sumOf(first, firstTile * tileRows);
  for (std::size_t tile = firstTile; tile < endTile; ++tile) sum += within_[tile];
  return sum += sumOf(endTile * tileRows, end);
}

Totals Blocks::before(std::size_t end) const {
  Totals sum = before_[end / tileRows];
  return sum += sumOf(end - end % tileRows, end);
}

std::size_t Blocks::reaching(double target, double Totals::*total) const {
  const auto after = std::partition_point(before_.begin() + 1, before_.end() - 1,
                                          [&](const Totals& sum) { return sum.*total < target; });
  const auto tile = static_cast<std::size_t>(after - before_.begin()) - 1;
  double sum = before_[tile].*total;
  for (std::size_t block = tile * tileRows; block < size(); ++block) {
    sum += totalsAt(scores_[block], trials_[block], events_[block]).*total;
    if (sum >= target) return block;
  }
  return size() - 1;
}

std::size_t Blocks::countBelow(double score) const {
  return static_cast<std::size_t>(std::lower_bound(scores_.begin(), scores_.end(), score) -
                                  scores_.begin());
}

// Cells narrow each search, and a tile's searches go in step, so that they wait for memory
// together.
std::vector<std::uint32_t> Blocks::placesOf(std::span<const double> scores) const {
  const double perUnit =
      scores_.back() > 1e-290 ? static_cast<double>(size()) / 4 / std::sqrt(scores_.back()) : 0;
  const auto cellOf = [&](double score) {
    return static_cast<std::uint32_t>(std::sqrt(score) * perUnit);
  };
  std::vector<std::uint32_t> starts(cellOf(scores_.back()) + 2);
  forEachIndex(size(), [&](std::size_t k) { ++starts[cellOf(scores_[k]) + 1]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::uint32_t> places(scores.size());
  forEachTile(scores.size(), [&](RowRange range) {
    const double* wanted = &scores[range.first];
    std::uint32_t* low = &places[range.first];
    GroupStrip width;
    std::uint32_t widest = 0;
    for (std::size_t i = 0; i < range.count; ++i) {
      const std::uint32_t* cell = &starts[cellOf(wanted[i])];
      low[i] = cell[0];
      width[i] = cell[1] - cell[0];
      widest |= width[i];
    }
    for (; widest > 0; widest /= 2) {
      for (std::size_t i = 0; i < range.count; ++i) {
        const std::uint32_t half = width[i] / 2;
        low[i] +=
            static_cast<std::uint32_t>(scores_[low[i] + half] < wanted[i]) * (width[i] - half);
        width[i] = half;
      }
    }
  });
  return places;
}

std::size_t Blocks::countAtMost(double score) const {
  return static_cast<std::size_t>(std::upper_bound(scores_.begin(), scores_.end(), score) -
                                  scores_.begin());
}

}  // namespace lackfit
