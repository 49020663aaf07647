#pragma once

#include <span>
#include <vector>

#include "sample/outcomes.hpp"

namespace lackfit {

// One row of a model of K levels: from its K − 1 linear predictors η to its probabilities, and to
// its log likelihood with the derivatives by η.
class Link {
 public:
  explicit Link(const Outcomes& outcomes);

  void set(std::span<const double> eta);
  double probability(std::size_t level) const { return p_[level]; }

  // Returns the log likelihood of these counts, and readies the two below.
  double observe(std::span<const double> counts);
  double score(std::size_t k) const { return score_[k]; }
  double information(std::size_t k, std::size_t l) const {
    return information_[k * score_.size() + l];
  }

 private:
  void normalise();
  void observeNominal(std::span<const double> counts, double total);
  void observeCumulative(std::span<const double> counts);
  void observeAdjacent(std::span<const double> counts, double total);
  double& informationAt(std::size_t k, std::size_t l) {
    return information_[k * score_.size() + l];
  }

  Family family_;
  std::size_t reference_;
  std::vector<double> logP_;
  std::vector<double> p_;
  // P(Y > k) and P(Y ≤ k), kept apart so that neither loses digits; and 1 − exp(ηₖ − ηₖ₋₁).
  std::vector<double> above_;
  std::vector<double> atMost_;
  std::vector<double> gap_;
  std::vector<double> score_;
  std::vector<double> information_;
};

// The level that a nominal model's k-th predictor sets against the reference.
inline std::size_t levelOfPredictor(std::size_t k, std::size_t reference) {
  return k < reference ? k : k + 1;
}

}  // namespace lackfit
