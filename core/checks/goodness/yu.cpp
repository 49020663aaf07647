#include "checks/goodness/large_sample.hpp"

namespace lackfit {

Result<Test> yu(const Result<Test>& classic, double n, double alpha) {
  if (!classic) return classic.why();
  if (std::isinf(classic->statistic)) return Test{.rejectionProbability = 1};
  const double df = classic->df.value_or(0);
  return Test{.rejectionProbability = largeSampleP(chiSquaredCritical(alpha, df), df, standardSize,
                                                   epsilonOf(classic->statistic, df, n))};
}

}  // namespace lackfit
