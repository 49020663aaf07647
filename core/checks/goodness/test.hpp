#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "base/keyed.hpp"
#include "base/refusal.hpp"
#include "numeric/distributions.hpp"

namespace lackfit {

// Whether the model was fitted on the rows that it is tested on.
enum class SampleKind { development, external };

struct Test {
  // It may be infinite.
  double statistic = 0;
  // Absent for a z statistic, and where the reference law is no χ².
  std::optional<double> df{};
  // Absent where the reference law does not hold for these data.
  std::optional<double> p{};
  // Why this p-value needs care here, or is absent.
  std::string caution{};
  std::optional<double> bootstrapP{};
  // Its df and p if the rows are external, while the user has not said whether they are.
  struct Reading {
    double df = 0;
    double p = 1;
  };
  std::optional<Reading> ifExternal{};

  // What else it reports, under the report's names.
  Keyed<double> figures{};
  std::optional<Interval> interval{};
  std::string grouping{};
  // Its own tests of single terms; and, in each of those, the term.
  std::vector<Test> coefficients{};
  std::string term{};
  // For a test that ends in a random draw: this stands in place of a statistic and a p-value.
  std::optional<double> rejectionProbability{};
};

using Tests = Keyed<Result<Test>>;

// Absent if that test is unavailable or has none.
inline std::optional<double> pValueOf(const Tests& tests, std::string_view key) {
  return tests[key] ? tests[key]->p : std::nullopt;
}

inline Test chiSquaredTest(double statistic, double df) {
  return {statistic, df, std::isinf(statistic) ? 0 : chiSquaredTail(statistic, df)};
}

inline Test zTest(double z) { return {.statistic = z, .p = normalP(z)}; }

// The size to which the older remedies for large samples scale the data down.
constexpr double standardSize = 1000;

inline Test likelihoodRatio(double simplerLogLik, double richerLogLik, double df) {
  return chiSquaredTest(std::max(0.0, 2 * (richerLogLik - simplerLogLik)), df);
}

}  // namespace lackfit
