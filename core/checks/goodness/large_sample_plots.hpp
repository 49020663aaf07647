#pragma once

#include "checks/goodness/large_sample.hpp"

namespace lackfit {

struct LargeSamplePlots {
  struct AtN0 {
    double n0 = 0;
    double value = 0;
  };
  struct Pairing {
    double classic = 0;
    double p = 0;
  };
  struct Line {
    double n = 0;
    bool own = false;
    std::vector<Pairing> points;
  };
  std::vector<AtN0> tolerance;
  std::vector<AtN0> pAgainstN0;
  std::vector<Line> pAgainstClassic;
};

LargeSamplePlots plotsOf(const Test& test, double n);

}  // namespace lackfit
