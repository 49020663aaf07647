#pragma once

#include "simulation/simulation.hpp"

namespace lackfit {

struct Mean {
  std::size_t runs = 0;
  double value = 0;
  // Of one run; it needs two.
  std::optional<double> variance{};
  // The Monte Carlo standard error of the mean.
  double error = 0;
};

struct DensityBin {
  double from = 0;
  double to = 0;
  double density = 0;
  // That of the χ² with the usual df.
  double reference = 0;
};

struct TestSummary {
  Mean statistic;
  Mean rejection;
  // Over the runs in which the test carried no caution.
  Mean uncautioned;
  // The commonest.
  std::optional<double> df{};
  std::vector<DensityBin> histogram{};
};

struct Summary {
  Mean eventRate;
  std::map<std::string, TestSummary> tests{};
  Mean epsilon{};
  double epsilon0 = 0;
  std::map<std::string, Mean> coverage{};
  std::map<std::string, Mean> verdict{};
};

Summary summarize(std::span<const Run> runs);

// Were the model true, how a test's rate would stand to alpha: "above" or "below" by more than
// chance and a fifth of alpha, "near", or "unsure". Empty for a test that claims no level.
std::string_view standingOf(std::string_view test, const Mean& rejection, double alpha);

}  // namespace lackfit
