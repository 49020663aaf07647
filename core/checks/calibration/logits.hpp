#pragma once

#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "scores/blocks.hpp"

namespace lackfit {

// The blocks with 0 < p < 1, on the scale x = logit p, and the logistic fits of y on functions of
// x.
class Logits {
 public:
  // Where only the estimates of its fits are wanted, those start from p itself and end sooner.
  enum class Wanted : std::uint8_t { all, estimates };
  explicit Logits(const Blocks& blocks, Wanted wanted = Wanted::all);

  const Blocks& blocks() const { return blocks_; }
  std::size_t size() const { return x_->size(); }
  // Its first block's place among all.
  std::size_t first() const { return first_; }
  const Numbers& x() const { return x_; }
  std::span<const double> p() const { return blocks_.scores().subspan(first_, size()); }
  std::span<const double> trials() const { return blocks_.trials().subspan(first_, size()); }
  std::span<const double> events() const { return blocks_.events().subspan(first_, size()); }
  const Totals& all() const { return all_; }
  // Type 7, over the written-out rows.
  double quantile(double probability) const;

  // The values of x and their trials, condensed where they are many.
  const Numbers& nodes() const { return condensed_ ? condensed_->x : x_; }
  std::span<const double> nodeTrials() const { return condensed_ ? condensed_->trials : trials(); }
  // The log likelihood of p itself, and the sum of the squares of its terms.
  double logLik() const { return logLik_; }
  double squaredLogLik() const { return squaredLogLik_; }

  // The model matrix at any values of x.
  using Model = std::function<ModelMatrix(const Numbers& x)>;
  struct Fit {
    Design design;
    Maximum maximum;
  };
  // It may have ended in separation.
  Result<Fit> fit(const Model& model) const;
  // Only a converged fit of a model that varies with x. `what` names it in the reason.
  Result<Fit> trend(const Model& model, const std::string& what) const;

 private:
  struct Nodes {
    Numbers x;
    Numbers edges;
    std::vector<double> trials;
    std::vector<double> events;
  };

  std::span<const double> nodeEvents() const { return condensed_ ? condensed_->events : events(); }
  void sumLogLik();
  Maximum fitCondensed(const Nodes& nodes, const Design& design, const Model& model,
                       const Vector& start) const;

  const Blocks& blocks_;
  Wanted wanted_;
  std::size_t first_ = 0;
  Numbers x_;
  Totals all_;
  double logLik_ = 0;
  double squaredLogLik_ = 0;
  std::optional<Nodes> condensed_;
};

// An intercept and the powers of x up to this degree.
Logits::Model polynomialModel(int degree);

}  // namespace lackfit
