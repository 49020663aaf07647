#pragma once

#include "checks/search/candidate.hpp"

namespace lackfit {

// A base's sums in each bin of a column, or in each pair of two columns' bins. They give the score
// test of any column that is constant within a cell, with no further pass over the rows.
class BinSums {
 public:
  // `second` may be null.
  BinSums(const Base& base, const Bins* first, const Bins* second);

  // Fills them all in one pass.
  static void fill(std::span<BinSums> all);

  // In multiplications, for each row.
  double work() const { return static_cast<double>(sums_.rows()); }

  // Calls visit(cell) for those that meet the conditions, one for each column.
  template <typename Visit>
  void forEachCell(std::span<const Condition> set, Visit visit) const {
    for (std::size_t a = set[0].first; a <= set[0].last; ++a) {
      if (set.size() == 1) visit(a);
      for (std::size_t b = set.back().first; set.size() == 2 && b <= set[1].last; ++b)
        visit(a * width_ + b);
    }
  }

  // The written-out rows, unweighted.
  double rowsIn(std::span<const Condition> set) const;
  double rows() const { return rows_; }

  ScoreTest testOfSet(std::span<const Condition> set) const;
  ScoreTest testOfColumn(const std::vector<double>& ofCell) const;

  // Σ(O − E)²/V over the cells, which shows roughly what a column explains.
  double spread() const;

  // It lies in under ten clusters, or leaves under ten.
  bool isThin(std::span<const Condition> set) const;

 private:
  ScoreTest testOf(const Vector& sums, double own) const;
  void add(RowRange range, const Tile& columns);

  const Base* base_;
  const Bins* first_;
  const Bins* second_;
  std::size_t width_;
  // For each cell: its rows, Σ(y − p), Σv and Σvx.
  Matrix sums_;
  double rows_ = 0;
  // The first ten in each cell, if there are clusters.
  std::vector<Rows> clusters_;
};

}  // namespace lackfit
