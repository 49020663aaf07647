#pragma once

#include "fit/design.hpp"
#include "numeric/random.hpp"
#include "resample/cells.hpp"

namespace lackfit {

// The parametric bootstrap: draw y from p, refit if there is a model, regroup, and count the
// statistics at least as large as the observed.

enum Bootstrapped : std::uint8_t {
  classicStatistic,
  generalizedStatistic,
  pearsonStatistic,
  devianceStatistic,
  bootstrappedCount
};

// A tally has for each statistic the runs that gave one, and then those that gave one as large.
inline double runsWith(const Tally& tally, Bootstrapped which) { return tally[which]; }

inline double bootstrapP(const Tally& tally, Bootstrapped which) {
  return (1 + tally[bootstrappedCount + which]) / (1 + tally[which]);
}

struct Groupings {
  GroupingRequest classic;
  GroupingRequest generalized;
  bool operator==(const Groupings&) const = default;
};

class Bootstrap {
 public:
  Bootstrap(const Scored& data, const ModelSpec& spec, Groupings groupings);

  Tally run(Random& random) const;

 private:
  using Statistics = std::array<std::optional<double>, bootstrappedCount>;
  Statistics statisticsOf(Outcomes outcomes) const;

  Cells cells_;
  Groupings groupings_;
  Patterns patterns_;
  std::optional<Vector> estimate_;
  Statistics observed_;
};

}  // namespace lackfit
