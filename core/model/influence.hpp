#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "model/design.hpp"
#include "model/newton.hpp"

namespace lackfit {

// As R's glm defines them: of one written-out row where there are frequencies, and of the binomial
// row where there are trials.
struct RowInfluence {
  std::uint64_t line = 0;
  double predicted = 0;
  double leverage = 0;
  // Infinite where the leverage is 1.
  double cook = 0;
  double pearson = 0;
  double deviance = 0;
};

struct Residuals {
  double pearson = 0;
  double deviance = 0;
};

Residuals residualsOf(const Sample& sample, std::size_t row, double p);

class Influence {
 public:
  Influence(const Sample& sample, const Design& design, Numbers probabilities,
            const Maximum& maximum);

  std::vector<RowInfluence> of(const Rows& rows) const;
  // By Cook's distance, then by line.
  Rows mostInfluential(std::size_t count) const;

 private:
  void forEachLeverage(const Rows& rows,
                       const std::function<void(std::uint32_t row, double leverage)>& visit) const;
  // Negative where a row's Cook's distance is sure to be less than this one.
  Strip marginsOver(double distance, RowRange range, const Tile& tile) const;
  double leverageOf(std::size_t row, double logitVariance) const;
  double cookOf(std::size_t row, double leverage) const;

  const Sample& sample_;
  const Design& design_;
  Numbers probabilities_;
  const Matrix& root_;
  std::vector<double> boundingWeights_;
};

}  // namespace lackfit
