#include <gmock/gmock.h>

#include "checks/search/candidates.hpp"
#include "checks/search/fault_plot.hpp"
#include "checks/search/score_tests.hpp"
#include "fit/fit.hpp"
#include "numeric/logistic.hpp"
#include "numeric/random.hpp"

namespace lackfit::test {
namespace {

Basis basisOf(const std::vector<double>& values) {
  return {.names = {"x"}, .numbers = shared(values)};
}

// The truth has a × b. It lacks a × noise, and a × rare, which is 0 in every tile that the bound
// reads.
TEST(Search, ABoundStandsInOnlyForAStatisticThatCannotMatter) {
  constexpr std::size_t rows = 60000;
  Random random(31, 0);
  std::vector<double> a(rows);
  std::vector<double> b(rows);
  std::vector<double> rare(rows);
  std::vector<double> noise(rows);
  std::vector<double> y(rows);
  for (std::size_t row = 0; row < rows; ++row) {
    a[row] = random.normal();
    b[row] = random.normal();
    noise[row] = random.normal();
    rare[row] = row / tileRows == 1 ? 1 : 0;
    y[row] = random.binomial(1, logistic(a[row] - b[row] + 0.2 * a[row] * b[row]));
  }
  const Outcomes outcomes{.counts = {shared(y)}};
  const Design design(withBasis(withBasis(interceptMatrix(rows), basisOf(a)), basisOf(b)));
  const Maximum maximum = fitModel(design, outcomes);
  CandidateList list = noCandidates(
      {outcomes, shared(binaryProbabilities(design, maximum.estimate)), &design, &maximum});
  list.parts = withBasis(withBasis(design.matrix(), basisOf(rare)), basisOf(noise));
  list.candidates = {{.products = {{1, 2}}}, {.products = {{1, 4}}}, {.products = {{1, 3}}}};

  const SearchRequest tolerant{.tolerance = std::sqrt(40.0 / rows), .n = rows};
  const std::vector<ScoreTest> exact = scoreTests(list, {});
  const std::vector<ScoreTest> quick = scoreTests(list, tolerant);
  EXPECT_LT(tailOf(exact[0].value, 1, 40), 0.05);
  EXPECT_DOUBLE_EQ(quick[0].value, exact[0].value);
  // A third of the rows hold about a third of the information.
  EXPECT_NEAR(quick[1].value / exact[1].value, 3, 0.3);
  EXPECT_GT(tailOf(quick[1].value, 1, 40), 0.05);
  EXPECT_DOUBLE_EQ(quick[2].value, exact[2].value);
  EXPECT_EQ(quick[2].rank, 1);
}

TEST(Search, PlotsThePredictionsAsItWouldAColumnThatHoldsThem) {
  Random random(32, 0);
  for (const double values : {4, 15, 5000}) {
    std::vector<double> p(700);
    std::vector<double> y(p.size());
    for (std::size_t row = 0; row < p.size(); ++row) {
      p[row] = std::min(0.7, std::ceil(values * random.uniform()) / values);
      y[row] = random.binomial(1, p[row]);
    }
    const Evaluation rows{scored({.counts = {shared(y)}}, {shared(p)}, Ties::exact)};
    const auto sorted = plotOf({}, rows, 0.05).series.at(0).points;
    const auto plain = plotOf({.along = {{"p", rows.data.scores}}}, rows, 0.05).series.at(0).points;
    ASSERT_EQ(sorted.size(), plain.size());
    for (std::size_t k = 0; k < plain.size(); ++k) {
      EXPECT_TRUE(sorted[k].from == plain[k].from && sorted[k].to == plain[k].to &&
                  sorted[k].totals.events == plain[k].totals.events);
      EXPECT_NEAR(sorted[k].mean, plain[k].mean, 1e-12);
    }
  }
}

}  // namespace
}  // namespace lackfit::test
