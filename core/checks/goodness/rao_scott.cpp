#include "checks/goodness/design_tests.hpp"
#include "checks/goodness/fitted.hpp"

namespace lackfit {
namespace {

// (XᵀwvX)⁺ XᵀwvA, where A has the groups' indicators.
Matrix projectionOf(const Design& design, const Scored& data, const Groups& groups) {
  const Index rank = indexOf(design.rank());
  Matrix information = Matrix::Zero(rank, rank);
  Matrix moments = Matrix::Zero(rank, indexOf(groups.list.size()));
  design.forEachTile([&](RowRange range, const Tile& tile) {
    Strip variances;
    Strip residuals;
    varianceTerms(data, range, variances, residuals);
    addCrossProducts(tile, variances, information.data());
    addByGroup(tile, variances, membersOf(groups, data, range), moments.data());
  });
  mirrorUpperTriangle(information);
  const Spectrum spectrum = spectrumOf(information);
  return product(pseudoInverse(spectrum, 1e-14 * spectrum.values.maxCoeff()), moments);
}

}  // namespace

Result<Test> raoScott(const Sampling& sampling, const Scored& data, const Groups& groups,
                      const Design* fitted) {
  if (const std::optional<Unavailable> why = tooManyGroups(groups)) return *why;
  const std::size_t count = groups.list.size();
  const Matrix explained =
      fitted != nullptr ? projectionOf(*fitted, data, groups) : Matrix(0, indexOf(count));
  Vector score = Vector::Zero(indexOf(count));
  Matrix information = Matrix::Zero(indexOf(count), indexOf(count));
  Sampling::Totals totals(sampling, count);
  const auto add = [&](RowRange range, const Tile& x) {
    Tile z(count);
    for (std::size_t g = 0; g < count && !x.empty(); ++g)
      combine(x, headOfColumn(explained, g, x.size()), z[g]);
    // With the sign reversed, which the statistic does not see.
    const GroupStrip members = membersOf(groups, data, range);
    for (std::size_t i = 0; i < range.count; ++i) z[members[i]][i] -= 1;
    std::array<Strip, 3> strips;
    auto& [variances, residuals, p] = strips;
    varianceTerms(data, range, variances, residuals);
    addProducts(z, {&residuals, 1}, score.data());
    addCrossProducts(z, variances, information.data());
    loadStrip(*data.scores, range, p);
    totals.addResiduals(range, z, p);
  };
  if (fitted != nullptr) {
    fitted->forEachTile(add);
  } else {
    forEachTile(data.scores->size(), [&](RowRange range) { add(range, {}); });
  }
  mirrorUpperTriangle(information);

  const Result<Spectrum> spectrum = spectrumUnlessFixed(information, groups);
  if (!spectrum) return spectrum.why();
  const double floor = 1.49e-8 * spectrum->values.maxCoeff();
  const QuadraticForm form = pseudoInverseForm(score, *spectrum, floor);
  const Correction correction =
      correctionOf(product(pseudoInverse(*spectrum, floor), totals.covariance()), sampling);
  if (!(correction.trace > 1e-12) || sampling.df() < 1) {
    return Unavailable{
        "The residuals do not vary between clusters, so their variance cannot be estimated."};
  }
  Test test{form.value / correction.trace, form.rank, correctedTail(form.value, correction)};
  test.figures["df1"] = correction.df1;
  test.figures["df2"] = correction.df2;
  return test;
}

}  // namespace lackfit
