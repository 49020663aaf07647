#include "session/write_parts.hpp"

namespace lackfit {
namespace {

Json groupsJson(const std::optional<GroupTable>& table) {
  if (!table) return Json::array();
  auto row = table->rows.begin();
  return arrayOf(table->groups.list, [&](const Group& group) -> Json {
    const GroupTable::Row& own = *row++;
    const Totals& totals = group.totals;
    Object object;
    object.set("label", group.label).set("n", totals.trials);
    if (group.observed.empty()) {
      object.set("observed", totals.events)
          .set("expected", totals.expected)
          .set("predicted", totals.expected / totals.trials)
          .set("rate", totals.events / totals.trials)
          .interval(own.interval);
    } else {
      object.set("observed", group.observed)
          .set("expected", group.expected)
          .set("residual", own.residuals)
          .set("misfit", own.misfits);
    }
    object.set("from", group.from).set("to", group.to);
    object.set("jeffreysP", own.jeffreysP).set("binomialP", own.binomialP);
    object.set("vasicekP", own.vasicekP);
    if (own.rows) object.set("rows", *own.rows).set("risk", totals.events / totals.trials);
    if (own.mark != 0) object.set("mark", own.mark > 0 ? "more" : "fewer");
    if (!table->weighted) object.set("contribution", own.contribution).set("share", own.share);
    return object;
  });
}

Json plotsJson(const LargeSamplePlots& plots) {
  const auto againstN0 = [](const std::vector<LargeSamplePlots::AtN0>& points, const char* key) {
    return arrayOf(points, [&](const auto& point) -> Json {
      return Object().set("n0", point.n0).set(key, point.value);
    });
  };
  const auto pointJson = [](const auto& point) -> Json {
    return Object().set("classic", point.classic).set("p", point.p);
  };
  const auto lineJson = [&](const LargeSamplePlots::Line& line) -> Json {
    return FIELDS(line, n, own).set("points", arrayOf(line.points, pointJson));
  };
  return Object()
      .set("tolerance", againstN0(plots.tolerance, "epsilon0"))
      .set("pAgainstN0", againstN0(plots.pAgainstN0, "p"))
      .set("pAgainstClassic", arrayOf(plots.pAgainstClassic, lineJson));
}

Json curveJson(const CalibrationCurve& curve) {
  const auto pointJson = [](const CurvePoint& point) -> Json {
    Object object = FIELDS(point, predicted, observed);
    if (point.band) object.interval(point.band);
    return object;
  };
  return Object()
      .set("smooth", nameIn(smoothNames, curve.smooth))
      .set("points", arrayOf(curve.points, pointJson));
}

Json departureJson(const Departure& departure) {
  return FIELDS(departure, from, to, fromLowest, toHighest)
      .set("direction", departure.tooHigh ? "high" : "low")
      .set("predicted", departure.predicted)
      .set("observed", departure.observed)
      .set("rate", departure.rate)
      .set("share", departure.share);
}

Json stepJson(const IsotonicStep& step) {
  return FIELDS(step, from, to).set("observed", step.events / step.trials);
}

Json histogramJson(const HistogramBin& bin) { return FIELDS(bin, from, to, events, nonEvents); }

Json rocJson(const RocPoint& point) {
  return FIELDS(point, threshold, falsePositiveRate, truePositiveRate);
}

Json decisionJson(const DecisionPoint& point) { return FIELDS(point, threshold, model, all); }

}  // namespace

Object testObject(const Test& test) {
  Object object;
  if (test.rejectionProbability) {
    object.set("rejectionProbability", *test.rejectionProbability)
        .set("size", standardSize)
        .set("caution", test.caution);
    return object;
  }
  object.set("statistic", test.statistic)
      .set("df", test.df)
      .nullable("p", test.p)
      .unlessEmpty("caution", test.caution)
      .set("bootstrapP", test.bootstrapP);
  if (const auto& other = test.ifExternal) {
    object.set("otherSample", Object()
                                  .set("sample", nameIn(sampleNames, SampleKind::external))
                                  .set("df", other->df)
                                  .set("p", other->p));
  }
  object.unlessEmpty("grouping", test.grouping).unlessEmpty("term", test.term);
  for (const auto& [key, value] : test.figures) object.set(key.c_str(), value);
  object.set("interval", test.interval);
  object.unlessEmpty("coefficients", arrayOf(test.coefficients, testObject));
  return object;
}

Json testsJson(const Results& results, const LargeSamplePlots* plots) {
  Object object;
  for (const auto& [key, test] : results.tests) {
    if (!test) {
      object.set(key.c_str(), jsonOf(test.why()));
      continue;
    }
    Object own = testObject(*test);
    if (key == "largeSample" && plots != nullptr) own.set("plots", plotsJson(*plots));
    if (key == "hosmerLemeshow") {
      if (results.table) own.set("grouping", nameOf(results.table->groups.grouping));
      own.set("groups", groupsJson(results.table));
    }
    object.set(key.c_str(), own);
  }
  return object;
}

Json measureJson(const Estimate& measure) {
  return FIELDS(measure, estimate)
      .interval(measure.interval)
      .set("se", measure.se)
      .unlessFalse("byConstruction", measure.byConstruction);
}

Json measuresJson(const Measures& measures) {
  return objectOf(measures, [](const auto& measure) { return resultOf(measure, measureJson); });
}

Json curvesJson(const Curves& curves, const std::optional<GroupTable>& table) {
  const Histogram& histogram = curves.histogram;
  return Object()
      .set("groups", groupsJson(table))
      .set("calibration", resultOf(curves.calibration, curveJson))
      .set("departures", resultsOf(curves.departures, departureJson))
      .set("isotonic", arrayOf(curves.isotonic, stepJson))
      .set("histogram", arrayOf(histogram.bins, histogramJson))
      .set("range", FIELDS(histogram, lowest, highest, top))
      .set("roc", resultsOf(curves.roc, rocJson))
      .set("decision", resultsOf(curves.decision, decisionJson));
}

}  // namespace lackfit
