#include <gmock/gmock.h>

#include "checks/calibration/calibration.hpp"
#include "checks/calibration/curves.hpp"
#include "checks/measure_table.hpp"
#include "fit/fit.hpp"
#include "numeric/logistic.hpp"
#include "numeric/random.hpp"
#include "support/analysis.hpp"

namespace lackfit::test {
namespace {

// R's glm, lowess, pROC and rms, from tests/reference/core.R.
TEST(Calibration, MatchesROnTiedPredictions) {
  const Json model = modelFor(dataFile("pima-rounded.csv"), R"({"sample": "external"})");
  const Json& measures = model["measures"];
  expectClose(measures["ici"]["estimate"], 0.0378242976518);
  expectClose(measures["e50"]["estimate"], 0.0309943806222);
  expectClose(measures["e90"]["estimate"], 0.0662427358534);
  expectClose(measures["emax"]["estimate"], 0.119188123277);
  expectClose(measures["auc"]["lower"], 0.825536876496);
  expectClose(measures["intercept"]["upper"], -0.0638956860829 + 1.959963985 * 0.147913479421,
              1e-6);
  expectClose(measures["slope"]["lower"], 0.957247262923 - 1.959963985 * 0.110296055011, 1e-6);
  expectClose(measures["slopeIntercept"]["estimate"], -0.0854287175417);
  expectClose(model["tests"]["spiegelhalter"]["statistic"], -0.0140844529262);
}

TEST(Calibration, LowessMatchesR) {
  const Json measures =
      modelFor(dataFile("pima-rounded.csv"), R"({"smooth": "lowess"})")["measures"];
  expectClose(measures["ici"]["estimate"], 0.0214687525642);
  expectClose(measures["e50"]["estimate"], 0.0175222473982);
  expectClose(measures["e90"]["estimate"], 0.0394163676214);
  expectClose(measures["emax"]["estimate"], 0.0654140403302);
}

TEST(Calibration, ThePairedAucTestMatchesProc) {
  expectClose(reportFor(dataFile("pima-two-models.csv"),
                        R"({"outcome": "y", "prob": ["p", "p2"]})")["comparisons"][0]["auc"]["p"],
              0.0080027805502);
}

Evaluation evaluationOf(std::vector<double> p, std::vector<double> events) {
  return {scored({.counts = {shared(std::move(events))}}, {shared(std::move(p))}, Ties::exact)};
}

TEST(Calibration, ByHand) {
  // The isotonic fit pools the middle two: 0, ½, ½, 1.
  const Evaluation rows = evaluationOf({0.2, 0.4, 0.6, 0.8}, {0, 1, 0, 1});
  const Calibration result = calibrationOf(rows, Smooth::spline, 0.05);
  const Measures measures = measuresOf(&rows, &result, Facts().with(~Need::timed, true), 0.05);
  EXPECT_NEAR(measures["brier"]->estimate, 0.2, 1e-15);
  EXPECT_NEAR(measures["miscalibration"]->estimate, 0.2 - 0.125, 1e-15);
  EXPECT_NEAR(measures["discrimination"]->estimate, 0.25 - 0.125, 1e-15);
  EXPECT_NEAR(measures["logLoss"]->estimate, -std::log(0.8 * 0.4) / 2, 1e-15);
  EXPECT_EQ(measures["auc"]->estimate, 0.75);
  EXPECT_EQ((*result.curves.roc)[2].falsePositiveRate, 0.5);
  // At 0.4, three are treated, of whom two are events.
  EXPECT_NEAR((*result.curves.decision)[49].threshold, 0.4, 1e-15);
  EXPECT_NEAR((*result.curves.decision)[49].model, (2 - 0.4 / 0.6) / 4, 1e-15);
}

TEST(BinnedResiduals, ByHand) {
  // One far value must not leave all the others in one bin.
  const Scored data = scored({.counts = {shared({1, 1, 1, 0, 0, 0, 1, 0, 0})}},
                             {shared(std::vector<double>(9, 0.25))}, Ties::exact);
  const Variable skewed{"x", shared({1, 2, 3, 4, 5, 6, 7, 8, 9e9})};
  const Variable ward{
      .name = "ward",
      .factor = std::make_shared<const Factor>(Factor{{"a", "b"}, {0, 0, 0, 0, 1, 1, 1, 1, 1}})};
  const std::vector<BinnedResiduals> panels = residualsBy({skewed, ward}, data);
  ASSERT_EQ(panels[0].bins.size(), 3);
  EXPECT_DOUBLE_EQ(panels[0].bins[1].x, 5);
  EXPECT_DOUBLE_EQ(panels[0].bins[0].residual, 0.75);
  EXPECT_DOUBLE_EQ(panels[0].bins[1].residual, -0.25);
  EXPECT_DOUBLE_EQ(panels[1].bins[0].residual, 0.5);
  EXPECT_DOUBLE_EQ(panels[1].bins[1].variance, 5 * 0.25 * 0.75);
}

Evaluation overconfident(std::size_t rows) {
  Random random(21, 0);
  std::vector<double> p(rows);
  std::vector<double> events(rows);
  for (std::size_t row = 0; row < rows; ++row) {
    const double logit = random.normal();
    p[row] = logistic(2 * logit);
    events[row] = random.binomial(1, logistic(logit));
  }
  return evaluationOf(p, events);
}

void expectThePlainFit(const Blocks& blocks, int degree, double relativeError = 0) {
  const Logits logits(blocks);
  ASSERT_LT(logits.nodes()->size(), logits.size() / 2);
  const Result<Logits::Fit> fast = logits.fit(polynomialModel(degree));
  const Maximum plain = maximize(
      [&](const Vector& at) {
        return binaryDerivatives(fast->design, logits.trials(), logits.events(), at);
      },
      Vector::Zero(degree + 1));
  EXPECT_NEAR(fast->maximum.logLik, plain.logLik, 1e-8);
  for (Index j = 0; j <= degree; ++j) {
    EXPECT_NEAR(fast->maximum.estimate[j], plain.estimate[j],
                std::max(1e-8, relativeError * std::abs(plain.estimate[j])));
    EXPECT_NEAR(fast->maximum.covariance(j, j) / plain.covariance(j, j), 1, 1e-5);
  }
  double logLik = 0;
  for (std::size_t k = 0; k < logits.size(); ++k) {
    logLik += logits.events()[k] * std::log(logits.p()[k]) +
              (logits.trials()[k] - logits.events()[k]) * std::log1p(-logits.p()[k]);
  }
  EXPECT_NEAR(logits.logLik() / logLik, 1, 1e-12);
}

TEST(Calibration, AFitToCondensedRowsIsTheExactOne) {
  expectThePlainFit(overconfident(40000).data.blocks, 3);
}

// The risk climbs from near 0 to near 1 within a few bins, where their moments do not suffice.
TEST(Calibration, SoIsASteepOne) {
  Random random(22, 0);
  std::vector<double> p(40000);
  std::vector<double> events(p.size());
  for (std::size_t row = 0; row < p.size(); ++row) {
    const double logit = random.normal();
    p[row] = logistic(logit);
    events[row] = random.binomial(3, logistic(500 * logit));
  }
  expectThePlainFit({p, std::vector<double>(p.size(), 3), events}, 1, 1e-9);
}

TEST(Calibration, OverconfidenceIsTooLowBelowAndTooHighAbove) {
  const std::vector<Departure> departures =
      *calibrationOf(overconfident(5000), Smooth::spline, 0.05).curves.departures;
  ASSERT_EQ(departures.size(), 2);
  EXPECT_TRUE(departures[0].fromLowest && !departures[0].tooHigh && departures[0].to < 0.55);
  EXPECT_TRUE(departures[1].toHighest && departures[1].tooHigh && departures[1].from > 0.45);
  EXPECT_GT(departures[1].predicted - departures[1].observed, 0.05);
}

// Barlow et al. (1972): the fit at i is the greatest, over starts up to i, of the least mean of a
// stretch from that start to i or beyond.
TEST(Calibration, TheIsotonicFitMatchesTheMaxMinFormula) {
  constexpr std::size_t count = 300;
  Random random(9, 0);
  std::vector<double> scores;
  std::vector<double> trials;
  std::vector<double> events;
  for (std::size_t i = 0; i < count; ++i) {
    scores.push_back(static_cast<double>(i + 1) / (count + 1));
    trials.push_back(1 + random.binomial(2, 0.3));
    events.push_back(random.binomial(trials.back(), scores.back()));
  }
  const Blocks blocks(scores, trials, events);
  std::vector<double> expected(count);
  for (std::size_t start = 0; start < count; ++start) {
    double least = 1;
    for (std::size_t last = count; last-- > start;) {
      const Totals stretch = blocks.between(start, last + 1);
      least = std::min(least, stretch.events / stretch.trials);
      expected[last] = std::max(expected[last], least);
    }
  }
  std::vector<double> fitted;
  for (const IsotonicStep& step : isotonicFit(blocks)) {
    EXPECT_EQ(blocks.countBelow(step.from), fitted.size());
    fitted.resize(blocks.countAtMost(step.to), step.events / step.trials);
  }
  EXPECT_EQ(fitted, expected);
}

}  // namespace
}  // namespace lackfit::test
