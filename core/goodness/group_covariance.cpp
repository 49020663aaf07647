#include "goodness/group_covariance.hpp"

#include "numeric/limits.hpp"
#include "numeric/wording.hpp"

namespace lackfit {

std::optional<Unavailable> tooManyGroups(const Groups& groups) {
  if (groups.list.size() <= limits::covarianceGroups) return std::nullopt;
  return Unavailable{"The limit for this test is " + counted(limits::covarianceGroups, "group") +
                     ". Use fewer."};
}

std::vector<Result<Matrix>> groupCovariances(const Fitted& fit,
                                             std::span<const Groups* const> groupings) {
  // Each is (AVX)ᵀ, with a column for each group.
  std::vector<Matrix> moments;
  for (const Groups* groups : groupings) {
    moments.emplace_back(Matrix::Zero(indexOf(fit.design.rank()), indexOf(groups->list.size())));
  }
  fit.design.forEachTile([&](RowRange range, const Tile& tile) {
    Strip variances;
    Strip residuals;
    varianceTerms(fit.data, range, variances, residuals);
    for (std::size_t k = 0; k < groupings.size(); ++k) {
      if (!tooManyGroups(*groupings[k])) {
        addByGroup(tile, variances, membersOf(*groupings[k], fit.data, range), moments[k].data());
      }
    }
  });
  std::vector<Result<Matrix>> covariances;
  for (std::size_t k = 0; k < groupings.size(); ++k) {
    if (const std::optional<Unavailable> why = tooManyGroups(*groupings[k])) {
      covariances.emplace_back(*why);
      continue;
    }
    Matrix covariance = -sandwich(moments[k], fit.maximum.covariance);
    for (Index g = 0; g < covariance.rows(); ++g) {
      covariance(g, g) += groupings[k]->list[static_cast<std::size_t>(g)].totals.variance;
    }
    covariances.emplace_back(std::move(covariance));
  }
  return covariances;
}

Result<Spectrum> spectrumUnlessFixed(const Result<Matrix>& covariance, const Groups& groups) {
  if (!covariance) return covariance.why();
  Totals all;
  for (const Group& group : groups.list) all += group.totals;
  Spectrum spectrum = spectrumOf(*covariance);
  if (spectrum.values.maxCoeff() >= 1e-9 * all.variance) return spectrum;
  return Unavailable{
      "The model's own terms tell these groups apart, so it matches them by construction. Use more "
      "groups, or other ones."};
}

}  // namespace lackfit
