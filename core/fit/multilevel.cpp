#include "fit/fit.hpp"
#include "fit/links.hpp"

namespace lackfit {
namespace {

std::size_t predictorsOf(const Outcomes& outcomes) { return outcomes.counts.size() - 1; }

// Calls visit(row of the tile) with the link set to that row.
template <typename Visit>
void forEachRow(const Design& design, const Outcomes& outcomes, const Vector& parameters,
                RowRange range, const Tile& tile, Link& link, Visit visit) {
  const std::size_t predictors = predictorsOf(outcomes);
  const std::span<const double> all = spanOf(parameters);
  const bool ordered = isOrdered(outcomes.family);
  Tile sums(ordered ? 1 : predictors);
  if (ordered)
    design.linearPredictor(range, std::span(tile).subspan(1), all.subspan(predictors), sums[0]);
  for (std::size_t k = 0; !ordered && k < predictors; ++k)
    combine(tile, all.subspan(k * tile.size(), tile.size()), sums[k]);
  std::vector<double> eta(predictors);
  for (std::size_t row = 0; row < range.count; ++row) {
    for (std::size_t k = 0; k < predictors; ++k)
      eta[k] = ordered ? all[k] + sums[0][row] : sums[k][row];
    link.set(eta);
    visit(row);
  }
}

// `weights` has a strip for each pair of predictors k ≤ l, at k + l × predictors.
void addNominal(const Tile& tile, const Tile& scores, const Tile& weights, Derivatives& sums) {
  const Index size = indexOf(tile.size());
  for (std::size_t l = 0; l < scores.size(); ++l) {
    for (std::size_t j = 0; j < tile.size(); ++j)
      sums.score[indexOf(l * tile.size() + j)] += dot(tile[j], scores[l]);
    for (std::size_t k = 0; k <= l; ++k) {
      Matrix block = Matrix::Zero(size, size);
      addCrossProducts(tile, weights[k + l * scores.size()], block.data());
      mirrorUpperTriangle(block);
      sums.information.block(indexOf(k) * size, indexOf(l) * size, size, size) += block;
    }
  }
}

void addOrdered(const Tile& tile, const Tile& scores, const Tile& weights, Derivatives& sums) {
  const std::size_t cuts = scores.size();
  const std::span<const Strip> slopes = std::span(tile).subspan(1);
  const Strip& ones = tile[0];
  Strip totalScore{};
  Strip totalWeight{};
  for (std::size_t k = 0; k < cuts; ++k) {
    Strip margin{};
    for (std::size_t l = 0; l < cuts; ++l) {
      const Strip& weight = weights[std::min(k, l) + std::max(k, l) * cuts];
      sums.information(indexOf(k), indexOf(l)) += dot(ones, weight);
      for (std::size_t row = 0; row < tileRows; ++row) margin[row] += weight[row];
    }
    sums.score[indexOf(k)] += dot(ones, scores[k]);
    for (std::size_t j = 0; j < slopes.size(); ++j)
      sums.information(indexOf(k), indexOf(cuts + j)) += dot(slopes[j], margin);
    for (std::size_t row = 0; row < tileRows; ++row) {
      totalScore[row] += scores[k][row];
      totalWeight[row] += margin[row];
    }
  }
  const Index size = indexOf(slopes.size());
  Matrix block = Matrix::Zero(size, size);
  addCrossProducts(slopes, totalWeight, block.data());
  sums.information.bottomRightCorner(size, size) += block;
  for (std::size_t j = 0; j < slopes.size(); ++j)
    sums.score[indexOf(cuts + j)] += dot(slopes[j], totalScore);
}

}  // namespace

std::size_t multilevelParameters(const Design& design, const Outcomes& outcomes) {
  return isOrdered(outcomes.family) ? predictorsOf(outcomes) + design.rank() - 1
                                    : predictorsOf(outcomes) * design.rank();
}

Derivatives multilevelDerivatives(const Design& design, const Outcomes& outcomes,
                                  const Vector& parameters, std::size_t stride) {
  const std::size_t predictors = predictorsOf(outcomes);
  Derivatives sums = zeroDerivatives(parameters.size());
  Link link(outcomes);
  std::vector<double> counts(predictors + 1);
  const auto add = [&](RowRange range, const Tile& tile) {
    Tile scores(predictors);
    Tile weights(predictors * predictors);
    double logLik = 0;
    forEachRow(design, outcomes, parameters, range, tile, link, [&](std::size_t row) {
      for (std::size_t j = 0; j < counts.size(); ++j)
        counts[j] = (*outcomes.counts[j])[range.first + row];
      logLik += link.observe(counts);
      for (std::size_t l = 0; l < predictors; ++l) {
        scores[l][row] = link.score(l);
        for (std::size_t k = 0; k <= l; ++k)
          weights[k + l * predictors][row] = link.information(k, l);
      }
    });
    sums.logLik += logLik;
    (isOrdered(outcomes.family) ? addOrdered : addNominal)(tile, scores, weights, sums);
  };
  design.forEachTile(add, stride);
  mirrorUpperTriangle(sums.information);
  return sums;
}

Vector multilevelStart(const Design& design, const Outcomes& outcomes) {
  Vector start = Vector::Zero(indexOf(multilevelParameters(design, outcomes)));
  if (!hasIntercept(design.matrix())) return start;
  const auto totals = eachOf(outcomes.counts, [](const Numbers& counts) {
    return std::accumulate(counts->begin(), counts->end(), 0.5);
  });
  const double all = std::accumulate(totals.begin(), totals.end(), 0.0);
  double atMost = 0;
  for (std::size_t k = 0; k < predictorsOf(outcomes); ++k) {
    atMost += totals[k];
    if (outcomes.family == Family::nominal) {
      start[indexOf(k * design.rank())] =
          std::log(totals[levelOfPredictor(k, outcomes.reference)] / totals[outcomes.reference]);
    } else {
      start[indexOf(k)] = std::log(outcomes.family == Family::ordinal ? (all - atMost) / atMost
                                                                      : totals[k + 1] / totals[k]);
    }
  }
  return start;
}

std::vector<Numbers> multilevelProbabilities(const Design& design, const Outcomes& outcomes,
                                             const Vector& parameters) {
  std::vector<std::vector<double>> columns(outcomes.counts.size(),
                                           std::vector<double>(design.rows()));
  Link link(outcomes);
  design.forEachTile([&](RowRange range, const Tile& tile) {
    forEachRow(design, outcomes, parameters, range, tile, link, [&](std::size_t row) {
      for (std::size_t j = 0; j < columns.size(); ++j)
        columns[j][range.first + row] = link.probability(j);
    });
  });
  return sharedEach(std::move(columns));
}

Matrix spreadOverLevels(const Matrix& map, const Outcomes& outcomes) {
  if (outcomes.family == Family::binary) return map;
  const Index predictors = indexOf(predictorsOf(outcomes));
  const Index size = map.rows();
  if (!isOrdered(outcomes.family)) {
    Matrix spread = Matrix::Zero(predictors * size, predictors * size);
    for (Index k = 0; k < predictors; ++k) spread.block(k * size, k * size, size, size) = map;
    return spread;
  }
  Matrix spread = Matrix::Identity(predictors + size - 1, predictors + size - 1);
  spread.bottomRightCorner(size - 1, size - 1) = map.bottomRightCorner(size - 1, size - 1);
  for (Index k = 0; k < predictors; ++k) spread.row(k).tail(size - 1) = map.row(0).tail(size - 1);
  return spread;
}

}  // namespace lackfit
