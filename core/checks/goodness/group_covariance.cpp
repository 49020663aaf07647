#include "checks/goodness/group_covariance.hpp"

#include <iterator>

#include "base/limits.hpp"
#include "base/wording.hpp"

namespace lackfit {
namespace {

// (AVX)ᵀ, with a column for each group.
Matrix momentsOf(const Fitted& fit, const Groups& groups) {
  Matrix moments = Matrix::Zero(indexOf(fit.design.rank()), indexOf(groups.list.size()));
  fit.design.sweep([&](const DesignTile& tile) {
    Strip variances;
    Strip residuals;
    varianceTerms(fit.data, tile.range, variances, residuals);
    addByGroup(tile, variances, membersOf(groups, fit.data, tile.range), moments.data());
  });
  return moments;
}

Matrix fromMoments(const Fitted& fit, const Groups& groups, const Matrix& moments) {
  Matrix covariance = -covarianceOf(fit.maximum, moments);
  for (Index g = 0; g < covariance.rows(); ++g)
    covariance(g, g) += groups.list[static_cast<std::size_t>(g)].totals.variance;
  return covariance;
}

// The scores, cut wherever either grouping cuts them.
Groups piecesOf(const Groups& first, const Groups& second) {
  Groups pieces;
  std::set_union(first.list.begin(), first.list.end(), second.list.begin(), second.list.end(),
                 std::back_inserter(pieces.list),
                 [](const Group& a, const Group& b) { return a.to < b.to; });
  return pieces;
}

Matrix gathered(const Matrix& byPiece, const Groups& pieces, const Groups& groups) {
  Matrix moments = Matrix::Zero(byPiece.rows(), indexOf(groups.list.size()));
  for (std::size_t piece = 0, group = 0; piece < pieces.list.size(); ++piece) {
    if (groups.list[group].to < pieces.list[piece].to) ++group;
    moments.col(indexOf(group)) += byPiece.col(indexOf(piece));
  }
  return moments;
}

}  // namespace

std::optional<Unavailable> tooManyGroups(const Groups& groups) {
  if (groups.list.size() <= limits::covarianceGroups) return std::nullopt;
  return Unavailable{"The limit for this test is " + counted(limits::covarianceGroups, "group") +
                     ". Use fewer."};
}

Result<Matrix> groupCovariance(const Fitted& fit, const Groups& groups) {
  if (const std::optional<Unavailable> why = tooManyGroups(groups)) return *why;
  return fromMoments(fit, groups, momentsOf(fit, groups));
}

std::array<Result<Matrix>, 2> groupCovariances(const Fitted& fit, const Groups& first,
                                               const Groups& second) {
  if (tooManyGroups(first) || tooManyGroups(second))
    return {groupCovariance(fit, first), groupCovariance(fit, second)};
  const Groups pieces = piecesOf(first, second);
  const Matrix byPiece = momentsOf(fit, pieces);
  return {fromMoments(fit, first, gathered(byPiece, pieces, first)),
          fromMoments(fit, second, gathered(byPiece, pieces, second))};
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
