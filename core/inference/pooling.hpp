#pragma once

#include "inference/estimate.hpp"

namespace lackfit {

// A site or a subgroup.
struct PoolPart {
  std::string name;
  Measures measures;
  double n = 0;
  double events = 0;
  // An earlier release's summary tells it only where there are events.
  std::optional<double> expected{};
  // Its rows are independent and of equal weight, so the counts alone give a variance.
  bool isSimple = true;
};

struct PooledMeasure {
  struct Part {
    std::string name;
    // Its interval is at the pooled one's level.
    Estimate measure;
    double weight = 0;
  };
  Estimate mean;
  // On the scale of pooling.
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

using Pooled = Keyed<Result<PooledMeasure>>;

// The parts must share no rows, and the model must have been fitted on none of them.
Result<PooledMeasure> poolMeasure(const std::vector<PoolPart>& parts, std::string_view key,
                                  double alpha);

}  // namespace lackfit
