#include "search/added_fit.hpp"

#include "base/progress.hpp"
#include "fit/binary.hpp"
#include "fit/fit.hpp"
#include "numeric/kernels.hpp"
#include "search/candidates.hpp"

namespace lackfit {
namespace {

// The share of a column's squared length below which what is left of it is rounding error.
constexpr double leastRemainder = 1e-9;

Index rankOf(const Base& base) { return base.design != nullptr ? indexOf(base.design->rank()) : 0; }

// Calls visit(tile of X, variances, residuals).
template <typename Visit>
void sweep(const Base& base, Visit visit) {
  const std::function<void(const DesignTile&)> withMoments = [&](const DesignTile& tile) {
    std::array<Strip, 3> strips;
    auto& [room, variances, residuals] = strips;
    binomialMoments(viewStrip(*base.probabilities, tile.range, room),
                    viewStrip(spanOf(base.outcomes.trials), tile.range, variances),
                    viewStrip(*base.outcomes.counts[0], tile.range, residuals), variances,
                    residuals);
    visit(tile, variances, residuals);
  };
  if (base.design != nullptr) return base.design->sweep(withMoments);
  forEachTile(rowsOf(base.outcomes), [&](RowRange range) { withMoments({range}); });
}

QuadraticForm scoreTest(const Base& base, const Vector& score, const Matrix& own,
                        const Matrix& withBase) {
  if (score.size() == 0 || !own.allFinite()) return {};
  const Matrix left =
      base.design != nullptr ? Matrix(own - covarianceOf(*base.maximum, withBase)) : own;
  return scaledInverseForm(score, left, own.diagonal(), leastRemainder);
}

void testProducts(const CandidateList& list, std::vector<QuadraticForm>& tests) {
  std::vector<Matrix> own;
  std::vector<bool> used(list.parts.columns.size());
  std::size_t width = 0;
  for (const Candidate& candidate : list.candidates) {
    const Index size = indexOf(candidate.products.size());
    own.emplace_back(Matrix::Zero(size, size));
    width += candidate.products.size();
    for (const auto& [a, b] : candidate.products) used[a] = used[b] = true;
  }
  if (width == 0) return;
  Vector scores = Vector::Zero(indexOf(width));
  Matrix withBase = Matrix::Zero(rankOf(list.base), indexOf(width));
  Tile parts(used.size());
  Tile added(width);
  Tile weighted(width);
  sweep(list.base, [&](const DesignTile& tile, const Strip& variances, const Strip& residuals) {
    reportProgress(static_cast<double>(tile.range.first) / static_cast<double>(list.parts.rows));
    for (std::size_t j = 0; j < parts.size(); ++j) {
      if (used[j]) standardize(columnAt(list.parts, j, tile.range, parts[j]), 0, 1, parts[j]);
    }
    for (std::size_t k = 0, next = 0; k < own.size(); ++k) {
      const std::size_t first = next;
      for (const auto& [a, b] : list.candidates[k].products) {
        multiply(parts[a], parts[b], added[next]);
        multiply(added[next], variances, weighted[next]);
        ++next;
      }
      addProducts(std::span(added).subspan(first, next - first),
                  std::span(weighted).subspan(first, next - first), own[k].data());
    }
    addProducts(added, {&residuals, 1}, scores.data());
    addProducts(tile, weighted, withBase.data());
  });
  Index first = 0;
  for (std::size_t k = 0; k < own.size(); first += own[k++].cols()) {
    tests[k] = scoreTest(list.base, scores.segment(first, own[k].cols()), own[k],
                         withBase.middleCols(first, own[k].cols()));
  }
}

// All the levels of a factor in one pass. The last cell takes the rows that lack a level.
void testLevels(const Base& base, const Factor& factor, std::span<QuadraticForm> tests) {
  const auto count = static_cast<std::uint32_t>(factor.levels.size());
  Vector scores = Vector::Zero(indexOf(count) + 1);
  Vector own = scores;
  Matrix withBase = Matrix::Zero(rankOf(base), scores.size());
  sweep(base, [&](const DesignTile& tile, const Strip& variances, const Strip& residuals) {
    GroupStrip members{};
    for (std::size_t row = 0; row < tile.range.count; ++row) {
      members[row] = std::min(factor.codes[tile.range.first + row], count);
      scores[indexOf(members[row])] += residuals[row];
      own[indexOf(members[row])] += variances[row];
    }
    if (base.design != nullptr) addByGroup(tile, variances, members, withBase.data());
  });
  for (Index k = 0; k < indexOf(count); ++k) {
    tests[static_cast<std::size_t>(k)] =
        scoreTest(base, scores.segment(k, 1), own.segment(k, 1), withBase.col(k));
  }
}

ModelMatrix offsetAlone(const Numbers& probabilities) {
  const Basis basis = logitBasis(probabilities);
  std::vector<double> logits(probabilities->size());
  forEachTile(logits.size(), [&](RowRange range) {
    Strip room;
    std::copy_n(columnAt(basis, 0, range, room).begin(), range.count, &logits[range.first]);
  });
  return {.rows = probabilities->size(), .offset = shared(std::move(logits))};
}

ModelMatrix withCandidate(ModelMatrix matrix, const CandidateList& list,
                          const Candidate& candidate) {
  if (candidate.kind == FaultKind::level)
    return withBasis(std::move(matrix), indicatorOf(*candidate.along[0].factor, candidate.level));
  const std::size_t shift = matrix.bases.size();
  matrix.bases.insert(matrix.bases.end(), list.parts.bases.begin(), list.parts.bases.end());
  for (const auto& pair : candidate.products) {
    ModelColumn& column = matrix.columns.emplace_back();
    for (const std::size_t index : pair) {
      for (const ModelColumn::Part& part : list.parts.columns[index].parts)
        column.parts.push_back({shift + part.basis, part.column});
    }
  }
  return matrix;
}

}  // namespace

std::vector<QuadraticForm> scoreTests(const CandidateList& list) {
  std::vector<QuadraticForm> tests(list.candidates.size());
  testProducts(list, tests);
  for (std::size_t k = 0; k < tests.size(); ++k) {
    const Candidate& candidate = list.candidates[k];
    if (candidate.level == 0)
      testLevels(list.base, *candidate.along[0].factor, std::span(tests).subspan(k));
  }
  return tests;
}

std::optional<double> dropInDeviance(const CandidateList& list, const Candidate& candidate) {
  if (candidate.knownDrop) return candidate.knownDrop;
  const Stage silent("fitting");
  const Base& base = list.base;
  const Design richer(withCandidate(
      base.design != nullptr ? base.design->matrix() : offsetAlone(base.probabilities), list,
      candidate));
  if (indexOf(richer.rank()) <= rankOf(base)) return 0;
  Vector start = Vector::Zero(indexOf(richer.rank()));
  if (base.design != nullptr) {
    start.head(rankOf(base)) = product(base.design->toOriginal(), base.maximum->estimate);
    start = product(inverseOfUpperTriangle(richer.toOriginal()), start);
  }
  const double before =
      base.design != nullptr
          ? base.maximum->logLik
          : binaryDerivatives(richer, spanOf(base.outcomes.trials), *base.outcomes.counts[0], start)
                .logLik;
  const Maximum after = fitModel(richer, base.outcomes, start);
  if (after.status == FitStatus::notConverged) return std::nullopt;
  return std::max(0.0, 2 * (after.logLik - before));
}

}  // namespace lackfit
