#pragma once

#include "inference/estimate.hpp"
#include "numeric/linear_algebra.hpp"
#include "numeric/tile.hpp"
#include "sample/outcomes.hpp"

namespace lackfit {

// How some rows of a binary outcome were drawn: clusters, with replacement, within strata. Without
// a cluster column, each written-out row is its own cluster.
class Sampling {
 public:
  // Refuses a stratum with one cluster in the whole file.
  explicit Sampling(const Dataset& dataset);
  // Independent rows.
  explicit Sampling(const Outcomes& counts, Numbers weights = nullptr);

  // A domain, which keeps every cluster of the file.
  Sampling slice(const Rows& rows) const;

  // Some rows with new outcomes and weights, which count as fixed, as where those whose outcome is
  // known stand for the rest. `design` is null for `n` independent rows.
  static Sampling standIns(const Sampling* design, double n, const Rows& rows, Outcomes counts,
                           Numbers weights, double df);

  // Those that have rows.
  double strata() const;
  double clusters() const;
  // Fewer, where a few of them hold most of the weight.
  double effectiveClusters() const { return effectiveClusters_; }
  // Clusters less strata, shrunk with them. It is 0 where no variance can be estimated.
  double df() const;

  // The written-out rows, without their weights.
  const Outcomes& counts() const { return counts_; }
  // Of one written-out row. The weights of all sum to their number.
  double weightOf(std::size_t row) const { return weights_ ? (*weights_)[row] : 1; }
  const Numbers& weights() const { return weights_; }
  std::uint32_t stratumOf(std::size_t row) const {
    return stratumOfRow_.empty() ? 0 : stratumOfRow_[row];
  }
  // By stratum, in the whole file.
  const std::vector<double>& clustersIn() const { return clustersIn_; }
  // Each row's, from 0. Empty without a cluster column.
  const Rows& clusterOfRows() const { return clusterOfRow_; }

  // The linearised covariance of some weighted totals, from a tile of rows at a time.
  class Totals {
   public:
    Totals(const Sampling& sampling, std::size_t size);

    // Each row adds one tile's values for each of its events, and the other's for each non-event.
    void add(RowRange range, const Tile& ofEvent, const Tile& ofOther);
    // Each row adds (y − centre) z.
    void addResiduals(RowRange range, const Tile& z, StripView centres);
    Matrix covariance() const;

   private:
    // `amounts` are the rows' own totals of the columns.
    void addAmounts(RowRange range, const Tile& columns, const Strip& amounts);
    void addSquares(RowRange range, const Tile& columns, Strip squares);

    const Sampling& sampling_;
    Matrix ofClusters_;
    Matrix ofStrata_;
    Matrix squares_;
    // By stratum: m / (m − 1), for its m clusters.
    std::vector<double> inflations_;
  };

 private:
  Sampling() = default;
  void numberClusters(std::size_t strata, std::size_t codes);
  void weighClusters();

  Outcomes counts_;
  Numbers weights_;
  Rows stratumOfRow_;
  Rows clusterOfRow_;
  Rows stratumOfCluster_;
  // By stratum: in the whole file, and with rows.
  std::vector<double> clustersIn_;
  std::vector<double> occupiedIn_;
  double effectiveClusters_ = 0;
  std::optional<double> givenDf_;
};

// The weighted share of events in some rows.
struct Rate {
  double value = 0;
  // Of a simple random sample that would be as precise, and its exact interval (Korn and Graubard
  // 1998).
  double size = 0;
  Interval interval{};
};
Rate rateOf(const Sampling& domain, double alpha);
// With one outcome alone there is no variance, and the number of `rows` must serve.
Rate rateOf(double rate, double variance, double rows, double df, double alpha);

// Rao and Scott's (1984) second-order law of a score statistic Q under a design: Q / trace is F.
struct Correction {
  double trace = 1;
  double df1 = 1;
  double df2 = 1;
};
// `effects` is the score's covariance under the design, over that which the model assumes.
Correction correctionOf(const Matrix& effects, const Sampling& sampling);
double correctedTail(double statistic, const Correction& correction, double noncentrality = 0);

// A row's influence on an estimate, if it is an event and if it is not.
using Psi = std::function<void(RowRange, Strip& ofEvent, Strip& ofOther)>;

template <typename OfRow>
Psi byRow(OfRow ofRow) {
  return [ofRow](RowRange range, Strip& ofEvent, Strip& ofOther) {
    for (std::size_t i = 0; i < range.count; ++i) {
      const TwoSums both = ofRow(range.first + i);
      ofEvent[i] = both.first;
      ofOther[i] = both.second;
    }
  };
}

// An estimate before it has an interval. Both `psi` and `se` are on its metric's scale.
struct Linearised {
  double value = 0;
  Psi psi{};
  // For independent rows, where they have a formula of their own.
  std::optional<double> se{};
};

// `sampling` is null for independent rows, whose `counts` then serve.
Result<Estimate> estimateOf(const Result<Linearised>& figure, const Metric& metric,
                            const Sampling* sampling, const Outcomes& counts, double alpha);

}  // namespace lackfit
