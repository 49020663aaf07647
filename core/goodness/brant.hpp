#pragma once

#include <string>
#include <vector>

#include "base/result.hpp"
#include "goodness/fitted.hpp"
#include "goodness/test.hpp"

namespace lackfit {

struct BrantTest : Test {
  struct Slope {
    std::string term;
    Test test;
  };
  std::vector<Slope> slopes{};
};

// Brant (1990): a cumulative model gives a predictor one slope at every cut between levels. This
// fits each cut on its own, and asks whether their slopes differ. It is a Wald test, so it needs
// ample counts on both sides of each cut.
Result<BrantTest> brant(const Fitted& fit);

}  // namespace lackfit
