#include "base/progress.hpp"
#include "checks/search/candidates.hpp"
#include "checks/search/score_tests.hpp"
#include "fit/fit.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {

ModelMatrix withCandidate(ModelMatrix matrix, const CandidateList& list,
                          const Candidate& candidate) {
  if (candidate.kind == FaultKind::level)
    return withBasis(std::move(matrix), indicatorOf(*candidate.along[0].factor, candidate.level));
  if (!candidate.conditions.empty() && candidate.products.empty()) {
    const std::vector<std::uint8_t>& bins = candidate.conditions[0].bins->codes;
    std::vector<double> values(bins.size());
    for (std::size_t row = 0; row < values.size(); ++row)
      values[row] = candidate.drift ? candidate.ofBin[bins[row]] : isInside(candidate, row);
    return withBasis(std::move(matrix), {.names = {"set"}, .numbers = shared(std::move(values))});
  }
  const std::size_t shift = matrix.bases.size();
  append(matrix.bases, list.parts.bases);
  for (const auto& pair : candidate.products) {
    ModelColumn& column = matrix.columns.emplace_back();
    for (const std::size_t index : pair) {
      for (const ModelColumn::Part& part : list.parts.columns[index].parts)
        column.parts.push_back({shift + part.basis, part.column});
    }
  }
  return matrix;
}

std::optional<double> dropInDeviance(const CandidateList& list, const Candidate& candidate) {
  if (candidate.knownDrop) return candidate.knownDrop;
  const Stage silent("fitting");
  const Base& base = list.base;
  const Design richer(withCandidate(
      base.design != nullptr
          ? base.design->matrix()
          : ModelMatrix{.rows = rowsOf(base.outcomes), .offset = logitsOf(*base.probabilities)},
      list, candidate));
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
  // The gain of the last step is known to within its cube, so that step need not be taken.
  const Maximum after = fitModel(richer, base.outcomes, start, 1e-5);
  if (after.status == FitStatus::notConverged) return std::nullopt;
  return std::max(
      0.0, 2 * (after.logLik + (after.status == FitStatus::converged ? after.gain : 0) - before));
}

}  // namespace lackfit
