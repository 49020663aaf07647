#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>

#include "numeric/kernels.hpp"
#include "numeric/logistic.hpp"
#include "numeric/pair.hpp"
#include "numeric/quantiles.hpp"
#include "numeric/radix_sort.hpp"
#include "numeric/random.hpp"
#include "numeric/spline.hpp"
#include "numeric/tile.hpp"

namespace lackfit::test {
namespace {

// Each fast kernel against its plain twin.

Strip randomStrip(Random& random, double spread) {
  Strip strip;
  for (double& value : strip) value = spread * random.normal();
  return strip;
}

TEST(Kernels, LogisticAndLogarithmMatchTheLibrary) {
  Random random(1, 0);
  for (int round = 0; round < 160; ++round) {
    Strip logits;
    for (double& x : logits) x = (random.uniform() - 0.5) * (round % 2 == 0 ? 1400 : 2);
    Strip probabilities;
    logistic(logits, probabilities);
    for (std::size_t row = 0; row < tileRows; ++row) {
      const double x = logits[row];
      ASSERT_NEAR(probabilities[row] * (1 + std::exp(-x)), 1, 1e-15) << x;
      ASSERT_NEAR(logarithm(both(std::exp(x)))[1], std::log(std::exp(x)), 1e-15 * std::abs(x)) << x;
    }
  }
}

void expectBinomialFormulas(const Strip& logits, const Strip& trials, Random& random) {
  Strip events;
  for (std::size_t row = 0; row < tileRows; ++row) events[row] = random.binomial(trials[row], 0.4);
  std::array<Strip, 5> strips;
  auto& [residuals, residualsAlone, weights, probabilities, back] = strips;
  const double logLik = binomialTerms(logits, trials, events, residuals, weights);
  binomialResiduals(logits, trials, events, residualsAlone);
  logistic(logits, probabilities);
  logitOf(probabilities, back);
  double expected = 0;
  for (std::size_t row = 0; row < tileRows; ++row) {
    const double p = logistic(logits[row]);
    expected +=
        events[row] * std::log(p) + (trials[row] - events[row]) * std::log(logistic(-logits[row]));
    EXPECT_NEAR(probabilities[row] / p, 1, 1e-15);
    EXPECT_NEAR(back[row], logitOf(probabilities[row]), 1e-14);
    EXPECT_NEAR(residuals[row], events[row] - trials[row] * p, 1e-14);
    EXPECT_NEAR(residualsAlone[row], events[row] - trials[row] * p, 1e-14);
    EXPECT_NEAR(weights[row], trials[row] * p * (1 - p), 1e-14);
  }
  EXPECT_NEAR(logLik, expected, 1e-11);
}

TEST(Kernels, BinomialTermsMatchTheirFormulas) {
  Random random(2, 0);
  Strip logits = randomStrip(random, 4);
  logits[1] = 0.0;
  logits[2] = -0.0;
  Strip trials;
  for (std::size_t row = 0; row < tileRows; ++row) trials[row] = static_cast<double>(row % 5);
  expectBinomialFormulas(logits, trials, random);
  trials.fill(1);
  expectBinomialFormulas(logits, trials, random);
}

TEST(Kernels, BinomialTermsKeepTheirDigitsNearCertainty) {
  std::array<Strip, 4> strips;
  auto& [logits, ones, residuals, weights] = strips;
  logits.fill(50);
  ones.fill(1);
  const double missed = std::exp(-50.0);
  EXPECT_NEAR(binomialTerms(logits, ones, ones, residuals, weights) / missed, -1.0 * tileRows,
              1e-12);
  EXPECT_NEAR(residuals[0] / missed, 1, 1e-14);
  EXPECT_NEAR(weights[0] / missed, 1, 1e-14);
}

TEST(Kernels, RowByRowStepsMatchPlainLoops) {
  Random random(6, 0);
  const Tile tile{randomStrip(random, 1), randomStrip(random, 1)};
  std::array<Strip, 3> strips;
  auto& [product, scaled, squares] = strips;
  multiply(tile[0], tile[1], product);
  standardize(tile[0], 0.3, 7, scaled);
  raise(tile[0], 3, squares);
  addSquares(tile[1], squares);
  for (std::size_t row = 0; row < tileRows; ++row) {
    const double a = tile[0][row];
    const double b = tile[1][row];
    EXPECT_EQ(product[row], a * b);
    EXPECT_EQ(scaled[row], (a - 0.3) * 7);
    EXPECT_EQ(squares[row], a * a * a + b * b);
  }
}

TEST(Kernels, AnIndicatorMarksItsLevelInAnyNumberOfRows) {
  const std::vector<std::uint32_t> codes{2, 0, 2, 1, 1, 2, 2};
  Strip indicator{};
  indicate(codes, 2, indicator);
  EXPECT_THAT(std::vector<double>(indicator.begin(), indicator.begin() + 8),
              testing::ElementsAre(1, 0, 1, 0, 0, 1, 1, 0));
}

TEST(Kernels, ExtremesAreFoundInAnyPlaceAmongGaps) {
  for (std::size_t place = 0; place < 140; ++place) {
    std::vector<double> values(141, NAN);
    values[(place + 70) % 141] = 1;
    values[place] = -2;
    values[place + 1] = 3;
    const auto [least, most] = extremesOf(values);
    ASSERT_TRUE(least == -2 && most == 3) << place;
  }
}

TEST(Kernels, ProductsMatchPlainLoops) {
  Random random(3, 0);
  for (std::size_t size = 1; size <= 14; ++size) {
    Tile tile;
    for (std::size_t j = 0; j < size; ++j) tile.push_back(randomStrip(random, 1));
    const Strip weights = randomStrip(random, 1);
    GroupStrip members;
    for (std::uint32_t& member : members) member = static_cast<std::uint32_t>(3 * random.uniform());
    std::vector<double> products(size * size);
    std::vector<double> byGroup(3 * size);
    const std::span<const Strip> others = std::span(tile).last((size + 1) / 2);
    std::vector<double> withOthers(size * others.size());
    addProducts(tile, others, withOthers.data());
    Strip combined;
    addCrossProducts(tile, weights, products.data());
    addByGroup(tile, weights, members, byGroup.data());
    combine(tile, std::span(weights).first(size), combined);
    double total = dot(tile[0], weights);
    for (std::size_t row = 0; row < tileRows; ++row) {
      total -= tile[0][row] * weights[row];
      for (std::size_t j = 0; j < size; ++j) {
        combined[row] -= weights[j] * tile[j][row];
        byGroup[j + members[row] * size] -= weights[row] * tile[j][row];
        for (std::size_t k = 0; k < others.size(); ++k) {
          withOthers[j + k * size] -= tile[j][row] * others[k][row];
        }
        for (std::size_t i = 0; i <= j; ++i) {
          products[i + j * size] -= weights[row] * tile[i][row] * tile[j][row];
        }
      }
    }
    const auto nothing = testing::DoubleNear(0, 1e-12);
    EXPECT_THAT(total, nothing);
    EXPECT_THAT(combined, testing::Each(nothing));
    EXPECT_THAT(byGroup, testing::Each(nothing));
    EXPECT_THAT(withOthers, testing::Each(nothing));
    for (std::size_t j = 0; j < size; ++j) {
      EXPECT_THAT(std::vector(&products[j * size], &products[j * size + j] + 1),
                  testing::Each(nothing));
    }
  }
}

TEST(Kernels, ATileIsPlacedInCellsAsEachValueIs) {
  Random random(7, 0);
  // Whole numbers up to 1023 fall on the cells' edges and middles.
  std::vector<double> values{0, 1023};
  while (values.size() < 1000) {
    const double value = 1023 * random.uniform();
    values.push_back(values.size() % 2 == 0 ? value : std::round(value));
  }
  const EqualCells cells(values, 512);
  forEachTile(values.size(), [&](RowRange range) {
    GroupStrip places;
    cells.place(values, range, places);
    for (std::size_t i = 0; i < range.count; ++i) {
      EXPECT_EQ(places[i], cells.cellOf(values[range.first + i])) << values[range.first + i];
    }
  });
}

TEST(Kernels, QuantilesMatchASortOfTheWrittenOutValues) {
  Random random(4, 0);
  for (int round = 0; round < 30; ++round) {
    std::vector<double> values;
    std::vector<double> counts;
    std::vector<double> written;
    for (int i = 0; i <= round * 7; ++i) {
      values.push_back(round % 2 == 0 ? std::exp(5 * random.normal())
                                      : std::round(random.normal()));
      counts.push_back(1 + random.binomial(3, 0.3));
      written.insert(written.end(), static_cast<std::size_t>(counts.back()), values.back());
    }
    std::sort(written.begin(), written.end());
    const std::vector<double> shares{0, 0.1, 0.5, 0.725, 1};
    const std::vector<double> quantiles = quantilesOf(values, counts, shares);
    for (std::size_t k = 0; k < shares.size(); ++k) {
      const double position = shares[k] * static_cast<double>(written.size() - 1);
      const double below = written[static_cast<std::size_t>(position)];
      const double expected =
          below + (position - std::floor(position)) *
                      (written[static_cast<std::size_t>(std::ceil(position))] - below);
      EXPECT_NEAR(quantiles[k], expected, 1e-10 * std::abs(expected));
    }
  }
}

TEST(Kernels, TheSplineMatchesHarrellsFormula) {
  const RestrictedSpline spline({-1, 0, 0, 0.5, 2});
  ASSERT_EQ(spline.curvedTerms(), 2);
  Random random(5, 0);
  const Strip x = randomStrip(random, 3);
  Strip values;
  spline.curvedTerm(1, x, values);
  const auto cube = [](double excess) { return std::pow(std::max(excess, 0.0), 3); };
  for (std::size_t row = 0; row < tileRows; ++row) {
    EXPECT_NEAR(values[row],
                (cube(x[row]) - cube(x[row] - 0.5) * 2 / 1.5 + cube(x[row] - 2) * 0.5 / 1.5) / 9,
                1e-12);
  }
}

TEST(RadixSort, EqualsTheStableSortOnKeysOfAnySpread) {
  Random random(5, 0);
  for (const std::size_t size : {0, 1, 23, 24, 700, 20000}) {
    for (const double spread : {0.0, 1e-15, 1.0, 100.0}) {
      std::vector<std::pair<std::uint64_t, std::size_t>> items;
      for (std::size_t row = 0; row < size; ++row)
        items.emplace_back(bitsOf(std::exp(spread * random.normal())) << 1, row);
      auto expected = items;
      std::sort(expected.begin(), expected.end());
      radixSort(items, [](const auto& item) { return item.first; });
      EXPECT_EQ(items, expected) << size << " " << spread;
    }
  }
}

}  // namespace
}  // namespace lackfit::test
