#include "checks/search/score_tests.hpp"

#include "base/progress.hpp"
#include "fit/fit.hpp"
#include "numeric/kernels.hpp"

namespace lackfit {

void sweep(const Base& base, const BaseVisitor& visit, std::size_t stride) {
  const std::function<void(const DesignTile&)> withMoments = [&](const DesignTile& tile) {
    std::array<Strip, 3> strips;
    auto& [room, variances, residuals] = strips;
    binomialMoments(viewStrip(*base.probabilities, tile.range, room),
                    viewStrip(spanOf(base.outcomes.trials), tile.range, variances),
                    viewStrip(*base.outcomes.counts[0], tile.range, residuals), variances,
                    residuals);
    visit(tile, variances, residuals);
  };
  if (base.design != nullptr) return base.design->sweep(withMoments, stride);
  forEachTile(
      rowsOf(base.outcomes), [&](RowRange range) { withMoments({range}); }, stride);
}

namespace {

QuadraticForm scoreTest(const Base& base, const Vector& score, const Matrix& own,
                        const Matrix& withBase) {
  if (score.size() == 0 || !own.allFinite()) return {};
  const Matrix left =
      base.design != nullptr ? Matrix(own - covarianceOf(*base.maximum, withBase)) : own;
  return scaledInverseForm(score, left, own.diagonal(), leastRemainder);
}

// Some of a list's candidates, by their places in it, with their columns side by side.
class Chosen {
 public:
  Chosen(const CandidateList& list, std::vector<std::size_t> places)
      : list_(list), places_(std::move(places)), used_(list.parts.columns.size()) {
    for (const std::size_t place : places_) {
      firsts_.push_back(products_.size());
      for (const auto& pair : list.candidates[place].products) {
        products_.push_back(pair);
        used_[pair[0]] = used_[pair[1]] = true;
      }
    }
    firsts_.push_back(products_.size());
  }

  // Zᵀ(y − p), which needs no X.
  Vector scores() const {
    Vector sums = Vector::Zero(indexOf(products_.size()));
    Tile parts(used_.size());
    sweep({list_.base.outcomes, list_.base.probabilities},
          [&](const DesignTile& tile, const Strip& /*variances*/, const Strip& residuals) {
            fill(parts, tile.range);
            Strip weighted;
            for (std::size_t j = 0; j < products_.size(); ++j) {
              const auto [a, b] = products_[j];
              if (j == 0 || a != products_[j - 1][0]) multiply(parts[a], residuals, weighted);
              sums[indexOf(j)] += dot(weighted, parts[b]);
            }
          });
    return sums;
  }

  // Calls visit(place, U, ZᵀVZ, XᵀVZ) for each, with the sums over every `stride`-th tile.
  template <typename Visit>
  void forEachMoments(std::size_t stride, Visit visit) const {
    if (places_.empty()) return;
    std::vector<Matrix> own;
    for (const std::size_t place : places_) {
      const Index size = indexOf(list_.candidates[place].products.size());
      own.emplace_back(Matrix::Zero(size, size));
    }
    Vector scores = Vector::Zero(indexOf(products_.size()));
    Matrix withBase = Matrix::Zero(rankOf(list_.base), scores.size());
    Tile parts(used_.size());
    Tile added(products_.size());
    Tile weighted(products_.size());
    const auto add = [&](const DesignTile& tile, const Strip& variances, const Strip& residuals) {
      if (stride == 1)
        reportProgress(static_cast<double>(tile.range.first) /
                       static_cast<double>(list_.parts.rows));
      fill(parts, tile.range);
      for (std::size_t j = 0; j < products_.size(); ++j) {
        multiply(parts[products_[j][0]], parts[products_[j][1]], added[j]);
        multiply(added[j], variances, weighted[j]);
      }
      for (std::size_t k = 0; k < own.size(); ++k) {
        const std::size_t size = firsts_[k + 1] - firsts_[k];
        addProducts(std::span(added).subspan(firsts_[k], size),
                    std::span(weighted).subspan(firsts_[k], size), own[k].data());
      }
      addProducts(added, {&residuals, 1}, scores.data());
      addProducts(tile, weighted, withBase.data());
    };
    sweep(list_.base, add, stride);
    if (stride > 1) scores = this->scores();
    for (std::size_t k = 0; k < own.size(); ++k) {
      visit(places_[k], scores.segment(indexOf(firsts_[k]), own[k].cols()), own[k],
            withBase.middleCols(indexOf(firsts_[k]), own[k].cols()));
    }
  }

 private:
  void fill(Tile& parts, RowRange range) const {
    for (std::size_t j = 0; j < parts.size(); ++j) {
      if (!used_[j]) continue;
      const StripView values = columnAt(list_.parts, j, range, parts[j]);
      if (values.data() != parts[j].data()) standardize(values, 0, 1, parts[j]);
    }
  }

  const CandidateList& list_;
  std::vector<std::size_t> places_;
  std::vector<bool> used_;
  std::vector<std::array<std::size_t, 2>> products_;
  std::vector<std::size_t> firsts_;
};

// Gives their bounds to those that cannot matter, and returns the places of the others.
std::vector<std::size_t> screened(const CandidateList& list, std::vector<std::size_t> places,
                                  const SearchRequest& request, std::vector<ScoreTest>& tests) {
  const Base& base = list.base;
  // The bound is about `stride` times the statistic, which by chance alone is seldom above 6.
  const auto stride = static_cast<std::size_t>(std::min(
      noncentralityOf(request) / 6, static_cast<double>(strideFor(list.parts.rows, 20000))));
  if (base.design == nullptr || stride < 3) return places;
  const std::optional<Matrix> root =
      inverseRoot(binaryDerivatives(*base.design, spanOf(base.outcomes.trials),
                                    *base.outcomes.counts[0], base.maximum->estimate, stride)
                      .information);
  if (!root) return places;
  const Maximum ofFew{.root = *root};
  std::vector<std::size_t> open;
  const auto bound = [&](std::size_t place, const Vector& score, const Matrix& own,
                         const Matrix& withBase) {
    const Matrix left = own - covarianceOf(ofFew, withBase);
    // It holds only if the few rows leave much of every column.
    if (left.allFinite()) tests[place] = {scaledInverseForm(score, left, own.diagonal(), 1e-4)};
    if (tests[place].rank < score.size() ||
        !(leastTailOf(tests[place].value, tests[place].rank, noncentralityOf(request), request) >=
          request.alpha))
      open.push_back(place);
  };
  Chosen(list, std::move(places)).forEachMoments(stride, bound);
  return open;
}

// All the levels of a factor in one pass. The last cell takes the rows that lack a level.
void testLevels(const Base& base, const Factor& factor, std::span<ScoreTest> tests) {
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
    tests[static_cast<std::size_t>(k)] = {
        scoreTest(base, scores.segment(k, 1), own.segment(k, 1), withBase.col(k)), own[k]};
  }
}

}  // namespace

std::vector<ScoreTest> scoreTests(const CandidateList& list, const SearchRequest& request) {
  std::vector<ScoreTest> tests(list.candidates.size());
  std::vector<std::size_t> products;
  for (std::size_t k = 0; k < tests.size(); ++k) {
    const Candidate& candidate = list.candidates[k];
    if (candidate.knownScore) {
      tests[k] = *candidate.knownScore;
      continue;
    }
    if (!candidate.products.empty()) products.push_back(k);
    if (candidate.level == 0)
      testLevels(list.base, *candidate.along[0].factor, std::span(tests).subspan(k));
  }
  Chosen(list, screened(list, std::move(products), request, tests))
      .forEachMoments(1, [&](std::size_t place, const Vector& score, const Matrix& own,
                             const Matrix& withBase) {
        tests[place] = {scoreTest(list.base, score, own, withBase)};
      });
  return tests;
}

}  // namespace lackfit
