#pragma once

#include "inference/estimate.hpp"

namespace lackfit {

// The widths of interval that a validation aims for (Riley et al. 2021).
struct Widths {
  double oeRatio = 0.2;
  double slope = 0.2;
  double auc = 0.1;
};

// The rows that would give each of those measures its usual width, were they like these `n`. One
// with no standard error is left out.
Keyed<double> rowsNeeded(const Measures& measures, double n, double alpha);

// A study in which a right model has a normal log-odds, this share of events and this AUC.
class StudyPlan {
 public:
  StudyPlan(double prevalence, double auc, double alpha);

  Keyed<double> rowsFor(const Widths& widths) const;
  Keyed<double> widthsAt(double n) const;

 private:
  double aucError(double n) const;

  double prevalence_;
  double auc_;
  double critical_;
  // From one row.
  double ratioVariance_;
  double slopeVariance_ = 0;
};

}  // namespace lackfit
