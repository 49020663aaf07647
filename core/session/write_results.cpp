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
    object.optional("label", group.label).set("n", totals.trials);
    if (group.observed.empty()) {
      object.set("observed", totals.events)
          .set("expected", totals.expected)
          .set("predicted", totals.expected / totals.trials)
          .set("rate", totals.events / totals.trials)
          .interval(own.interval);
    } else {
      object.set("observed", Json(group.observed))
          .set("expected", Json(group.expected))
          .set("residual", Json(own.residuals))
          .set("misfit", Json(own.misfits));
    }
    object.set("from", group.from).set("to", group.to);
    object.optional("jeffreysP", own.jeffreysP).optional("binomialP", own.binomialP);
    object.optional("vasicekP", own.vasicekP);
    if (own.rows) object.set("rows", *own.rows).set("risk", totals.events / totals.trials);
    if (own.mark != 0) object.set("mark", std::string_view(own.mark > 0 ? "more" : "fewer"));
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
    return Object()
        .set("n", line.n)
        .flag("own", line.own)
        .set("points", arrayOf(line.points, pointJson));
  };
  return Object()
      .set("tolerance", againstN0(plots.tolerance, "epsilon0"))
      .set("pAgainstN0", againstN0(plots.pAgainstN0, "p"))
      .set("pAgainstClassic", arrayOf(plots.pAgainstClassic, lineJson));
}

Json curveJson(const CalibrationCurve& curve) {
  const auto pointJson = [](const CurvePoint& point) -> Json {
    Object object;
    object.set("predicted", point.predicted).set("observed", point.observed);
    if (point.band) object.interval(point.band);
    return object;
  };
  return Object()
      .set("smooth", nameIn(smoothNames, curve.smooth))
      .set("points", arrayOf(curve.points, pointJson));
}

Json departureJson(const Departure& departure) {
  return Object()
      .set("from", departure.from)
      .set("to", departure.to)
      .flag("fromLowest", departure.fromLowest)
      .flag("toHighest", departure.toHighest)
      .set("direction", std::string_view(departure.tooHigh ? "high" : "low"))
      .set("predicted", departure.predicted)
      .set("observed", departure.observed)
      .set("rate", departure.rate)
      .set("share", departure.share);
}

Json stepJson(const IsotonicStep& step) {
  return Object()
      .set("from", step.from)
      .set("to", step.to)
      .set("observed", step.events / step.trials);
}

Json histogramJson(const HistogramBin& bin) {
  return Object()
      .set("from", bin.from)
      .set("to", bin.to)
      .set("events", bin.events)
      .set("nonEvents", bin.nonEvents);
}

Json rocJson(const RocPoint& point) {
  return Object()
      .set("threshold", point.threshold)
      .set("falsePositiveRate", point.falsePositiveRate)
      .set("truePositiveRate", point.truePositiveRate);
}

Json decisionJson(const DecisionPoint& point) {
  return Object().set("threshold", point.threshold).set("model", point.model).set("all", point.all);
}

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
      .optional("df", test.df)
      .nullable("p", test.p)
      .unlessEmpty("caution", test.caution)
      .optional("bootstrapP", test.bootstrapP);
  if (const auto& other = test.ifExternal) {
    object.set("otherSample", Object()
                                  .set("sample", nameIn(sampleNames, SampleKind::external))
                                  .set("df", other->df)
                                  .set("p", other->p));
  }
  object.unlessEmpty("grouping", test.grouping).unlessEmpty("term", test.term);
  for (const auto& [key, value] : test.figures) object.set(key.c_str(), value);
  if (test.interval) object.set("interval", endsJson(*test.interval));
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
  return Object()
      .set("estimate", measure.estimate)
      .interval(measure.interval)
      .optional("se", measure.se)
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
      .set("range", Object()
                        .set("lowest", histogram.lowest)
                        .set("highest", histogram.highest)
                        .set("top", histogram.top))
      .set("roc", resultsOf(curves.roc, rocJson))
      .set("decision", resultsOf(curves.decision, decisionJson));
}

}  // namespace lackfit
