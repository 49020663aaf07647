#include "checks/goodness/fitted.hpp"
#include "checks/goodness/hosmer_lemeshow.hpp"

namespace lackfit {

Result<Test> generalized(const Groups& groups, const Result<Matrix>& covariance) {
  const Result<Spectrum> spectrum = spectrumUnlessFixed(covariance, groups);
  if (!spectrum) return spectrum.why();
  Vector excess(indexOf(groups.list.size()));
  for (std::size_t k = 0; k < groups.list.size(); ++k)
    excess[indexOf(k)] = excessOf(groups.list[k].totals);
  const QuadraticForm form =
      pseudoInverseForm(excess, *spectrum, 1.49e-8 * spectrum->values.maxCoeff());
  return chiSquaredTest(form.value, form.rank);
}

}  // namespace lackfit
