#include "scores/groups.hpp"

#include <algorithm>
#include <cmath>

namespace lackfit {
namespace {

struct Rank {
  double whole = 0;
  bool hasFraction = false;
};

// The position 1 + (N − 1)k/G of a type-7 quantile, in integers that cannot overflow.
Rank quantileRank(const Blocks& blocks, std::uint64_t k, std::uint64_t groups) {
  const auto steps = static_cast<std::uint64_t>(std::max(0.0, blocks.all().trials - 1));
  const std::uint64_t rest = steps % groups * k;
  const std::uint64_t whole = 1 + steps / groups * k + rest / groups;
  return {static_cast<double>(whole), rest % groups != 0};
}

bool isMinimum(const Blocks& blocks, Rank rank) {
  return rank.whole + (rank.hasFraction ? 1 : 0) <= blocks.trials()[0];
}

Ends quantileEnds(const Blocks& blocks, std::size_t groups) {
  Ends ends;
  for (std::size_t k = 1; k < groups; ++k) {
    const Rank rank = quantileRank(blocks, k, groups);
    if (!isMinimum(blocks, rank)) ends.push_back(blocks.reaching(rank.whole) + 1);
  }
  return ends;
}

Ends stataEnds(const Blocks& blocks, std::size_t groups) {
  // Sums of weights are rounded, and must not fall short of a target for that.
  const double each = blocks.all().trials / static_cast<double>(groups) * (1 - 1e-13);
  Ends ends;
  for (std::size_t k = 1; k < groups; ++k)
    ends.push_back(blocks.reaching(static_cast<double>(k) * each) + 1);
  return ends;
}

// A block of ties joins a group if `halfOf` it still fits in the target size.
Ends targetSizeEnds(const Blocks& blocks, std::size_t groups, double (*halfOf)(double)) {
  const double n = blocks.all().trials;
  const double target = std::floor(n / static_cast<double>(groups) + 0.5);
  Ends ends;
  for (std::size_t first = 0; ends.size() + 1 < groups;) {
    const double earlier = blocks.before(first).trials;
    // All blocks before the one that fills the group join it.
    const std::size_t filling = blocks.reaching(earlier + std::max(target, 1.0));
    const double size = blocks.before(filling).trials - earlier;
    const bool joins = filling == first || size + halfOf(blocks.trials()[filling]) <= target;
    first = joins ? filling + 1 : filling;
    if (first == blocks.size()) break;
    ends.push_back(first);
  }
  const double fewest = n / (2 * static_cast<double>(groups));
  if (!ends.empty() && n - blocks.before(ends.back()).trials < fewest) ends.pop_back();
  return ends;
}

Ends sasEnds(const Blocks& blocks, std::size_t groups) {
  return targetSizeEnds(blocks, groups, [](double ties) { return std::floor(ties / 2); });
}

Ends spssEnds(const Blocks& blocks, std::size_t groups) {
  return targetSizeEnds(blocks, groups, [](double ties) { return ties / 2; });
}

Ends varianceEnds(const Blocks& blocks, std::size_t groups) {
  Ends ends;
  std::size_t inPlay = blocks.size();
  for (std::size_t k = groups - 1; k > 0 && inPlay > 1; --k) {
    const double limit =
        blocks.before(inPlay).variance * static_cast<double>(k) / static_cast<double>(k + 1);
    // A share that equals the limit in theory must not exceed it by rounding.
    inPlay =
        std::clamp<std::size_t>(blocks.reaching(limit * (1 + 1e-12), &Totals::variance), 1, inPlay);
    ends.push_back(inPlay);
  }
  return ends;
}

Ends widthEnds(const Blocks& blocks, std::size_t groups) {
  Ends ends;
  for (std::size_t k = 1; k < groups; ++k)
    ends.push_back(blocks.countAtMost(static_cast<double>(k) / static_cast<double>(groups)));
  return ends;
}

}  // namespace

Ends cut(const Blocks& blocks, Grouping rule, std::size_t groups) {
  constexpr std::array rules{quantileEnds, stataEnds, sasEnds, varianceEnds, widthEnds, spssEnds};
  Ends ends = rules.at(static_cast<std::size_t>(rule))(blocks, groups);
  ends.push_back(blocks.size());
  std::erase(ends, 0);
  return sortedOnce(ends);
}

Grouping defaultRule(const Blocks& blocks, std::size_t groups) {
  return isMinimum(blocks, quantileRank(blocks, 1, groups)) ? Grouping::stata : Grouping::quantile;
}

std::size_t automaticGroups(double n, double events) {
  const double bySize = 2 + 8 * n * n / 1e6;
  return static_cast<std::size_t>(std::max(10.0, std::min({events / 2, (n - events) / 2, bySize})));
}

double rounded(double score, double step) {
  const double multiple = std::nearbyint(score / step);
  // 6 / 20 is the double nearest 0.3, and 6 × 0.05 is not.
  const double perUnit = std::round(1 / step);
  return std::abs(perUnit * step - 1) < 1e-15 ? multiple / perUnit : multiple * step;
}

Blocks rounded(const Blocks& blocks, double step) {
  return {eachOf(blocks.scores(), [&](double score) { return rounded(score, step); }),
          blocks.trials(), blocks.events()};
}

}  // namespace lackfit
