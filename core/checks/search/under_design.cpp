#include "checks/search/score_tests.hpp"

namespace lackfit {
namespace {

// A row that the base has no trials for is 0.
void fillColumns(const Base& base, const ModelMatrix& added, RowRange range, Tile& z) {
  Strip present{};
  for (std::size_t i = 0; i < range.count; ++i)
    present[i] = trialsOf(base.outcomes, range.first + i) > 0 ? 1 : 0;
  for (std::size_t j = 0; j < z.size(); ++j)
    multiply(columnAt(added, j, range, z[j]), present, z[j]);
}

// The sums of z zᵀ that make the floor.
class Floor {
 public:
  Floor(const Base& base, Index size) : base_(base) { sums_.fill(Matrix::Zero(size, size)); }

  void add(RowRange range, const Tile& z, const Strip& variances) {
    std::array<Strip, 5> factors{};
    for (std::size_t i = 0; i < range.count; ++i) {
      const std::size_t row = range.first + i;
      const double events = (*base_.outcomes.counts[0])[row];
      const double others = trialsOf(base_.outcomes, row) - events;
      const double weight = base_.sampling->weightOf(row);
      const std::array own{events, events * weight, others, others * weight,
                           variances[i] * (*base_.probabilities)[row]};
      for (std::size_t k = 0; k < own.size(); ++k) {
        factors[k][i] = own[k];
        totals_[k] += own[k];
      }
    }
    for (std::size_t k = 0; k < factors.size(); ++k)
      addCrossProducts(z, factors[k], sums_[k].data());
  }

  Matrix covariance(const Matrix& information, const Matrix& inverse) {
    for (Matrix& sum : sums_) mirrorUpperTriangle(sum);
    // Where these rows lack an outcome, its weight is that which it has in all the rows.
    const auto weightAt = [&](std::size_t k) {
      const double reach = product(inverse, sums_[k]).trace();
      return reach > 0 ? product(inverse, sums_[k + 1]).trace() / reach
                       : totals_[k + 1] / totals_[k];
    };
    return weightAt(0) * (information - sums_[4]) + weightAt(2) * sums_[4];
  }

 private:
  const Base& base_;
  std::array<Matrix, 5> sums_;
  std::array<double, 5> totals_{};
};

// For each level: the clusters that have some of its rows, and those that have other rows. The
// first is counted only as far as matters.
std::vector<TwoSums> clustersInAndOut(const Sampling& sampling, const Factor& factor) {
  std::vector<TwoSums> counts(factor.levels.size(), {0, sampling.clusters()});
  const Rows& clusterOf = sampling.clusterOfRows();
  std::vector<Rows> seen(counts.size());
  constexpr std::uint32_t unmet = noLevel - 1;
  Rows onlyLevel(clusterOf.empty() ? 0 : static_cast<std::size_t>(sampling.clusters()), unmet);
  for (std::size_t row = 0; row < factor.codes.size(); ++row) {
    const std::uint32_t level = factor.codes[row];
    if (!clusterOf.empty()) {
      std::uint32_t& only = onlyLevel[clusterOf[row]];
      only = only == unmet || only == level ? level : noLevel;
    }
    if (level == noLevel) continue;
    if (clusterOf.empty()) {
      counts[level] += {trialsOf(sampling.counts(), row), -trialsOf(sampling.counts(), row)};
    } else if (Rows& own = seen[level];
               own.size() < fewestClusters && !contains(own, clusterOf[row])) {
      own.push_back(clusterOf[row]);
      ++counts[level].first;
    }
  }
  for (const std::uint32_t level : onlyLevel)
    if (level != noLevel) --counts[level].second;
  return counts;
}

}  // namespace

DesignScore scoreUnderDesign(const Base& base, const ModelMatrix& added) {
  const Sampling& sampling = *base.sampling;
  Tile z(added.columns.size());
  const Index size = indexOf(z.size());
  Vector lengths = Vector::Zero(size);
  Matrix explained = Matrix::Zero(rankOf(base), size);
  sweep(base, [&](const DesignTile& x, const Strip& variances, const Strip& /*residuals*/) {
    fillColumns(base, added, x.range, z);
    for (std::size_t j = 0; j < z.size(); ++j) {
      Strip weighted;
      multiply(z[j], variances, weighted);
      lengths[indexOf(j)] += dot(z[j], weighted);
      z[j] = weighted;
    }
    addProducts(x, z, explained.data());
  });
  if (base.design != nullptr) explained = product(base.maximum->covariance, explained);

  Vector score = Vector::Zero(size);
  Matrix information = Matrix::Zero(size, size);
  Sampling::Totals totals(sampling, z.size());
  Floor floor(base, size);
  sweep(base, [&](const DesignTile& x, const Strip& variances, const Strip& residuals) {
    fillColumns(base, added, x.range, z);
    Strip room;
    for (std::size_t j = 0; j < z.size() && base.design != nullptr; ++j) {
      combine(x, headOfColumn(explained, j, base.design->rank()), room);
      for (std::size_t i = 0; i < x.range.count; ++i) z[j][i] -= variances[i] > 0 ? room[i] : 0;
    }
    addProducts(z, {&residuals, 1}, score.data());
    addCrossProducts(z, variances, information.data());
    totals.addResiduals(x.range, z, viewStrip(*base.probabilities, x.range, room));
    if (sampling.weights()) floor.add(x.range, z, variances);
  });
  mirrorUpperTriangle(information);

  const Matrix scales =
      lengths.unaryExpr([](double v) { return v > 0 ? 1 / std::sqrt(v) : 0.0; }).asDiagonal();
  const Matrix inverse =
      sandwich(scales, pseudoInverse(spectrumOf(sandwich(scales, information)), leastRemainder));
  const Matrix found = product(inverse, totals.covariance());
  const Matrix least =
      product(inverse, sampling.weights() ? floor.covariance(information, inverse) : information);
  return {scaledInverseForm(score, information, lengths, leastRemainder),
          correctionOf(found.trace() > least.trace() ? found : least, sampling)};
}

std::vector<bool> thinSets(const CandidateList& list) {
  std::vector<bool> isThin(list.candidates.size());
  std::vector<TwoSums> counts;
  for (std::size_t k = 0; k < isThin.size() && list.base.sampling != nullptr; ++k) {
    const Candidate& candidate = list.candidates[k];
    if (candidate.level == noLevel) continue;
    if (candidate.level == 0)
      counts = clustersInAndOut(*list.base.sampling, *candidate.along[0].factor);
    const auto [inside, outside] = counts[candidate.level];
    isThin[k] = std::min(inside, outside) < fewestClusters;
  }
  return isThin;
}

}  // namespace lackfit
