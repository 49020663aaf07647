#pragma once

#include <cmath>
#include <optional>
#include <string>

#include "base/result.hpp"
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
};

inline Test chiSquaredTest(double statistic, double df) {
  return {statistic, df, std::isinf(statistic) ? 0 : chiSquaredTail(statistic, df)};
}

inline Test zTest(double z) { return {.statistic = z, .p = normalP(z)}; }

// A test that ends in a random draw, so its chance of rejecting is given instead.
struct RandomizedTest {
  double rejectionProbability = 0;
  std::string caution{};
};

// The size to which the older remedies for large samples scale the data down.
constexpr double standardSize = 1000;

}  // namespace lackfit
