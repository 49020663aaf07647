#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"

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

Residuals residualsOf(const Dataset& dataset, std::size_t row, double p);

class Influence {
 public:
  Influence(const Dataset& dataset, const Design& design, Numbers probabilities,
            const Maximum& maximum);

  std::vector<RowInfluence> of(const Rows& rows) const;
  // By Cook's distance, then by line.
  Rows mostInfluential(std::size_t count) const;

 private:
  // Calls visit(row, variance of its logit) for each row of this design: the whole, or some of it.
  template <typename Visit>
  void forEachVariance(const Design& design, Visit visit) const;
  double leverageOf(std::size_t row, double logitVariance) const;
  double cookOf(std::size_t row, double leverage) const;

  const Dataset& dataset_;
  const Design& design_;
  Numbers probabilities_;
  const Maximum& maximum_;
};

}  // namespace lackfit
