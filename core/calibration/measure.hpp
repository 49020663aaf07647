#pragma once

#include <cmath>
#include <optional>

#include "base/result.hpp"
#include "numeric/distributions.hpp"

namespace lackfit {

struct Measure {
  double estimate = 0;
  std::optional<Interval> interval{};
  // The fit forces this value on its own rows, so it is no evidence.
  bool byConstruction = false;
};

inline Measure waldMeasure(double estimate, double se, double alpha) {
  const double margin = normalCritical(alpha) * se;
  return {estimate, Interval{estimate - margin, estimate + margin}};
}

// For a quantity above 0, with the interval made on the log scale.
inline Measure ratioMeasure(double estimate, double relativeSe, double alpha) {
  const double factor = std::exp(normalCritical(alpha) * relativeSe);
  return {estimate, Interval{estimate / factor, estimate * factor}};
}

inline Unavailable onlyOneOutcome() {
  return {"Every row has the same outcome, and this needs both events and non-events."};
}

}  // namespace lackfit
