#pragma once

#include "numeric/random.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {

// Draws whole clusters with replacement, within strata. It takes one fewer than a stratum has and
// weights them up, without which small strata would vary too little (Rao and Wu 1988).
class DesignDraw {
 public:
  // The clusters' codes keep the draw from depending on the rows' order.
  DesignDraw(const Evaluation& rows, const Factor* clusters);

  // Each row's weighted counts in the draw.
  Outcomes operator()(Random& random) const;

 private:
  std::shared_ptr<const Sampling> sampling_;
  Rows order_;
};

}  // namespace lackfit
