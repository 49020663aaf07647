#pragma once

#include <vector>

#include "fit/design.hpp"

namespace lackfit {

// Clusters sampled with replacement within strata. Without a cluster column, each written-out row
// is its own cluster.
class Survey {
 public:
  // Refuses a stratum with one cluster in the whole file.
  explicit Survey(const Dataset& dataset);

  double strata() const { return static_cast<double>(clustersIn_.size()); }
  // Those that have rows.
  double clusters() const;
  double df() const { return clusters() - strata(); }

  // The linearised covariance of the totals Σ w (y − centre) z, from a tile of z at a time.
  class Totals {
   public:
    Totals(const Survey& survey, std::size_t size);
    void add(RowRange range, const Tile& z, const Strip& centres);
    Matrix covariance() const;

   private:
    const Survey& survey_;
    Matrix ofClusters_;
    Matrix ofStrata_;
    Matrix squares_;
  };

 private:
  std::uint32_t stratumOf(std::size_t row) const { return strata_ ? strata_->codes[row] : 0; }

  Numbers trials_;
  Numbers events_;
  Outcomes weighted_;
  std::shared_ptr<const Factor> strata_;
  // By stratum: in the whole file, and with rows.
  std::vector<double> clustersIn_;
  std::vector<double> occupiedIn_;
  Rows clusterOfRow_;
  Rows stratumOfCluster_;
};

// The sandwich estimate for a fit to the weighted outcomes.
Matrix surveyCovariance(const Survey& survey, const Design& design, const Numbers& probabilities,
                        const Matrix& inverseInformation);

}  // namespace lackfit
