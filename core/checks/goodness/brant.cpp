#include "base/limits.hpp"
#include "checks/goodness/fitted.hpp"
#include "fit/fit.hpp"

namespace lackfit {
namespace {

struct Cut {
  Maximum maximum;
  // P(Y > j).
  std::vector<double> above;
};

std::optional<std::vector<Cut>> fitCuts(const Design& design, const Outcomes& outcomes) {
  std::vector<Cut> cuts(outcomes.counts.size() - 1);
  std::vector<double> events(design.rows());
  for (std::size_t j = cuts.size(); j-- > 0;) {
    for (std::size_t row = 0; row < events.size(); ++row)
      events[row] += (*outcomes.counts[j + 1])[row];
    cuts[j].maximum = fitModel(design, {.trials = outcomes.trials, .counts = {shared(events)}});
    if (cuts[j].maximum.status != FitStatus::converged) return std::nullopt;
    cuts[j].above = binaryProbabilities(design, cuts[j].maximum.estimate);
  }
  return cuts;
}

// docs/evidence.md has the rates behind this rule.
bool isThin(const Outcomes& outcomes, double df) {
  double n = 0;
  double fewest = HUGE_VAL;
  for (const Numbers& level : outcomes.counts) {
    const double rows = std::reduce(level->begin(), level->end());
    n += rows;
    fewest = std::min(fewest, rows);
  }
  return n < 50 * df || fewest < 10;
}

// Between the coefficients of a cut and those of a higher one.
Matrix covarianceBetween(const Fitted& fit, const Cut& low, const Cut& high) {
  Matrix middle = Matrix::Zero(indexOf(fit.design.rank()), indexOf(fit.design.rank()));
  fit.design.sweep([&](const DesignTile& tile) {
    Strip weights{};
    for (std::size_t row = tile.range.first; row < endOf(tile.range); ++row) {
      weights[row - tile.range.first] =
          trialsOf(fit.data.outcomes, row) * high.above[row] * (1 - low.above[row]);
    }
    addCrossProducts(tile, weights, middle.data());
  });
  mirrorUpperTriangle(middle);
  return product(low.maximum.covariance, product(middle, high.maximum.covariance));
}

// That these combinations of the coefficients, in columns, are the same at every cut.
std::optional<Test> equalityTest(const Vector& estimates, const Matrix& covariance,
                                 const Matrix& combinations) {
  const Index size = combinations.rows();
  const Index count = combinations.cols();
  const Index later = estimates.size() / size - 1;
  Matrix contrasts = Matrix::Zero(estimates.size(), later * count);
  for (Index j = 0; j < later; ++j) {
    contrasts.block(0, j * count, size, count) = combinations;
    contrasts.block((j + 1) * size, j * count, size, count) = -combinations;
  }
  const std::optional<Matrix> root = inverseRoot(sandwich(contrasts, covariance));
  if (!root) return std::nullopt;
  return chiSquaredTest(
      product(root->transpose(), product(contrasts.transpose(), estimates)).squaredNorm(),
      static_cast<double>(contrasts.cols()));
}

}  // namespace

Result<Test> brant(const Fitted& fit) {
  const Index size = indexOf(fit.design.rank());
  const Index count = indexOf(fit.data.outcomes.counts.size() - 1);
  if (size < 2 || count < 2) return Unavailable{"It needs a predictor, and three or more levels."};
  if (size * count > indexOf(limits::parameters)) {
    return Unavailable{
        "With a slope for each cut between levels, the model has too many parameters."};
  }
  const std::optional<std::vector<Cut>> cuts = fitCuts(fit.design, fit.data.outcomes);
  if (!cuts) {
    return Unavailable{
        "At some cut between levels the predictors separate the rows, so it has no slopes of its "
        "own. Merge rare levels."};
  }
  Vector estimates(size * count);
  Matrix covariance(size * count, size * count);
  for (Index j = 0; j < count; ++j) {
    const Cut& low = (*cuts)[static_cast<std::size_t>(j)];
    estimates.segment(j * size, size) = low.maximum.estimate;
    covariance.block(j * size, j * size, size, size) = low.maximum.covariance;
    for (Index l = j + 1; l < count; ++l) {
      covariance.block(j * size, l * size, size, size) =
          covarianceBetween(fit, low, (*cuts)[static_cast<std::size_t>(l)]);
    }
  }
  mirrorUpperTriangle(covariance);

  const std::optional<Test> all =
      equalityTest(estimates, covariance, Matrix::Identity(size, size).rightCols(size - 1));
  if (!all) {
    return Unavailable{
        "The separate fits cross so far that their covariance cannot be estimated. Merge rare "
        "levels."};
  }
  Test test{*all};
  if (isThin(fit.data.outcomes, all->df.value_or(0))) {
    test.caution =
        "There are few rows for so many levels and slopes. This test then rejects a true model too "
        "often, so the verdict does not use it. Merge rare levels.";
  }
  const Matrix toScaled = fit.design.toScaled();
  for (Index k = 1; k < size; ++k) {
    if (std::optional<Test> own =
            equalityTest(estimates, covariance, toScaled.row(k).transpose())) {
      own->term = fit.design.nameOf(static_cast<std::size_t>(k));
      test.coefficients.push_back(*own);
    }
  }
  return test;
}

}  // namespace lackfit
