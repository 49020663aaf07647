#include <gmock/gmock.h>

#include <random>
#include <set>

#include "numeric/logistic.hpp"
#include "numeric/random.hpp"
#include "report/analyze.hpp"
#include "session/read_parts.hpp"
#include "session/session.hpp"
#include "support/analysis.hpp"
#include "table/reading.hpp"

namespace lackfit::test {
namespace {

using testing::HasSubstr;

struct Row {
  double y;
  double x;
  double z;
  double p;
  double count;
};

std::vector<Row> drawnRows(std::uint64_t run, double levels) {
  Random random(31, run);
  std::vector<Row> rows;
  for (int i = 0; i < 150; ++i) {
    const double x = std::round(4 * random.normal()) / 4;
    const double z = random.binomial(2, 0.5);
    rows.push_back({random.binomial(levels - 1, logistic(x + z - 1)), x, z,
                    std::round(200 * logistic(x + z / 2 - 0.5)) / 200,
                    1 + random.binomial(20, 0.4)});
  }
  return rows;
}

std::string csvOf(const std::vector<Row>& rows) {
  return tableOf("y,x,z,p,count,w", static_cast<int>(rows.size()),
                 [&](int i) -> std::vector<double> {
                   const Row& row = rows[static_cast<std::size_t>(i)];
                   return {row.y, row.x, row.z, row.p, row.count, 1 + row.p};
                 });
}

TEST(Report, ATableAndItsRowsWrittenOutInAnyOrderAgree) {
  const std::vector<std::pair<double, std::string>> analyses{
      {2,
       R"("outcome": "y", "prob": ["p"], "sample": "external", "by": "z", "smooth": "lowess", "bootstrap": 9, "subsamples": 3)"},
      {2, R"("outcome": "y", "prob": ["p"], "grouping": "variance", "binEps": 0.02)"},
      {2, R"x("formula": ["y ~ poly(x, 2) + factor(z)"], "bootstrap": 9, "subsamples": 3)x"},
      {2, R"("formula": ["y ~ rcs(x, 4) + z"], "grouping": "sas")"},
      {2, R"("formula": ["y ~ x + z"], "weight": "w")"},
      {3, R"("formula": ["y ~ x + z"], "family": "nominal", "bootstrap": 5)"},
      {4, R"("formula": ["y ~ x + z"], "family": "ordinal")"},
      {3, R"("formula": ["y ~ x + z"], "family": "adjacent", "groups": 6)"},
  };
  for (std::size_t run = 0; run < analyses.size(); ++run) {
    const auto& [levels, options] = analyses[run];
    SCOPED_TRACE(options);
    const std::vector<Row> rows = drawnRows(run, levels);
    std::vector<Row> written;
    for (const Row& row : rows) {
      written.insert(written.end(), static_cast<std::size_t>(row.count), row);
    }
    std::shuffle(written.begin(), written.end(), std::mt19937_64(run));
    Json table = modelFor(csvOf(rows), "{" + options + R"(, "freq": "count"})");
    Json plain = modelFor(csvOf(written), "{" + options + "}");
    for (const char* byLine : {"influence", "influencePlot"}) {
      table.erase(byLine);
      plain.erase(byLine);
    }
    expectSame(table, plain, 1e-7);
  }
}

// JSON has null for what is not finite, so a null elsewhere than these is a NaN.
void expectNoStrayNull(const Json& json, const std::string& key, const std::string& path) {
  static const std::set<std::string> nullable{"statistic",    "p",   "lower", "upper", "against",
                                              "contribution", "cook"};
  EXPECT_TRUE(!json.is_null() || nullable.contains(key) || path.ends_with("oddsRatio.estimate"))
      << path;
  EXPECT_FALSE(key == "unavailable" && json.get<std::string>().empty()) << path;
  if (!json.is_structured()) return;
  if (json.contains("statistic") && json["statistic"].is_null()) {
    EXPECT_EQ(json["p"].get<double>(), 0) << path;
  }
  if (json.contains("p") && json["p"].is_null()) {
    EXPECT_TRUE(json.contains("caution")) << path;
  }
  for (const auto& entry : json.items()) {
    expectNoStrayNull(entry.value(), entry.key(), path + "." + entry.key());
  }
}

ModelSet modelSetFor(const std::string& text, const std::string& options) {
  const CsvTable table = reading::readAll(text);
  return modelSetOf(table, planOf(table, optionsOf(parseJson(options))));
}

// In JSON a NaN interval would look like none.
void expectOrderedIntervals(const ModelReport& model) {
  for (const auto& [key, measure] : model.measures) {
    EXPECT_TRUE(!measure || !measure->interval ||
                measure->interval->lower <= measure->interval->upper)
        << key;
  }
  for (const GroupTable::Row& row : model.table.value_or(GroupTable{}).rows)
    EXPECT_LE(row.interval.lower, row.interval.upper);
  if (!model.curves || !model.curves->calibration) return;
  for (const CurvePoint& point : model.curves->calibration->points)
    EXPECT_TRUE(!point.band || point.band->lower <= point.band->upper);
}

TEST(Report, AwkwardDataNeverGiveANan) {
  const std::vector<double> values{0, 1, 0.5, 0.5, 1e-300, 1 - 1e-16, 0.2, 0.2000001, 0.9, 1e-9};
  for (std::uint64_t run = 0; run < 150; ++run) {
    Random random(32, run);
    const auto choose = [&](double count) {
      return static_cast<std::size_t>(count * random.uniform());
    };
    const std::size_t first = choose(10);
    const auto kinds = static_cast<double>(1 + choose(6));
    const std::string table =
        tableOf("y,p,count", 1 + static_cast<int>(choose(14)), [&](int) -> std::vector<double> {
          return {random.binomial(1, 0.5), values[(first + choose(kinds)) % 10],
                  run % 4 == 0 ? std::pow(1000, choose(5)) : 1};
        });
    const std::array<std::string, 3> options{
        R"("prob": ["p"], "sample": "external")",
        R"("prob": ["p"], "smooth": "lowess", "grouping": "variance")", R"("formula": ["y ~ p"])"};
    SCOPED_TRACE(options[run % 3] + "\n" + table);
    const std::string given = R"({"outcome": "y", "freq": "count", )" + options[run % 3] + "}";
    expectNoStrayNull(reportFor(table, given), "", "");
    expectOrderedIntervals(
        analyze(modelSetFor(table, given), optionsOf(parseJson(given))).models[0]);
  }
}

TEST(Report, ScalesTheBrierScoreByThatOfTheAverageRisk) {
  // The squared errors have a mean of 0.1, and those of ½ for all, 0.25.
  const Json model = modelFor("y,p\n0,0.2\n0,0.4\n1,0.6\n1,0.8\n", "{}");
  expectClose(model["measures"]["scaledBrier"]["estimate"], 0.6);
}

TEST(Report, RegroupsAsAnAnalysisWithThatManyGroupsWould) {
  const std::string table = dataFile("pima-validation.csv");
  const Json byGroups = modelFor(table, R"({"groups": 6})")["byGroups"];
  ASSERT_EQ(byGroups[6]["groups"], 10);
  // R's, as in tests/data/cases/predictions.json.
  expectClose(byGroups[6]["test"]["statistic"], 6.29919927608);
  EXPECT_EQ(byGroups[0]["test"]["df"], 2);
}

TEST(Report, WidensASurveysIntervalsForItsClusters) {
  // One group, of four clusters of ten with 1, 3, 5 and 7 events. The mean's variance is 1/60, so
  // 0.4 × 0.6 × 60 = 14.4 rows would give the same; times (1.959964 / 3.182446)² for 3 df.
  const std::string table = tableOf("y,p,c", 40, [](int row) -> std::vector<double> {
    const int cluster = row / 10;
    return {row % 10 <= 2 * cluster ? 1.0 : 0.0, 0.4, 1.0 * cluster};
  });
  const Json group =
      modelFor(table, R"({"outcome": "y", "prob": ["p"], "cluster": "c"})")["curves"]["groups"][0];
  const double size = 14.4 * std::pow(1.959964 / 3.182446, 2);
  expectClose(group["lower"], clopperPearson(0.4 * size, size, 0.05).lower, 1e-5);
  expectClose(group["upper"], clopperPearson(0.4 * size, size, 0.05).upper, 1e-5);
}

TEST(Notes, SayWhereADefaultGaveWay) {
  const std::string tied = tableOf("y,p", 100, [](int row) -> std::vector<double> {
    return {row % 3 == 0 ? 1.0 : 0.0, row < 40 ? 0.2 : 0.2 + row / 200.0};
  });
  EXPECT_THAT(noteIn(reportFor(tied, "{}"), "stata-rule"), HasSubstr("lowest prediction"));
  const std::string vast = "y,n,p\n3000,10000,0.3\n5000,10000,0.5\n7000,10000,0.7\n";
  EXPECT_THAT(noteIn(reportFor(vast, R"({"outcome": "y", "trials": "n", "groups": "auto"})"),
                     "auto-groups"),
              HasSubstr("10 groups"));
}

TEST(Notes, CountTheRefitsThatFailed) {
  const std::string few = "y,x\n0,1\n0,2\n1,3\n0,4\n1,5\n1,6\n";
  EXPECT_THAT(
      noteIn(reportFor(few, R"({"formula": ["y ~ x"], "bootstrap": 50})"), "bootstrap-failures"),
      HasSubstr("of the 50 bootstrap runs"));
}

TEST(Notes, NameTheTermsOfAFitThatDidNotConverge) {
  const std::string given = R"({"formula": ["low ~ age"]})";
  ModelSet set = modelSetFor(dataFile("birthwt.csv"), given);
  set.models[0].maximum->status = FitStatus::notConverged;
  set.models[0].runaways = {"age"};
  set.models[0].whole.reset();
  const Report report = analyze(set, optionsOf(parseJson(given)));
  EXPECT_EQ(report.notes.at(0).code, "not-converged");
  EXPECT_THAT(report.notes[0].message, HasSubstr("still changing in \"age\""));
  EXPECT_FALSE(report.models[0].tests["hosmerLemeshow"]);
}

TEST(Advice, FollowsTheDecisionTree) {
  const auto adviceOf = [](const Json& model) { return textOf(model["advice"]["tests"]); };
  const auto patterns = [](double trials) {
    return tableOf("y,n,x", 20, [&](int row) -> std::vector<double> {
      return {std::round(trials * logistic(row / 10.0 - 1)), trials, 1.0 * row};
    });
  };
  const std::string trials = R"(, "trials": "n")";
  EXPECT_EQ(adviceOf(fitOf(patterns(2000), "y ~ x", trials)), R"(["largeSample","generalized"])");
  EXPECT_EQ(adviceOf(fitOf(patterns(100), "y ~ x", trials)), R"(["pearson","deviance"])");
  EXPECT_EQ(adviceOf(fitOf(patterns(10), "y ~ x", trials)), R"(["generalized","adjusted"])");
  EXPECT_EQ(adviceOf(fitOf(dataFile("crowded.csv"), "y ~ .")),
            R"(["hosmerLemeshow","generalized"])");
  EXPECT_EQ(adviceOf(fitOf(dataFile("pima.csv"), "type ~ glu + bmi")), R"(["hosmerLemeshow"])");
  EXPECT_EQ(adviceOf(fitOf(dataFile("survey.csv"), "y ~ age", R"(, "weight": "weight")")),
            R"(["raoScott"])");
}

TEST(Advice, ASurveyGroupWithoutEventsMisleadsOnlyTheTestThatIsNotAdvised) {
  const std::string table = tableOf("y,p,w", 400, [](int row) -> std::vector<double> {
    return {row >= 40 && row % 4 == 0 ? 1.0 : 0.0, (row < 40 ? 0.01 : 0.25) + row * 1e-5, 1};
  });
  const Json model = modelFor(table, R"({"outcome": "y", "prob": ["p"], "weight": "w"})");
  EXPECT_LT(model["tests"]["archerLemeshow"]["p"].get<double>(), 1e-6);
  EXPECT_THAT(model["tests"]["archerLemeshow"]["caution"].get<std::string>(),
              HasSubstr("too often"));
  EXPECT_EQ(model["advice"]["tests"].dump(), R"(["raoScott"])");
  EXPECT_GT(model["tests"]["raoScott"]["p"].get<double>(), 0.5);
}

TEST(Comparison, NestingIsJudgedByTheColumnsAndNotTheirNames) {
  const Json comparisons = reportFor(
      dataFile("birthwt.csv"),
      R"x({"formula": ["low ~ I(2 * age + 1)", "low ~ poly(age, 3)", "low ~ lwt + smoke", "low ~ age + smoke + offset(lwt/100)", "smoke ~ age + lwt"]})x")
      ["comparisons"];
  expectClose(comparisons[0]["likelihoodRatio"]["df"], 2);
  EXPECT_TRUE(comparisons[0]["auc"]["p"].is_null());
  EXPECT_TRUE(comparisons[1]["auc"]["p"].is_number());
  for (const std::size_t k : {1, 2, 3}) {
    EXPECT_TRUE(comparisons[k]["likelihoodRatio"].contains("unavailable")) << k;
  }
}

TEST(Report, WhatAFitForcesIsMarkedSo) {
  const auto forced = [](const std::string& formula, const char* measure) {
    return fitOf(dataFile("birthwt.csv"), formula)["measures"][measure].contains("byConstruction");
  };
  EXPECT_TRUE(forced("low ~ age + lwt", "slope"));
  EXPECT_TRUE(forced("low ~ race + lwt - 1", "slope"));
  EXPECT_TRUE(forced("low ~ age + offset(lwt/100)", "intercept"));
  EXPECT_FALSE(forced("low ~ age + offset(lwt/100)", "slope"));
  EXPECT_FALSE(forced("low ~ age + lwt - 1", "intercept"));
}

TEST(Options, AWrongValueIsRefusedByName) {
  const auto refusalOf = [](const std::string& options) {
    return refusalFor(dataFile("pima-validation.csv"), options);
  };
  EXPECT_THAT(refusalOf(R"({"n0": 100, "epsilon0": 0.1})"), HasSubstr("Give one of them"));
  EXPECT_THAT(refusalOf(R"({"formula": ["y ~ p"], "sample": "external"})"),
              HasSubstr("cannot be external"));
  EXPECT_THAT(refusalOf(R"({"statistic": 5})"), HasSubstr("needs both"));
}

TEST(Session, WhatItKeepsDoesNotLeakIntoTheNextReport) {
  const std::string text = dataFile("birthwt.csv");
  const std::string formula = R"({"formula": ["low ~ age + lwt"], "by": "race")";
  Session session;
  session.openTable(text, true, 0, "{}");
  session.startPass(formula + "}");
  session.feed(text);
  session.finishPass();
  for (const std::string more :
       {"}", R"(, "groups": 6, "bootstrap": 5})", R"(, "alpha": 0.1, "bootstrap": 5})",
        R"(, "smooth": "lowess"})"}) {
    expectSame(parseJson(session.analyze(formula + more, "{}")), answerFor(text, formula + more),
               0);
  }
}

}  // namespace
}  // namespace lackfit::test
