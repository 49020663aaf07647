#include "base/wording.hpp"
#include "checks/goodness/design_tests.hpp"
#include "checks/goodness/fitted.hpp"
#include "checks/goodness/hosmer_lemeshow.hpp"

namespace lackfit {
namespace {

double meanOf(const Totals& totals, bool ofResiduals) {
  return (ofResiduals ? excessOf(totals) : totals.events) / totals.trials;
}

}  // namespace

Matrix covarianceOfMeans(const Sampling& sampling, const Scored& data, const Groups& groups,
                         bool ofResiduals) {
  Sampling::Totals totals(sampling, groups.list.size());
  forEachTile(data.scores->size(), [&](RowRange range) {
    const GroupStrip members = membersOf(groups, data, range);
    Tile shares(groups.list.size());
    Strip centres{};
    for (std::size_t i = 0; i < range.count; ++i) {
      const Totals& group = groups.list[members[i]].totals;
      shares[members[i]][i] = 1 / group.trials;
      centres[i] = meanOf(group, ofResiduals) + (ofResiduals ? (*data.scores)[range.first + i] : 0);
    }
    totals.addResiduals(range, shares, centres);
  });
  return totals.covariance();
}

Result<Test> archerLemeshow(const Sampling& sampling, const Scored& data, const Groups& groups) {
  const auto g = static_cast<double>(groups.list.size());
  const double f = sampling.clusters() - sampling.strata();
  if (g < 3) {
    return Unavailable{"The rows form only " + counted(g, "group") +
                       ", and the test needs 3. It takes predictions with more distinct values."};
  }
  if (const std::optional<Unavailable> why = tooManyGroups(groups)) return *why;
  if (f < g) {
    return Unavailable{
        "The design has " + counted(f, "degree") +
        " of freedom (clusters less strata), too few for " + counted(g, "group") +
        (f < 3 ? ". This test needs 3 at least." : ". Use no more groups than that.")};
  }
  Vector means(indexOf(groups.list.size()));
  for (std::size_t k = 0; k < groups.list.size(); ++k)
    means[indexOf(k)] = meanOf(groups.list[k].totals, true);
  const Matrix covariance = covarianceOfMeans(sampling, data, groups, true);
  const QuadraticForm wald = scaledInverseForm(means, covariance, covariance.diagonal(), 1e-10);
  if (wald.rank < means.size() || !(covariance.diagonal().minCoeff() > 1e-24)) {
    return Unavailable{
        "The groups' residuals do not vary enough between clusters for their covariance to be "
        "estimated. Use fewer groups."};
  }
  Test test{wald.value * (f - g + 2) / (f * g), g - 1};
  test.p = fTail(test.statistic, g - 1, test.figures["df2"] = f - g + 2);
  return test;
}

}  // namespace lackfit
