#include "report/survey_findings.hpp"

#include <algorithm>

#include "goodness/rao_scott.hpp"
#include "numeric/limits.hpp"

namespace lackfit {
namespace {

// Korn and Graubard (1998): the exact interval, at the size that a simple random sample would
// need for the same variance.
std::vector<Interval> designIntervals(const Survey& survey, const Scored& data,
                                      const Groups& groups, double alpha) {
  const Index count = indexOf(groups.list.size());
  const Vector variances = groups.list.size() <= limits::covarianceGroups
                               ? Vector(covarianceOfMeans(survey, data, groups, false).diagonal())
                               : Vector(Vector::Zero(count));
  const double fewClusters =
      std::pow(normalCritical(alpha) / studentCritical(alpha, survey.df()), 2);
  std::vector<Interval> intervals;
  for (Index k = 0; k < count; ++k) {
    const Totals& totals = groups.list[static_cast<std::size_t>(k)].totals;
    const double rate = std::min(1.0, totals.events / totals.trials);
    const bool varies = rate > 0 && rate < 1 && variances[k] > 0;
    const double size =
        fewClusters *
        (varies ? std::min(totals.trials, rate * (1 - rate) / variances[k]) : totals.trials);
    intervals.push_back(clopperPearson(rate * size, size, alpha));
  }
  return intervals;
}

Calibration weightedCalibration(const Blocks& blocks, const CalibrationRequest& request) {
  Calibration weighted = noCalibration(blocks, invalidForSurveys());
  const Curves plain = calibrationOf(blocks, request).curves;
  weighted.curves.isotonic = plain.isotonic;
  weighted.curves.calibration = plain.calibration;
  if (weighted.curves.calibration) {
    for (CurvePoint& point : weighted.curves.calibration->points) point.band.reset();
  }
  return weighted;
}

}  // namespace

Unavailable invalidForSurveys() {
  return inapplicable(
      "It assumes independent rows of equal weight, which a survey design does not give.");
}

Findings surveyFindingsOf(const Part& part, const Design* design, const Survey& survey,
                          const Method& method, const Options& options) {
  const CalibrationRequest wanted{method.sample, options.smooth, options.alpha};
  const Calibration& calibration =
      part.calibration.get(wanted, [&] { return weightedCalibration(part.data.blocks, wanted); });
  const Groups groups = formGroups(part.data, method.groupings.classic);
  Findings findings{
      noTests(invalidForSurveys()), calibration.measures,
      GroupTable{groups, designIntervals(survey, part.data, groups, options.alpha), true},
      calibration.curves};
  findings.tests.archerLemeshow = archerLemeshow(survey, part.data, groups);
  std::optional<Design> standIn;
  if (design == nullptr && method.sample == SampleKind::development)
    design = &standIn.emplace(logitDesign(part.data));
  GroupingRequest request = method.groupings.generalized;
  if (!request.classes) request.rule = Grouping::variance;
  findings.tests.raoScott = raoScott(survey, part.data, formGroups(part.data, request), design);
  return findings;
}

}  // namespace lackfit
