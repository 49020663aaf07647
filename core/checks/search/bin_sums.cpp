#include "checks/search/bin_sums.hpp"

#include "base/progress.hpp"
#include "checks/search/score_tests.hpp"

namespace lackfit {
namespace {

constexpr Index firstOfX = 3;

void noteCluster(Rows& seen, std::uint32_t cluster) {
  if (seen.size() < fewestClusters && !contains(seen, cluster)) seen.push_back(cluster);
}

}  // namespace

BinSums::BinSums(const Base& base, const Bins* first, const Bins* second)
    : base_(&base),
      first_(first),
      second_(second),
      width_(second != nullptr ? second->labels.size() + 1 : 1),
      sums_(Matrix::Zero(firstOfX + rankOf(base), indexOf((first->labels.size() + 1) * width_))) {
  if (base.sampling != nullptr && !base.sampling->clusterOfRows().empty())
    clusters_.resize(static_cast<std::size_t>(sums_.cols()));
}

void BinSums::add(RowRange range, const Tile& columns) {
  GroupStrip cells{};
  const std::uint8_t* first = &first_->codes[range.first];
  const std::uint8_t* second = second_ != nullptr ? &second_->codes[range.first] : first;
  const auto width = static_cast<std::uint32_t>(second_ != nullptr ? width_ : 0);
  for (std::size_t i = 0; i < range.count; ++i) cells[i] = first[i] * width + second[i];
  addByGroup(std::span(columns).subspan(1), columns[0], cells, sums_.data());
  for (std::size_t i = 0; i < range.count && !clusters_.empty(); ++i)
    noteCluster(clusters_[cells[i]], base_->sampling->clusterOfRows()[range.first + i]);
}

void BinSums::fill(std::span<BinSums> all) {
  if (all.empty()) return;
  const Base& base = *all[0].base_;
  const Outcomes& counts = base.sampling != nullptr ? base.sampling->counts() : base.outcomes;
  // The first is 1 in the rows that the base has.
  Tile columns(static_cast<std::size_t>(1 + firstOfX + rankOf(base)));
  sweep(base, [&](const DesignTile& x, const Strip& variances, const Strip& residuals) {
    reportProgress(static_cast<double>(x.range.first) / static_cast<double>(rowsOf(counts)));
    loadStrip(spanOf(base.outcomes.trials), x.range, columns[0], 1);
    for (double& present : columns[0]) present = present > 0 ? 1 : 0;
    loadStrip(spanOf(counts.trials), x.range, columns[1], 1);
    columns[2] = residuals;
    columns[3] = variances;
    const std::span<Strip> weighted = std::span(columns).subspan(1 + firstOfX);
    for (std::size_t j = 0; j < x.dense.size(); ++j)
      multiply(x.dense[j], variances, weighted[j < x.before ? j : j + x.indicators]);
    for (std::uint32_t level = 0; level < x.indicators; ++level) {
      indicate(x.level, level, weighted[x.before + level]);
      multiply(weighted[x.before + level], variances, weighted[x.before + level]);
    }
    for (BinSums& one : all) one.add(x.range, columns);
  });
  for (BinSums& one : all) one.rows_ = one.sums_.row(0).sum();
}

double BinSums::rowsIn(std::span<const Condition> set) const {
  double rows = 0;
  forEachCell(set, [&](std::size_t cell) { rows += sums_(0, indexOf(cell)); });
  return rows;
}

ScoreTest BinSums::testOf(const Vector& sums, double own) const {
  const double left = own - covarianceOf(*base_->maximum, sums.tail(rankOf(*base_)))(0, 0);
  if (!(left > leastRemainder * own)) return {};
  return {{sums[1] * sums[1] / left, 1}};
}

ScoreTest BinSums::testOfSet(std::span<const Condition> set) const {
  Vector sums = Vector::Zero(sums_.rows());
  forEachCell(set, [&](std::size_t cell) { sums += sums_.col(indexOf(cell)); });
  return {{testOf(sums, sums[2])}, sums[2]};
}

ScoreTest BinSums::testOfColumn(const std::vector<double>& ofCell) const {
  Vector sums = Vector::Zero(sums_.rows());
  double own = 0;
  for (std::size_t cell = 0; cell < ofCell.size(); ++cell) {
    sums += ofCell[cell] * sums_.col(indexOf(cell));
    own += ofCell[cell] * ofCell[cell] * sums_(2, indexOf(cell));
  }
  return testOf(sums, own);
}

double BinSums::spread() const {
  double sum = 0;
  for (Index cell = 0; cell < sums_.cols(); ++cell)
    sum += sums_(2, cell) > 0 ? sums_(1, cell) * sums_(1, cell) / sums_(2, cell) : 0;
  return sum;
}

bool BinSums::isThin(std::span<const Condition> set) const {
  if (clusters_.empty()) return false;
  std::vector<bool> isIn(clusters_.size());
  forEachCell(set, [&](std::size_t cell) { isIn[cell] = true; });
  std::array<Rows, 2> seen;
  for (std::size_t cell = 0; cell < isIn.size(); ++cell) {
    for (const std::uint32_t cluster : clusters_[cell])
      noteCluster(seen[isIn[cell] ? 1 : 0], cluster);
    if (seen[0].size() + seen[1].size() == 2 * fewestClusters) return false;
  }
  return true;
}

}  // namespace lackfit
