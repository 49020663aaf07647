#pragma once

#include "checks/goodness/test.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// What defaults show, once those of a period are allowed to move together.
struct Defaults {
  struct Period {
    // Of the defaults that the economy allows.
    Interval range;
    double deviate = 0;
  };

  // Are there too many or too few in all? Each names the period or the group that is furthest off.
  Result<Test> level;
  // Are they shared out among the groups as predicted?
  Result<Test> shape;
  std::vector<Period> periods;
};

// Without `periods`, all rows share one.
Defaults defaultsOf(const Scored& data, const Groups& groups, const Bins* periods,
                    double correlation, double alpha);

// The chance of a group's defaults or more, in one period.
double vasicekP(const Totals& group, double correlation);

}  // namespace lackfit
