#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "calibration/curve.hpp"
#include "goodness/bootstrap.hpp"
#include "goodness/hosmer_lemeshow.hpp"
#include "goodness/large_sample.hpp"
#include "sample/roles.hpp"
#include "table/table.hpp"

namespace lackfit {

struct Options {
  ReadOptions reading{};
  // Without `predictors` and `fitting`, which follow from the formulas.
  Roles roles{};
  std::vector<std::string> formulas{};
  std::optional<SampleKind> sample{};

  std::size_t groups = 10;
  bool automaticGroups = false;
  std::optional<Grouping> grouping{};
  std::optional<double> binEps{};

  std::optional<double> df{};
  std::optional<double> dfReduce{};
  double alpha = 0.05;
  Tolerance tolerance{};
  Smooth smooth = Smooth::spline;

  std::size_t bootstrap = 0;
  std::size_t subsamples = 0;
  std::uint64_t seed = 1;

  // A published statistic and its N, in place of a table.
  std::optional<double> statistic{};
  std::optional<double> n{};
};

constexpr double largeN = 25'000;

inline bool isPublished(const Options& options) { return options.statistic || options.n; }
inline bool leavesSampleOpen(const Options& options) {
  return !options.sample && !options.df && !options.dfReduce;
}
inline bool isSurvey(const Roles& roles) { return roles.weight || roles.strata || roles.cluster; }

// Refuses options that are at odds with each other.
void checkOptions(const Options& options);

// The number of groups asked for, which `automaticGroups` takes from the sample.
std::size_t groupsFor(const Options& options, const Sample& sample);

}  // namespace lackfit
