#pragma once

#include <array>
#include <string>
#include <vector>

#include "calibration/measure.hpp"

namespace lackfit {

// The measures that are pooled, in the order of the arrays below.
constexpr std::array<const char*, 4> pooledKeys{"intercept", "slope", "oeRatio", "auc"};

struct PartSize {
  double n = 0;
  double events = 0;
  // An earlier release's summary tells it only where there are events.
  std::optional<double> expected{};
};

// A site or a subgroup.
struct PoolPart {
  std::string name;
  // That of its own intervals.
  double alpha = 0.05;
  std::array<Result<Measure>, pooledKeys.size()> measures{};
  PartSize size{};
};

// From a `Measures`.
template <typename Measured>
PoolPart poolPart(std::string name, const Measured& all, double alpha, PartSize size) {
  return {std::move(name), alpha, {all.intercept, all.slope, all.oeRatio, all.auc}, size};
}

struct PooledMeasure {
  struct Part {
    std::string name;
    // Its interval is at the pooled one's level.
    Measure measure;
    double weight = 0;
  };

  Measure mean;
  // On the scale of pooling: log for O:E, and logit for the AUC.
  double tau = 0;
  Interval prediction;
  double heterogeneityP = 1;
  std::vector<Part> parts{};
  std::vector<std::string> leftOut{};
  // O:E was pooled as it is, and not its logarithm.
  bool isPlain = false;
  // Why it is rough, and decides nothing.
  std::string caution{};
};

using Pooled = std::array<Result<PooledMeasure>, pooledKeys.size()>;

// The parts must share no rows, and the model must have been fitted on none of them.
Pooled pool(const std::vector<PoolPart>& parts, double alpha);

}  // namespace lackfit
