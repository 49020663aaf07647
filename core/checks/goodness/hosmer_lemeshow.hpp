#pragma once

#include "checks/goodness/test.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// Hosmer and Lemeshow (1980); for more than two outcomes, Fagerland, Hosmer and Bofin (2008) and
// Fagerland and Hosmer (2013, 2016). Its χ² is an approximation, which fails with replicated rows
// and many parameters.

struct DfRule {
  SampleKind sample = SampleKind::development;
  std::optional<double> df{};
  std::optional<double> dfReduce{};
};

Result<double> degreesOfFreedom(std::size_t groups, Family family, std::size_t levels,
                                const DfRule& rule);

// (O − E) / √variance: 0 where both vanish, and infinite where only the variance does.
double standardized(double excess, double variance);

// E(1 − E/n), of a binary outcome.
inline double binomialVariance(const Totals& totals) {
  return totals.expected * totals.complement / totals.trials;
}

// O − E, from whichever side keeps its digits.
double excessOf(const Totals& totals);

// A group's term of the statistic.
double contributionOf(const Group& group);

Result<Test> hosmerLemeshow(const Groups& groups, Family family, const DfRule& rule);

// The least expected count of any outcome in any group.
double leastExpected(const Groups& groups);

}  // namespace lackfit
