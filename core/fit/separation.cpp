#include "fit/figures.hpp"
#include "fit/fit.hpp"

namespace lackfit {

Rows separatedRows(const Design& design, const Outcomes& outcomes, const Maximum& maximum) {
  if (maximum.status != FitStatus::separation || maximum.step.size() == 0) return {};
  const Vector far = maximum.estimate + maximum.step * (1e6 / maximum.step.cwiseAbs().maxCoeff());
  const std::vector<Numbers> probabilities = probabilitiesOf(design, outcomes, far);
  Rows rows;
  for (std::uint32_t row = 0; row < design.rows(); ++row) {
    bool certain = true;
    for (std::size_t level = 0; level < probabilities.size(); ++level) {
      const double share = (*outcomes.counts[level])[row] / trialsOf(outcomes, row);
      certain = certain && (share == 0 || share == 1) &&
                std::abs((*probabilities[level])[row] - share) < 1e-9;
    }
    if (certain) rows.push_back(row);
  }
  return rows;
}

}  // namespace lackfit
