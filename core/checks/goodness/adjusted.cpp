#include "checks/goodness/fitted.hpp"
#include "checks/goodness/hosmer_lemeshow.hpp"

namespace lackfit {

Result<Test> adjusted(const Groups& groups, const Result<Matrix>& covariance) {
  if (const Result<Spectrum> free = spectrumUnlessFixed(covariance, groups); !free)
    return free.why();
  Test test;
  Vector scales(indexOf(groups.list.size()));
  for (std::size_t k = 0; k < groups.list.size(); ++k) {
    test.statistic += contributionOf(groups.list[k]);
    scales[indexOf(k)] = 1 / std::sqrt(binomialVariance(groups.list[k].totals));
  }
  const Vector weights =
      spectrumOf(scales.asDiagonal() * *covariance * scales.asDiagonal()).values.cwiseMax(0.0);
  test.figures["nullMean"] = weights.sum();
  test.p = std::isinf(test.statistic) ? 0 : weightedChiSquaredTail(test.statistic, spanOf(weights));
  return test;
}

}  // namespace lackfit
