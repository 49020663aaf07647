#include "checks/goodness/hosmer_lemeshow.hpp"

#include <limits>

#include "base/wording.hpp"

namespace lackfit {

Result<double> degreesOfFreedom(std::size_t groups, Family family, std::size_t levels,
                                const DfRule& rule) {
  const bool development = rule.sample == SampleKind::development;
  const auto g = static_cast<double>(groups);
  const double fewest = development ? 3 : 2;
  if (g < fewest) {
    return Unavailable{
        "The rows form only " + counted(g, "group") + ", and the test needs " +
        wholeNumber(fewest) + (development ? " on the rows that a model was fitted on" : "") +
        ". It takes predictions with more distinct values, or a grouping that tells them apart."};
  }
  if (rule.df) return *rule.df;
  const double perGroup = family == Family::binary ? 1 : static_cast<double>(levels) - 1;
  const double df = (g - rule.dfReduce.value_or(development ? 2 : 0)) * perGroup +
                    (development && isOrdered(family) ? perGroup - 1 : 0);
  if (df < 1) {
    return Unavailable{"No degree of freedom is left with " + counted(g, "group") +
                       ". Use more groups, or reduce the degrees of freedom by less."};
  }
  return df;
}

double standardized(double excess, double variance) {
  return excess == 0 ? 0 : excess / std::sqrt(variance);
}

double excessOf(const Totals& totals) {
  return totals.expected <= totals.complement ? totals.events - totals.expected
                                              : totals.complement - (totals.trials - totals.events);
}

double contributionOf(const Group& group) {
  const auto squared = [](double value) { return value * value; };
  if (group.observed.empty())
    return squared(standardized(excessOf(group.totals), binomialVariance(group.totals)));
  double sum = 0;
  for (std::size_t level = 0; level < group.observed.size(); ++level) {
    sum +=
        squared(standardized(group.observed[level] - group.expected[level], group.expected[level]));
  }
  return sum;
}

Result<Test> hosmerLemeshow(const Groups& groups, Family family, const DfRule& rule) {
  const Result<double> df =
      degreesOfFreedom(groups.list.size(), family, groups.list[0].observed.size(), rule);
  if (!df) return df.why();
  double statistic = 0;
  for (const Group& group : groups.list) statistic += contributionOf(group);
  return chiSquaredTest(statistic, *df);
}

double leastExpected(const Groups& groups) {
  double least = std::numeric_limits<double>::infinity();
  for (const Group& group : groups.list) {
    least = std::min(least, group.expected.empty()
                                ? std::min(group.totals.expected, group.totals.complement)
                                : *std::min_element(group.expected.begin(), group.expected.end()));
  }
  return least;
}

}  // namespace lackfit
