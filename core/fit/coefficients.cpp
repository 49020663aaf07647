#include "fit/figures.hpp"

#include <limits>

#include "base/progress.hpp"
#include "fit/fit.hpp"
#include "fit/links.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

struct Parameter {
  std::size_t column = 0;
  // Which of the K − 1 predictors it is in, if not in all.
  std::optional<std::size_t> predictor{};
};

Parameter parameterAt(std::size_t place, const Design& design, const Outcomes& outcomes) {
  if (outcomes.family == Family::binary) return {place};
  if (outcomes.family == Family::nominal) return {place % design.rank(), place / design.rank()};
  const std::size_t cuts = outcomes.counts.size() - 1;
  return place < cuts ? Parameter{0, place} : Parameter{place - cuts + 1};
}

// The columns whose values among events all lie above, or all below, those among non-events.
std::vector<std::string> perfectPredictors(const ModelMatrix& matrix, const Outcomes& outcomes) {
  std::vector<std::string> names;
  for (std::size_t column = hasIntercept(matrix) ? 1 : 0; column < matrix.columns.size();
       ++column) {
    std::array<Extremes, 2> ranges;
    forEachTile(matrix.rows, [&](RowRange range) {
      Strip room;
      const StripView values = columnAt(matrix, column, range, room);
      for (std::size_t row = 0; row < range.count; ++row) {
        const double events = (*outcomes.counts[0])[range.first + row];
        if (events > 0) widen(ranges[1], values[row]);
        if (events < trialsOf(outcomes, range.first + row)) widen(ranges[0], values[row]);
      }
    });
    if (ranges[0].most < ranges[1].least || ranges[1].most < ranges[0].least)
      names.push_back(matrix.columns[column].name);
  }
  return names;
}

}  // namespace

void complete(Coefficient& coefficient, double alpha) {
  const std::optional<double> df = coefficient.df;
  const double margin = coefficient.se * (df ? studentCritical(alpha, *df) : normalCritical(alpha));
  coefficient.z = coefficient.se > 0 ? coefficient.estimate / coefficient.se : 0;
  coefficient.p = df ? studentP(coefficient.z, *df) : normalP(coefficient.z);
  coefficient.interval = {coefficient.estimate - margin, coefficient.estimate + margin};
}

std::vector<Coefficient> coefficientsOf(const Design& design, const Outcomes& outcomes,
                                        const std::vector<std::string>& levels,
                                        const Vector& estimate,
                                        const CoefficientCovariance& covariance, double alpha) {
  const Matrix toOriginal = spreadOverLevels(design.toOriginal(), outcomes);

  std::vector<Coefficient> coefficients;
  for (Index place = 0; place < estimate.size(); ++place) {
    const auto [column, predictor] = parameterAt(static_cast<std::size_t>(place), design, outcomes);
    Coefficient coefficient{.term = design.nameOf(column),
                            .isIntercept = column == 0 && hasIntercept(design.matrix())};
    // Scaled apart, since the square of a huge or tiny unit would leave the range of a double.
    const double unit = toOriginal.row(place).cwiseAbs().maxCoeff();
    const Vector weights = toOriginal.row(place).transpose() / unit;
    coefficient.estimate = unit * weights.dot(estimate);
    coefficient.se = unit * std::sqrt(std::max(0.0, sandwich(weights, covariance.matrix)(0, 0)));
    if (predictor && outcomes.family == Family::nominal) {
      coefficient.level = levels[levelOfPredictor(*predictor, outcomes.reference)];
    } else if (predictor) {
      coefficient.level = levels[*predictor] + "|" + levels[*predictor + 1];
      if (outcomes.family == Family::ordinal) {
        coefficient.term = "(Cut)";
        coefficient.estimate = -coefficient.estimate;
      }
    }
    coefficient.df = covariance.df;
    complete(coefficient, alpha);
    coefficients.push_back(std::move(coefficient));
  }
  return coefficients;
}

std::vector<std::string> useFirthProfiles(std::vector<Coefficient>& coefficients,
                                          const Design& design, const Outcomes& outcomes,
                                          const Maximum& maximum, double alpha) {
  // Each coefficient takes some 60 passes over the rows. At this limit they take about ten seconds.
  constexpr double mostWork = 4e8;
  const auto size = static_cast<double>(design.rank());
  const bool affordable =
      (static_cast<double>(design.rows()) + 10 * size) * size * (size * size + 100) <= mostWork;
  const Stage stage("fitting");
  const Matrix toOriginal = design.toOriginal();
  std::vector<std::string> missed;
  for (std::size_t place = 0; place < coefficients.size(); ++place) {
    reportProgress(static_cast<double>(place) / size);
    Coefficient& coefficient = coefficients[place];
    const Vector weights = toOriginal.row(indexOf(place)).transpose();
    const double unit = weights.cwiseAbs().maxCoeff();
    const std::optional<Profile> profile =
        affordable ? firthProfile(design, outcomes, maximum, weights / unit, alpha) : std::nullopt;
    if (!profile) {
      missed.push_back(coefficient.term);
      continue;
    }
    coefficient.p = profile->p;
    coefficient.interval = {unit * profile->interval.lower, unit * profile->interval.upper};
  }
  return missed;
}

std::vector<std::string> runawayTerms(const Design& design, const Outcomes& outcomes,
                                      const Maximum& maximum) {
  std::vector<std::string> names;
  if (outcomes.family == Family::binary) names = perfectPredictors(design.matrix(), outcomes);
  if (!names.empty() || maximum.step.size() == 0) return names;
  const Vector sizes =
      product(spreadOverLevels(design.toScaled(), outcomes), maximum.step).cwiseAbs();
  for (Index place = 0; place < sizes.size(); ++place) {
    const std::size_t column =
        parameterAt(static_cast<std::size_t>(place), design, outcomes).column;
    const bool isIntercept = column == 0 && hasIntercept(design.matrix());
    if (!isIntercept && sizes[place] > 1e-4 * sizes.maxCoeff())
      addOnce(names, design.nameOf(column));
  }
  return names;
}

}  // namespace lackfit
