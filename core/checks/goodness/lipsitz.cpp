#include "checks/goodness/fitted.hpp"
#include "fit/fit.hpp"

namespace lackfit {

Result<Test> lipsitz(const Fitted& fit, const Groups& groups) {
  if (const std::optional<Unavailable> why = tooManyGroups(groups)) return *why;
  const Design richer(
      withBasis(fit.design.matrix(), indicatorBasis(membershipOf(groups, fit.data)), 1));
  if (richer.rank() <= fit.design.rank()) {
    return Unavailable{
        "The model's own terms tell these groups apart, so they add nothing. Use more groups."};
  }
  const Maximum maximum = fitModel(richer, fit.data.outcomes);
  if (maximum.status == FitStatus::notConverged)
    return Unavailable{"The model with the groups added did not converge. Use fewer groups."};
  Test test = likelihoodRatio(fit.maximum.logLik, maximum.logLik,
                              static_cast<double>(richer.rank() - fit.design.rank()));
  if (maximum.status == FitStatus::separation) {
    test.caution =
        "A group has only the highest or only the lowest outcome, so this p-value is rough. Use "
        "fewer groups.";
  }
  return test;
}

}  // namespace lackfit
