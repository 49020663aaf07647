#pragma once

#include "numeric/random.hpp"
#include "resample/cells.hpp"
#include "scores/evaluation.hpp"

namespace lackfit {

// design_draw.cpp

// Draws whole clusters with replacement, within strata. It takes one fewer than a stratum has and
// weights them up, without which small strata would vary too little (Rao and Wu 1988).
class DesignDraw {
 public:
  // The clusters' codes keep the draw from depending on the rows' order.
  DesignDraw(const Evaluation& rows, const Factor* clusters);

  // Each row's weighted counts in the draw.
  Outcomes operator()(Random& random) const;

 private:
  std::shared_ptr<const Sampling> sampling_;
  Rows order_;
};

// validation.cpp

struct Corrected {
  double apparent = 0;
  double corrected = 0;
};

struct ValidationReport {
  struct Point {
    double predicted = 0;
    Corrected observed;
  };
  double runs = 0;
  double failed = 0;
  // The runs that separated, and were refitted with Firth's penalty.
  double penalised = 0;
  // The mean distance between a row's prediction and that of a refit (Riley and Collins 2023).
  double instability = 0;
  Corrected auc{};
  Corrected brier{};
  Corrected intercept{};
  Corrected slope{};
  std::vector<Point> curve{};
  std::string caution{};
};

// Harrell's bootstrap (Harrell, Lee and Mark 1996). A model refitted to a draw of the rows looks
// better on that draw than on all the rows by about as much as the first fit flatters itself. The
// correction falls short where there are only a few events for each parameter.
class Validation {
 public:
  Validation(const Evaluation& rows, const ModelSpec& spec, const Factor* clusters);

  Tally run(Random& random) const;
  Result<ValidationReport> report(const Tally& sum, std::size_t runs) const;

 private:
  struct Indices {
    // The AUC, the Brier score, and the intercept and slope of y on logit p.
    std::array<double, 4> measures;
    // Empty where there is no curve.
    std::vector<double> curve;
  };

  Result<Indices> indicesOf(const Blocks& blocks) const;
  Result<Indices> indicesOnDraw(const Blocks& blocks, bool isPenalised) const;

  // Under a design, each row is a cell.
  std::optional<DesignDraw> byDesign_;
  Cells cells_;
  // The logits at which the curve is taken.
  Numbers grid_;
  std::optional<Vector> estimate_;
  Result<Indices> apparent_;
};

}  // namespace lackfit
