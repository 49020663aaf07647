#include "checks/calibration/curves.hpp"
#include "fit/fit.hpp"
#include "numeric/logistic.hpp"
#include "numeric/quantiles.hpp"

namespace lackfit {
namespace {

// Even in p, for the plot; and even in rank, for where the rows are.
std::vector<double> gridOf(const Logits& logits) {
  constexpr int steps = 100;
  const double lowest = logits.p().front();
  const double highest = logits.p().back();
  std::vector<double> grid{logits.x()->front(), logits.x()->back()};
  for (int k = 1; k < steps; ++k) {
    const double share = static_cast<double>(k) / steps;
    grid.push_back(std::clamp(logitOf(lowest + share * (highest - lowest)), grid[0], grid[1]));
    grid.push_back(logits.quantile(share));
  }
  return sortedOnce(grid);
}

// So many standard errors either way, or 0 for no band. Without a `covariance`, they are the fit's
// own.
struct Band {
  double critical = 0;
  std::optional<Matrix> covariance{};
};

// 1 for each row whose prediction has log-odds; null if all have.
Numbers maskOf(const Logits& logits, const Evaluation& rows, const Numbers& counts = nullptr) {
  if (logits.size() == logits.blocks().size()) return counts;
  std::vector<double> mask(rows.data.scores->size());
  for (std::size_t row = 0; row < mask.size(); ++row)
    mask[row] = isUncertain((*rows.data.scores)[row]) ? (counts ? (*counts)[row] : 1) : 0;
  return shared(std::move(mask));
}

Band bandOf(const Logits& logits, const Logits::Fit& fit, const Logits::Model& model,
            const Evaluation& rows, double alpha) {
  if (!rows.sampling) return {normalCritical(alpha)};
  if (rows.sampling->df() < 1) return {};
  return {studentCritical(alpha, rows.sampling->df()),
          sandwichCovariance(*rows.sampling, fit.design.over(model(logitsOfRows(rows))),
                             fit.maximum, maskOf(logits, rows))};
}

void variancesBy(const Matrix& covariance, const Tile& x, Strip& variances) {
  variances.fill(0);
  for (std::size_t j = 0; j < x.size(); ++j) {
    Strip sums;
    combine(x, headOfColumn(covariance, j, x.size()), sums);
    for (std::size_t i = 0; i < tileRows; ++i) variances[i] += x[j][i] * sums[i];
  }
}

std::vector<CurvePoint> pointsOf(const Logits::Fit& fit, const Logits::Model& model,
                                 const Numbers& grid, const Band& band) {
  std::vector<CurvePoint> points;
  fit.design.over(model(grid)).sweep([&](const DesignTile& tile) {
    Strip logits;
    Strip variances;
    linearPredictor(tile, fit.maximum.estimate, logits);
    if (band.covariance) {
      variancesBy(*band.covariance, tile.dense, variances);
    } else {
      logitVariances(tile, fit.maximum.root, fit.maximum.covariance, variances);
    }
    for (std::size_t i = 0; i < tile.range.count; ++i) {
      const double margin = band.critical * std::sqrt(std::max(0.0, variances[i]));
      points.push_back({logistic((*grid)[tile.range.first + i]), logistic(logits[i]),
                        Interval{logistic(logits[i] - margin), logistic(logits[i] + margin)}});
      if (band.critical == 0) points.back().band.reset();
    }
  });
  return points;
}

// 1 where the prediction lies above the band, −1 below it, and 0 within.
int sideOf(const CurvePoint& point) {
  const Interval band = point.band.value_or(Interval{0, 1});
  return static_cast<int>(point.predicted > band.upper) -
         static_cast<int>(point.predicted < band.lower);
}

std::vector<Departure> departuresOf(const Logits& logits, const std::vector<double>& grid,
                                    const std::vector<CurvePoint>& points,
                                    const std::vector<double>& fitted) {
  const std::vector<double>& x = *logits.x();
  std::vector<Departure> departures;
  for (std::size_t first = 0, end = 0; first < points.size(); first = end) {
    while (end < points.size() && sideOf(points[end]) == sideOf(points[first])) ++end;
    if (sideOf(points[first]) == 0) continue;
    const auto from =
        static_cast<std::size_t>(std::lower_bound(x.begin(), x.end(), grid[first]) - x.begin());
    const auto to =
        static_cast<std::size_t>(std::upper_bound(x.begin(), x.end(), grid[end - 1]) - x.begin());
    if (from == to) continue;
    const Totals sums = sumOver(to - from, [&](std::size_t k) {
      const double trials = logits.trials()[from + k];
      return totalsAt(logits.p()[from + k], trials, trials * fitted[from + k]);
    });
    const double events =
        logits.blocks().between(logits.first() + from, logits.first() + to).events;
    departures.push_back({logits.p()[from], logits.p()[to - 1], first == 0, end == points.size(),
                          sideOf(points[first]) > 0, sums.expected / sums.trials,
                          sums.events / sums.trials, events / sums.trials,
                          sums.trials / logits.all().trials});
  }
  return departures;
}

// At a prediction of 0 or 1, the curve is the share of events among those rows.
double iciBoundOf(const std::vector<CurvePoint>& points, const Logits& logits, double alpha) {
  const Blocks& blocks = logits.blocks();
  const Totals never = blocks.between(0, logits.first());
  const Totals always = blocks.between(logits.first() + logits.size(), blocks.size());
  double sum = 0;
  if (never.trials > 0)
    sum += never.trials * clopperPearson(never.events, never.trials, alpha).upper;
  if (always.trials > 0)
    sum += always.trials * (1 - clopperPearson(always.events, always.trials, alpha).lower);
  for (std::size_t k = 0; k < points.size(); ++k) {
    const Interval band = points[k].band.value_or(Interval{0, 1});
    sum += logits.nodeTrials()[k] *
           std::max(points[k].predicted - band.lower, band.upper - points[k].predicted);
  }
  return sum / blocks.all().trials;
}

CurveErrors errorsOverAll(const Logits& logits, std::vector<double> fitted) {
  const Blocks& blocks = logits.blocks();
  const auto rateAt = [&](std::size_t block) {
    return blocks.events()[block] / blocks.trials()[block];
  };
  if (logits.first() > 0) fitted.insert(fitted.begin(), rateAt(0));
  if (fitted.size() < blocks.size()) fitted.push_back(rateAt(blocks.size() - 1));
  return errorsOf(blocks.scores(), std::move(fitted), blocks.trials());
}

// The knots take no account of weights.
Logits::Model splineModel(const Logits& logits, const Evaluation* rows = nullptr) {
  std::vector<double> knots;
  for (const double probability : knotProbabilities(4))
    if (logits.size() > 0) knots.push_back(logits.quantile(probability));
  if (rows != nullptr && rows->sampling &&
      rows->sampling->counts().trials != rows->data.outcomes.trials && !knots.empty())
    knots = quantilesOf(*logitsOfRows(*rows),
                        spanOf(maskOf(logits, *rows, rows->sampling->counts().trials)),
                        knotProbabilities(4));
  RestrictedSpline spline(std::move(knots));
  if (spline.curvedTerms() == 0 && logits.size() > 2)
    spline = splineOver(*logits.x(), logits.trials(), 4);
  return [spline](const Numbers& x) {
    return withBasis(interceptMatrix(x->size()), splineBasis("x", x, spline));
  };
}

}  // namespace

Result<std::vector<double>> splineAt(const Logits& logits, const Numbers& grid) {
  const Logits::Model model = splineModel(logits);
  const Result<Logits::Fit> fit = logits.trend(model, "spline curve");
  if (!fit) return fit.why();
  return binaryProbabilities(fit->design.over(model(grid)), fit->maximum.estimate);
}

Result<SplineCurve> splineCurve(const Logits& logits, const Evaluation& rows, double alpha) {
  const Logits::Model model = splineModel(logits, &rows);
  const Result<Logits::Fit> fit = logits.trend(model, "spline curve");
  if (!fit) return fit.why();
  const Numbers grid = shared(gridOf(logits));
  std::vector<double> fitted = binaryProbabilities(fit->design, fit->maximum.estimate);
  const Band band = bandOf(logits, *fit, model, rows, alpha);
  SplineCurve result{{.points = pointsOf(*fit, model, grid, band)}, {}};
  result.departures = departuresOf(logits, *grid, result.curve.points, fitted);
  result.iciBound = iciBoundOf(pointsOf(*fit, model, logits.nodes(), band), logits, alpha);
  result.curve.errors = errorsOverAll(logits, std::move(fitted));
  return result;
}

}  // namespace lackfit
