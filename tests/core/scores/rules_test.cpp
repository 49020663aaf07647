#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "numeric/random.hpp"
#include "scores/groups.hpp"

namespace lackfit::test {
namespace {

using testing::ElementsAre;

// Blocks of these sizes, at rising scores.
Blocks blocksOf(const std::vector<double>& sizes) {
  std::vector<double> scores;
  for (std::size_t k = 1; k <= sizes.size(); ++k) {
    scores.push_back(static_cast<double>(k) / static_cast<double>(sizes.size() + 1));
  }
  return {scores, sizes, {}};
}

TEST(Rules, FollowTheirDefinitionsByHand) {
  const Blocks singles = blocksOf(std::vector<double>(10, 1));
  // Positions 4 and 7; shares 3⅓ and 6⅔; a target of 3; scores k/11 against thirds.
  EXPECT_THAT(cut(singles, Grouping::quantile, 3), ElementsAre(4, 7, 10));
  EXPECT_THAT(cut(singles, Grouping::stata, 3), ElementsAre(4, 7, 10));
  EXPECT_THAT(cut(singles, Grouping::sas, 3), ElementsAre(3, 6, 10));
  EXPECT_THAT(cut(singles, Grouping::width, 3), ElementsAre(3, 7, 10));
  // Weights 10 18 24 28 30 30 28 24 18 10: 140 of 220 is within ⅔, and 52 of 140 within ½.
  EXPECT_THAT(cut(singles, Grouping::variance, 3), ElementsAre(3, 6, 10));
}

TEST(Rules, ALastSasGroupUnderHalfTheTargetJoinsTheOneBefore) {
  EXPECT_THAT(cut(blocksOf({14, 14, 2}), Grouping::sas, 3), ElementsAre(1, 3));
}

TEST(Rules, TheDefaultLeavesRsRuleWhereACutIsTheMinimum) {
  const Blocks blocks = blocksOf({450, 550});
  EXPECT_THAT(cut(blocks, Grouping::quantile, 10), ElementsAre(2));
  EXPECT_EQ(defaultRule(blocks, 10), Grouping::stata);
  EXPECT_EQ(defaultRule(blocksOf({99, 901}), 10), Grouping::quantile);
}

TEST(Rules, CountsInTheTrillionsDoNotOverflow) {
  EXPECT_EQ(cut(blocksOf(std::vector<double>(5000, 1e12)), Grouping::quantile, 5000).size(), 5000);
}

TEST(Rules, AutomaticGroupsFollowPaulEtAl) {
  EXPECT_EQ(automaticGroups(500, 250), 10);
  EXPECT_EQ(automaticGroups(2000, 1000), 34);
  EXPECT_EQ(automaticGroups(4000, 101), 50);
}

// The SAS rule a block at a time, as it is defined.
Ends plainSas(std::span<const double> sizes, std::size_t groups) {
  const double each =
      std::accumulate(sizes.begin(), sizes.end(), 0.0) / static_cast<double>(groups);
  const double target = std::floor(each + 0.5);
  Ends ends;
  double open = sizes[0];
  for (std::size_t block = 1; block < sizes.size(); ++block) {
    if (ends.size() + 1 < groups &&
        !(open < target && open + std::floor(sizes[block] / 2) <= target)) {
      ends.push_back(block);
      open = 0;
    }
    open += sizes[block];
  }
  if (!ends.empty() && open < each / 2) ends.pop_back();
  ends.push_back(sizes.size());
  return ends;
}

Scored drawnScores(Random& random) {
  const auto rows = static_cast<std::size_t>(1 + 600 * random.uniform() * random.uniform());
  const double steps = std::round(std::pow(10, 4 * random.uniform()));
  std::vector<double> p(rows);
  std::vector<double> events(rows);
  for (std::size_t row = 0; row < rows; ++row) {
    p[row] = std::round(random.uniform() * random.uniform() * steps) / steps;
    events[row] = random.binomial(1, p[row]);
  }
  return scored({.counts = {shared(events)}}, {shared(p)}, Ties::exact);
}

TEST(Groups, EveryRowIsInExactlyOne) {
  for (std::uint64_t run = 0; run < 200; ++run) {
    SCOPED_TRACE(run);
    Random random(11, run);
    const Scored data = drawnScores(random);
    const std::size_t count = 2 + run % 23;
    EXPECT_EQ(cut(data.blocks, Grouping::sas, count), plainSas(data.blocks.trials(), count));
    const Groups groups = formGroups(data, {count, static_cast<Grouping>(run % 5),
                                            run % 3 == 0 ? std::optional(0.05) : std::nullopt});
    ASSERT_LE(groups.list.size(), count);
    std::vector<Totals> sums(groups.list.size());
    forEachTile(data.scores->size(), [&](RowRange range) {
      const GroupStrip members = membersOf(groups, data, range);
      for (std::size_t row = range.first; row < endOf(range); ++row) {
        sums.at(members[row - range.first]) +=
            totalsAt((*data.scores)[row], 1, (*data.outcomes.counts[0])[row]);
      }
    });
    for (std::size_t k = 0; k < sums.size(); ++k) {
      EXPECT_GT(sums[k].trials, 0);
      EXPECT_EQ(groups.list[k].totals.trials, sums[k].trials);
      EXPECT_EQ(groups.list[k].totals.events, sums[k].events);
      EXPECT_NEAR(groups.list[k].totals.expected, sums[k].expected, 1e-10);
    }
  }
}

TEST(Blocks, SortManyRowsAsAPlainSortDoes) {
  Random random(12, 0);
  for (const double spread : {1e-9, 1.0, 200.0}) {
    std::vector<double> scores{0, -0.0, 1};
    std::vector<double> events{0, 1, 1};
    while (scores.size() < 70000) {
      scores.push_back(scores.size() % 7 == 0 ? 0.25
                                              : 1 / (1 + std::exp(spread * random.normal())));
      events.push_back(random.binomial(1, 0.5));
    }
    std::map<double, std::pair<double, double>> expected;
    for (std::size_t row = 0; row < scores.size(); ++row) {
      expected[scores[row]].first += 1;
      expected[scores[row]].second += events[row];
    }
    const Blocks blocks(scores, {}, events);
    ASSERT_EQ(blocks.size(), expected.size());
    std::size_t block = 0;
    for (const auto& [score, counts] : expected) {
      ASSERT_TRUE(blocks.scores()[block] == score && blocks.trials()[block] == counts.first &&
                  blocks.events()[block] == counts.second)
          << block;
      ++block;
    }
  }
}

}  // namespace
}  // namespace lackfit::test
