#include "numeric/logistic.hpp"
#include "report/steps.hpp"

namespace lackfit {
namespace {

// By straight lines between the points, which rise in x; level beyond them.
template <typename Point, typename Height>
double heightAt(const std::vector<Point>& points, double Point::*x, double at, Height heightOf) {
  const auto after = std::partition_point(points.begin(), points.end(),
                                          [&](const Point& point) { return point.*x <= at; });
  if (after == points.begin()) return heightOf(*after);
  const Point& before = *std::prev(after);
  if (after == points.end()) return heightOf(before);
  return heightOf(before) +
         (heightOf(*after) - heightOf(before)) * (at - before.*x) / ((*after).*x - before.*x);
}

template <typename Point>
void averageLine(Curves& curves, const std::vector<const Curves*>& copies,
                 Result<std::vector<Point>> Curves::*line, double Point::*x, double Point::*y) {
  for (const Curves* copy : copies)
    if (!(copy->*line)) curves.*line = copy->*line;
  if (!(curves.*line)) return;
  for (Point& point : *(curves.*line)) {
    point.*y = 0;
    for (const Curves* copy : copies)
      point.*y += heightAt(*(copy->*line), x, point.*x, [&](const Point& one) { return one.*y; }) /
                  static_cast<double>(copies.size());
  }
}

// The standard error that would give its band with normal limits.
double spreadOf(const CurvePoint& point, double critical) {
  return point.band ? (logitOf(point.band->upper) - logitOf(point.band->lower)) / (2 * critical)
                    : NAN;
}

void averageCalibration(Curves& curves, const std::vector<const Curves*>& copies, double alpha) {
  for (const Curves* copy : copies)
    if (!copy->calibration) curves.calibration = copy->calibration;
  if (!curves.calibration) return;
  const double critical = normalCritical(alpha);
  for (CurvePoint& point : curves.calibration->points) {
    std::vector<Estimate> heights;
    double mean = 0;
    for (const Curves* copy : copies) {
      const auto at = [&](auto heightOf) {
        return heightAt(copy->calibration->points, &CurvePoint::predicted, point.predicted,
                        heightOf);
      };
      heights.push_back({.estimate = at([](const CurvePoint& one) { return one.observed; }),
                         .se = at([&](const CurvePoint& one) { return spreadOf(one, critical); }),
                         .metric = {Transform::logit}});
      mean += heights.back().estimate / static_cast<double>(copies.size());
    }
    point.observed = mean;
    if (!point.band) continue;
    const Interval band = byRubin(heights, alpha).interval.value_or(Interval{0, 1});
    point.band = {std::min(band.lower, mean), std::max(band.upper, mean)};
  }
}

}  // namespace

void averageCurves(Curves& curves, const std::vector<const Curves*>& copies, double alpha) {
  averageCalibration(curves, copies, alpha);
  if (curves.departures)
    curves.departures = Unavailable{"Each imputed copy has its own. Read the pooled band."};
  averageLine(curves, copies, &Curves::roc, &RocPoint::falsePositiveRate,
              &RocPoint::truePositiveRate);
  if (curves.roc) curves.roc->front().truePositiveRate = 0;
  averageLine(curves, copies, &Curves::decision, &DecisionPoint::threshold, &DecisionPoint::model);
  averageLine(curves, copies, &Curves::decision, &DecisionPoint::threshold, &DecisionPoint::all);
}

}  // namespace lackfit
