#include "checks/calibration/measures.hpp"

namespace lackfit {

Result<Test> belt(const Logits& logits, const Result<Logits::Fit>& line, SampleKind sample) {
  constexpr int highestDegree = 4;
  if (!line) return line.why();
  const bool external = sample == SampleKind::external;
  const int firstDegree = external ? 1 : 2;
  const double enough = chiSquaredCritical(0.05, 1);
  int degree = 1;
  double logLik = line->maximum.logLik;
  for (; degree < highestDegree; ++degree) {
    const Result<Logits::Fit> richer = logits.fit(polynomialModel(degree + 1));
    if (!richer || richer->design.rank() < static_cast<std::size_t>(degree) + 2) break;
    if (degree >= firstDegree && 2 * (richer->maximum.logLik - logLik) < enough) break;
    logLik = richer->maximum.logLik;
  }
  if (degree < firstDegree) {
    return Unavailable{
        "It fits a curve to the predictions, and so needs at least three distinct ones."};
  }
  Test test{std::max(0.0, 2 * (logLik - logits.logLik()))};
  test.figures["degree"] = degree;
  test.p = truncatedChiSquaredTail(test.statistic, external ? 2 : 1, degree - firstDegree, enough);
  return test;
}

}  // namespace lackfit
