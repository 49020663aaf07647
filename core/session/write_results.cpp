#include "session/write_results.hpp"

#include <type_traits>

namespace lackfit {
namespace {

Json groupsJson(const std::optional<GroupTable>& table) {
  if (!table) return Json::array();
  auto row = table->rows.begin();
  return arrayOf(table->groups.list, [&](const Group& group) {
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
      object.set("observed", numbersJson(group.observed))
          .set("expected", numbersJson(group.expected))
          .set("residual", numbersJson(own.residuals))
          .set("misfit", arrayOf(own.misfits, [](bool misfit) { return Json(misfit); }));
    }
    object.set("from", group.from).set("to", group.to);
    object.optional("jeffreysP", own.jeffreysP).optional("binomialP", own.binomialP);
    object.optional("vasicekP", own.vasicekP);
    if (own.rows) object.set("rows", *own.rows).set("risk", totals.events / totals.trials);
    if (own.mark != 0) object.set("mark", std::string_view(own.mark > 0 ? "more" : "fewer"));
    if (!table->weighted) object.set("contribution", own.contribution).set("share", own.share);
    return object.take();
  });
}

Json plotsJson(const LargeSamplePlots& plots) {
  const auto againstN0 = [](const std::vector<LargeSamplePlots::AtN0>& points, const char* key) {
    return arrayOf(points, [&](const auto& point) {
      return Object().set("n0", point.n0).set(key, point.value).take();
    });
  };
  const auto lineJson = [](const LargeSamplePlots::Line& line) {
    return Object()
        .set("n", line.n)
        .flag("own", line.own)
        .set("points",
             arrayOf(line.points,
                     [](const auto& point) {
                       return Object().set("classic", point.classic).set("p", point.p).take();
                     }))
        .take();
  };
  return Object()
      .set("tolerance", againstN0(plots.tolerance, "epsilon0"))
      .set("pAgainstN0", againstN0(plots.pAgainstN0, "p"))
      .set("pAgainstClassic", arrayOf(plots.pAgainstClassic, lineJson))
      .take();
}

Json curveJson(const CalibrationCurve& curve) {
  const auto pointJson = [](const CurvePoint& point) {
    Object object;
    object.set("predicted", point.predicted).set("observed", point.observed);
    if (point.band) object.interval(point.band);
    return object.take();
  };
  return Object()
      .set("smooth", nameIn(smoothNames, curve.smooth))
      .set("points", arrayOf(curve.points, pointJson))
      .take();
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
      .set("share", departure.share)
      .take();
}

}  // namespace

Json numbersJson(const std::vector<double>& values) {
  return arrayOf(values, [](double value) { return Json(value); });
}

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
                                  .set("p", other->p)
                                  .take());
  }
  object.unlessEmpty("grouping", test.grouping).unlessEmpty("term", test.term);
  for (const auto& [key, value] : test.figures) object.set(key.c_str(), value);
  if (test.interval)
    object.set("interval", numbersJson({test.interval->lower, test.interval->upper}));
  if (!test.coefficients.empty()) object.set("coefficients", arrayOf(test.coefficients, testJson));
  return object;
}

Json testsJson(const Results& results, const LargeSamplePlots* plots) {
  Object object;
  for (const auto& entry : results.tests) {
    object.set(entry.first.c_str(), resultOf(entry.second, [&](const Test& test) {
                 Object own = testObject(test);
                 if (entry.first == "largeSample" && plots != nullptr)
                   own.set("plots", plotsJson(*plots));
                 if (entry.first != "hosmerLemeshow") return own.take();
                 if (results.table) own.set("grouping", nameOf(results.table->groups.grouping));
                 return own.set("groups", groupsJson(results.table)).take();
               }));
  }
  return object.take();
}

Json measureJson(const Estimate& measure) {
  Object object;
  object.set("estimate", measure.estimate).interval(measure.interval).optional("se", measure.se);
  if (measure.byConstruction) object.flag("byConstruction", true);
  return object.take();
}

Json measuresJson(const Measures& measures) {
  Object object;
  for (const auto& [key, measure] : measures)
    object.set(key.c_str(), resultOf(measure, measureJson));
  return object.take();
}

Json curvesJson(const Curves& curves, const std::optional<GroupTable>& table) {
  const Histogram& histogram = curves.histogram;
  return Object()
      .set("groups", groupsJson(table))
      .set("calibration", resultOf(curves.calibration, curveJson))
      .set("departures", resultsOf(curves.departures, departureJson))
      .set("isotonic", arrayOf(curves.isotonic,
                               [](const IsotonicStep& step) {
                                 return Object()
                                     .set("from", step.from)
                                     .set("to", step.to)
                                     .set("observed", step.events / step.trials)
                                     .take();
                               }))
      .set("histogram", arrayOf(histogram.bins,
                                [](const HistogramBin& bin) {
                                  return Object()
                                      .set("from", bin.from)
                                      .set("to", bin.to)
                                      .set("events", bin.events)
                                      .set("nonEvents", bin.nonEvents)
                                      .take();
                                }))
      .set("range", Object()
                        .set("lowest", histogram.lowest)
                        .set("highest", histogram.highest)
                        .set("top", histogram.top)
                        .take())
      .set("roc", resultsOf(curves.roc,
                            [](const RocPoint& point) {
                              return Object()
                                  .set("threshold", point.threshold)
                                  .set("falsePositiveRate", point.falsePositiveRate)
                                  .set("truePositiveRate", point.truePositiveRate)
                                  .take();
                            }))
      .set("decision", resultsOf(curves.decision,
                                 [](const DecisionPoint& point) {
                                   return Object()
                                       .set("threshold", point.threshold)
                                       .set("model", point.model)
                                       .set("all", point.all)
                                       .take();
                                 }))
      .take();
}

}  // namespace lackfit
