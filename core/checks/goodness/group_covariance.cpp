#include "checks/goodness/fitted.hpp"

#include "base/limits.hpp"
#include "base/wording.hpp"

namespace lackfit {

std::optional<Unavailable> tooManyGroups(const Groups& groups) {
  if (groups.list.size() <= limits::covarianceGroups) return std::nullopt;
  return Unavailable{"The limit for this test is " + counted(limits::covarianceGroups, "group") +
                     ". Use fewer."};
}

Result<Matrix> groupCovariance(const Fitted& fit, const Groups& groups) {
  if (const std::optional<Unavailable> why = tooManyGroups(groups)) return *why;
  // (AVX)ᵀ, with a column for each group.
  Matrix moments = Matrix::Zero(indexOf(fit.design.rank()), indexOf(groups.list.size()));
  fit.design.sweep([&](const DesignTile& tile) {
    Strip variances;
    Strip residuals;
    varianceTerms(fit.data, tile.range, variances, residuals);
    addByGroup(tile, variances, membersOf(groups, fit.data, tile.range), moments.data());
  });
  Matrix covariance = -covarianceOf(fit.maximum, moments);
  for (Index g = 0; g < covariance.rows(); ++g)
    covariance(g, g) += groups.list[static_cast<std::size_t>(g)].totals.variance;
  return covariance;
}

Result<Spectrum> spectrumUnlessFixed(const Result<Matrix>& covariance, const Groups& groups) {
  if (!covariance) return covariance.why();

  Spectrum spectrum = spectrumOf(*covariance);
  if (spectrum.values.maxCoeff() >= 1e-9 * totalsOf(groups).variance) return spectrum;
  return Unavailable{
      "The model's own terms tell these groups apart, so it matches them by construction. Use more "
      "groups, or other ones."};
}

}  // namespace lackfit
