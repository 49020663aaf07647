#include "json/write_findings.hpp"

#include <type_traits>

#include "goodness/hosmer_lemeshow.hpp"

namespace lackfit {
namespace {

Json numbersJson(const std::vector<double>& values) {
  return arrayOf(values, [](double value) { return Json(value); });
}

void addLevels(Object& object, const Group& group, double alpha) {
  std::vector<double> residuals;
  for (std::size_t level = 0; level < group.observed.size(); ++level) {
    residuals.push_back(
        standardized(group.observed[level] - group.expected[level], group.expected[level]));
  }
  object.set("observed", numbersJson(group.observed))
      .set("expected", numbersJson(group.expected))
      .set("residual", numbersJson(residuals))
      .set("misfit", arrayOf(residuals, [critical = normalCritical(alpha)](double residual) {
             return Json(std::abs(residual) > critical);
           }));
}

Json groupsJson(const std::optional<GroupTable>& table, double alpha) {
  if (!table) return Json::array();
  double statistic = 0;
  double infinite = 0;
  for (const Group& group : table->groups.list) {
    statistic += contributionOf(group);
    infinite += std::isinf(contributionOf(group)) ? 1 : 0;
  }
  std::size_t k = 0;
  return arrayOf(table->groups.list, [&](const Group& group) {
    const Totals& totals = group.totals;
    Object object;
    object.optional("label", group.label).set("n", totals.trials);
    if (group.observed.empty()) {
      object.set("observed", totals.events)
          .set("expected", totals.expected)
          .set("predicted", totals.expected / totals.trials)
          .set("rate", totals.events / totals.trials)
          .interval(table->intervals[k++]);
    } else {
      addLevels(object, group, alpha);
    }
    object.set("from", group.from).set("to", group.to);
    if (table->weighted) return object.take();
    const double term = contributionOf(group);
    return object.set("contribution", term)
        .set("share", std::isinf(term) ? 1 / infinite : (statistic > 0 ? term / statistic : 0))
        .take();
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

struct TestWriter {
  const std::optional<GroupTable>& table;
  const LargeSamplePlots* plots;
  double alpha;

  Json operator()(const Test& test) const { return testObject(test).take(); }
  Json operator()(const AdjustedTest& test) const {
    return testObject(test).set("nullMean", test.nullMean).take();
  }
  Json operator()(const BeltTest& test) const {
    return testObject(test).set("degree", test.degree).take();
  }
  Json operator()(const SurveyTest& test) const {
    return testObject(test).set("df2", test.df2).take();
  }
  Json operator()(const GeneralizedTest& test) const {
    return testObject(test)
        .set("grouping", nameOf(test.grouping))
        .count("groupCount", test.groupCount)
        .take();
  }
  Json operator()(const RandomizedTest& test) const {
    return Object()
        .set("rejectionProbability", test.rejectionProbability)
        .set("size", standardSize)
        .set("caution", test.caution)
        .take();
  }
  Json operator()(const ClassicTest& test) const {
    Object object = testObject(test);
    if (table) object.set("grouping", nameOf(table->groups.grouping));
    return object.set("groups", groupsJson(table, alpha)).take();
  }

  Json operator()(const LargeSampleTest& test) const {
    Object object = testObject(test);
    object.set("epsilon", test.epsilon)
        .set("epsilon0", test.epsilon0)
        .set("n0", test.n0)
        .set("lowerBound", test.lowerBound)
        .set("interval", numbersJson({test.interval.lower, test.interval.upper}));
    if (plots != nullptr) object.set("plots", plotsJson(*plots));
    return object.take();
  }
};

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
      .set("share", departure.share)
      .take();
}

template <typename Item, typename Write>
Json listOf(const Result<std::vector<Item>>& items, Write write) {
  return items ? arrayOf(*items, write) : jsonOf(items.why());
}

}  // namespace

Object testObject(const Test& test) {
  Object object;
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
  return object;
}

Json testsJson(const Findings& findings, const LargeSamplePlots* plots, double alpha) {
  Object object;
  forEachTest(findings.tests, [&](const char* key, const auto& test) {
    object.set(key, resultOf(test, TestWriter{findings.table, plots, alpha}));
  });
  return object.take();
}

Json measuresJson(const Measures& measures) {
  const auto measureJson = [](const Measure& measure) {
    Object object;
    object.set("estimate", measure.estimate).interval(measure.interval);
    if (measure.byConstruction) object.flag("byConstruction", true);
    return object.take();
  };
  Object object;
  for (const auto& [key, member] : measureKeys) {
    object.set(key, resultOf(measures.*member, measureJson));
  }
  return object.take();
}

Json curvesJson(const Curves& curves, const std::optional<GroupTable>& table) {
  const Histogram& histogram = curves.histogram;
  return Object()
      .set("groups", groupsJson(table, 0))
      .set("calibration", resultOf(curves.calibration, curveJson))
      .set("departures", listOf(curves.departures, departureJson))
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
      .set("roc", listOf(curves.roc,
                         [](const RocPoint& point) {
                           return Object()
                               .set("threshold", point.threshold)
                               .set("falsePositiveRate", point.falsePositiveRate)
                               .set("truePositiveRate", point.truePositiveRate)
                               .take();
                         }))
      .set("decision", listOf(curves.decision,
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
