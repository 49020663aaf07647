#include <gmock/gmock.h>

#include "numeric/logistic.hpp"
#include "numeric/random.hpp"
#include "support/analysis.hpp"

namespace lackfit::test {
namespace {

using testing::HasSubstr;

// Expected values are R's, from tests/reference/core.R.

const std::string workLevels = R"(, "level": ["not.work", "parttime", "fulltime"])";

void expectCoefficients(const Json& model, const char* field, const std::vector<double>& expected,
                        double tolerance) {
  for (std::size_t k = 0; k < expected.size(); ++k) {
    expectClose(model["fit"]["coefficients"].at(k)[field], expected[k], tolerance);
  }
}

TEST(Fit, CumulativeMatchesPolr) {
  const Json model = fitOf(dataFile("women.csv"), "partic ~ hincome + children",
                           R"(, "family": "ordinal")" + workLevels);
  expectCoefficients(model, "estimate",
                     {-1.85203684238, -0.940925316522, -0.0539006588583, -1.97195683372}, 1e-6);
  expectClose(model["fit"]["coefficients"][3]["se"], 0.286948250024, 1e-4);
}

TEST(Fit, AdjacentMatchesVgam) {
  const Json model = fitOf(dataFile("women.csv"), "partic ~ hincome + children",
                           R"(, "family": "adjacent")" + workLevels);
  expectCoefficients(model, "estimate",
                     {0.214234300706, 1.59609981243, -0.0394010464355, -1.21807047674}, 1e-8);
  expectCoefficients(model, "se", {0.314379931216, 0.272900067906, 0.0127481952716, 0.178179906186},
                     1e-6);
}

TEST(Fit, NominalMatchesVgam) {
  const Json model = fitOf(dataFile("women.csv"), "partic ~ hincome + children",
                           R"(, "family": "nominal", "ref": "parttime")" + workLevels);
  expectCoefficients(model, "estimate",
                     {1.43230698659, -0.00689214805678, -0.021491125773, 3.41512943902,
                      -0.1041228163, -2.58008616881},
                     1e-7);
  expectCoefficients(model, "se",
                     {0.592462359941, 0.0234548115062, 0.469036601174, 0.665519710922,
                      0.0332848058619, 0.509719952214},
                     1e-6);
  EXPECT_EQ(model["fit"]["coefficients"][3]["level"].get<std::string>(), "fulltime");
}

TEST(Fit, SurveyErrorsMatchSvyglm) {
  const auto fitUnder = [](const std::string& design) {
    return fitOf(dataFile("survey.csv"), "y ~ age + bmi", R"(, "weight": "weight")" + design);
  };
  expectCoefficients(fitUnder(R"(, "strata": "stratum", "cluster": "psu")"), "se",
                     {0.47471249128, 0.00417961122461, 0.0114147982991}, 1e-6);
  expectCoefficients(fitUnder(R"(, "strata": "stratum")"), "se",
                     {0.50310949087, 0.0036941449453, 0.0157425503941}, 1e-6);
  expectCoefficients(fitUnder(""), "se", {0.502573643065, 0.00369170438396, 0.0157187755844}, 1e-6);
}

TEST(Fit, AStratumWithOneClusterIsRefusedByName) {
  EXPECT_THAT(refusalFor("y,x,s,c\n0,1,north,1\n1,2,north,2\n1,1,south,1\n0,2,south,1\n",
                         R"({"formula": ["y ~ x"], "strata": "s", "cluster": "c"})"),
              HasSubstr("stratum \"south\" has only one cluster"));
}

TEST(Fit, InfluenceIsThatOfTheBinomialRow) {
  const Json top =
      fitOf(dataFile("menarche.csv"), "Menarche ~ Age", R"(, "trials": "Total")")["influence"][0];
  expectClose(top["line"], 11);
  expectClose(top["leverage"], 0.0987329501126, 1e-6);
  expectClose(top["cook"], 0.119519287469, 1e-6);
  expectClose(top["pearson"], 1.40235004337);
  expectClose(top["deviance"], 1.36753877428);
}

// y follows x and z. `stamp` and `tiny` are x and z in other units, and `rare` marks three events.
std::string drawnTable(int rows) {
  Random random(7, 0);
  return tableOf("y,x,z,stamp,tiny,rare", rows, [&](int row) -> std::vector<double> {
    const double x = std::round(100 * random.normal()) / 100;
    const double z = random.normal();
    const bool rare = row >= 200 && row < 203;
    return {rare ? 1 : random.binomial(1, logistic(x - z / 2)),
            x,
            z,
            1.7e9 + std::round(100 * x),
            1e-9 * z,
            rare ? 1.0 : 0.0};
  });
}

TEST(Fit, IsIndifferentToScaleAndOffset) {
  const std::string table = drawnTable(400);
  const Json plain = fitOf(table, "y ~ x * z");
  const Json scaled = fitOf(table, "y ~ stamp * tiny");
  expectSame(scaled["tests"], plain["tests"], 1e-6);
  expectClose(scaled["fit"]["coefficients"][3]["estimate"],
              plain["fit"]["coefficients"][3]["estimate"].get<double>() * 1e7, 1e-6);
}

TEST(Fit, ShortCutsOnManyRowsChangeNothing) {
  Random random(9, 0);
  const std::string table = tableOf("y,a,b,c,d,e,f", 25000, [&](int) {
    std::vector<double> row(7);
    for (double& value : row) value = std::round(64 * random.normal()) / 64;
    row[0] = random.binomial(1, logistic(row[1] - row[2] / 2 - 1));
    return row;
  });
  // Two ordered levels are the same model, fitted by other code.
  const Json fast = fitOf(table, "y ~ .")["fit"];

  const Json plain = fitOf(table, "y ~ .", R"(, "family": "adjacent")")["fit"];
  expectClose(fast["logLik"], plain["logLik"], 1e-12);
  for (std::size_t k = 0; k < 7; ++k) {
    EXPECT_NEAR(fast["coefficients"][k]["estimate"].get<double>(),
                plain["coefficients"][k]["estimate"].get<double>(), 1e-8);
    expectClose(fast["coefficients"][k]["se"], plain["coefficients"][k]["se"]);
  }
}

TEST(Fit, NamesAliasedColumns) {
  const Json fit =
      fitOf(drawnTable(400), "y ~ x + z + stamp + I(x - 3 * z) + I(0 * x + 5) + I(x^2)")["fit"];
  EXPECT_EQ(textOf(fit["aliased"]), R"x(["stamp","I(x - 3 * z)","I(0 * x + 5)"])x");
  expectClose(fit["parameters"], 4);
}

TEST(Fit, SetsAFewSeparatedRowsAsideAtAnySize) {
  for (const int rows : {400, 20000}) {
    const Json report = reportFor(drawnTable(rows), R"({"formula": ["y ~ x + rare + z"]})");
    EXPECT_THAT(noteIn(report, "separation"), HasSubstr("from \"rare\", so"));
    EXPECT_EQ(report["data"]["n"], rows - 3);
    EXPECT_EQ(report["data"]["rowsSetAside"], 3);
    EXPECT_EQ(report["models"][0]["fit"]["separated"].dump(), R"(["rare"])");
    EXPECT_TRUE(report["models"][0]["fit"]["aliased"].empty());
  }
}

TEST(Fit, IsNotTestedWhereOverATwentiethOfTheRowsAreSeparated) {
  const auto modelWith = [](int separated) {
    return fitOf(
        tableOf("y,x", 100,
                [=](int row) -> std::vector<double> {
                  return {row < separated || row % 2 == 0 ? 1.0 : 0.0, row < separated ? 1.0 : 0.0};
                }),
        "y ~ x");
  };
  EXPECT_EQ(modelWith(5)["fit"]["status"], "converged");
  const Json model = modelWith(6);
  EXPECT_EQ(model["fit"]["status"], "separation");
  for (const Json& test : model["tests"]) EXPECT_TRUE(test.contains("unavailable"));
  EXPECT_TRUE(model["advice"]["tests"].empty());
}

TEST(Fit, NamesSeparationByTwoColumnsTogether) {
  Random random(8, 0);
  const std::string table = tableOf("y,a,b", 60, [&](int) -> std::vector<double> {
    const double a = random.normal();
    const double b = random.normal();
    return {a + b > 0 ? 1.0 : 0.0, a, b};
  });
  EXPECT_THAT(noteIn(reportFor(table, R"({"formula": ["y ~ a + b"]})"), "separation"),
              HasSubstr("\"a\" and \"b\""));
}

TEST(Fit, AFarOutlierOnTheRightSideIsNoSeparation) {
  const std::string table = drawnTable(400);
  const Json with = fitOf(table + "1,99999999,0,0,0,0\n", "y ~ x")["fit"];
  expectClose(with["coefficients"].at(1)["estimate"],
              fitOf(table, "y ~ x")["fit"]["coefficients"][1]["estimate"], 1e-6);
}

}  // namespace
}  // namespace lackfit::test
