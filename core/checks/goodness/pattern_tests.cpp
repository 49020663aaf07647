#include "base/wording.hpp"
#include "checks/goodness/fitted.hpp"
#include "numeric/logistic.hpp"

namespace lackfit {

Patterns patternsOf(const Fitted& fit) {
  if (fit.data.blocks.distinctScores() == fit.design.rows()) return {.count = fit.design.rows()};
  return patternsOf(fit.design.matrix());
}

PatternTests patternTests(const Fitted& fit, const Patterns& patterns) {
  const Outcomes counts = pooled(fit.data.outcomes, patterns);
  const Numbers probabilities =
      patterns.firstRow.empty() ? fit.data.scores : pick(fit.data.scores, patterns.firstRow);
  double pearson = 0;
  double deviance = 0;
  std::size_t ample = 0;
  forEachIndex(patterns.count, [&](std::size_t j) {
    const double p = (*probabilities)[j];
    const Totals own = totalsAt(p, trialsOf(counts, j), (*counts.counts[0])[j]);
    pearson += (own.events - own.expected) * (own.events - own.expected) / own.variance;
    if (!counts.trials) return;
    deviance += 2 * (devianceTerm(own.events, own.expected) +
                     devianceTerm(own.trials - own.events, own.complement));
    ample +=
        static_cast<std::size_t>(own.expected >= 5) + static_cast<std::size_t>(own.complement >= 5);
  });
  if (!counts.trials) deviance = -2 * fit.maximum.logLik;

  const auto df = static_cast<double>(patterns.count - fit.design.rank());
  PatternTests tests{{pearson, df},
                     {std::max(deviance, 0.0), df},
                     static_cast<double>(ample) / (2.0 * static_cast<double>(patterns.count))};
  for (Test* test : {&tests.pearson, &tests.deviance}) {
    if (5 * ample >= 8 * patterns.count) {
      *test = chiSquaredTest(test->statistic, df);
    } else {
      test->caution = "There is no p-value: only " + figure(std::floor(100 * tests.ampleShare)) +
                      " % of the expected counts in the " + counted(patterns.count, "pattern") +
                      " are 5 or more, and the chi-squared law needs 80 %.";
    }
  }
  return tests;
}

}  // namespace lackfit
