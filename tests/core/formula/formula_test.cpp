#include <gmock/gmock.h>

#include "support/analysis.hpp"

namespace lackfit::test {
namespace {

using testing::HasSubstr;

struct Reference {
  std::string formula;
  std::string terms;
  double logLik;
  double lastEstimate;
  double lastSe;
};

// R's glm, from tests/reference/core.R.
TEST(Formula, GivesRsColumnsInRsOrder) {
  const std::vector<Reference> references{
      {"low ~ race * smoke",
       "(Intercept) raceother racewhite smoke raceother:smoke racewhite:smoke", -108.408886936,
       0.556594042222, 1.03223560478},
      {"low ~ race:smoke + lwt", "(Intercept) lwt raceblack:smoke raceother:smoke racewhite:smoke",
       -110.673354785, 0.476471658234, 0.365871127684},
      {"low ~ race - 1", "raceblack raceother racewhite", -114.830815092, -1.15496522522,
       0.239116898204},
      {"low ~ race / lwt",
       "(Intercept) raceother racewhite raceblack:lwt raceother:lwt racewhite:lwt", -110.940760124,
       -0.0151177849565, 0.00978908864443},
      {"low ~ (age + lwt + smoke)^2 - age:lwt", "(Intercept) age lwt smoke age:smoke lwt:smoke",
       -110.128803686, 0.0147548349931, 0.0128324699199},
      {"low ~ factor(smoke):race + factor(smoke)",
       "(Intercept) factor(smoke)1 factor(smoke)0:raceother factor(smoke)1:raceother "
       "factor(smoke)0:racewhite factor(smoke)1:racewhite",
       -108.408886936, -0.957533690408, 0.706824784453},
      {"low ~ poly(lwt, 2) + I(age > 25)",
       "(Intercept) poly(lwt, 2)1 poly(lwt, 2)2 I(age > 25)TRUE", -113.744053673, -0.312387500159,
       0.378621260445},
      {"low ~ log(lwt) + offset(age/50)", "(Intercept) log(lwt)", -115.030024673, -2.10817710484,
       0.821122722761},
      {"low ~ poly(age, 2, raw = TRUE) + sqrt(lwt)",
       "(Intercept) poly(age, 2, raw = TRUE)1 poly(age, 2, raw = TRUE)2 sqrt(lwt)", -112.766978988,
       -0.305846498528, 0.14480212977},
      {"low ~ rcs(lwt, 3)", "(Intercept) rcs(lwt, 3)lwt rcs(lwt, 3)lwt'", -113.629172344,
       0.0302325270774, 0.0248466956725},
  };
  for (const Reference& reference : references) {
    SCOPED_TRACE(reference.formula);
    const Json fit = fitOf(dataFile("birthwt.csv"), reference.formula)["fit"];
    std::string terms;
    for (const Json& coefficient : fit["coefficients"]) {
      terms += (terms.empty() ? "" : " ") + coefficient["term"].get<std::string>();
    }
    EXPECT_EQ(terms, reference.terms);
    expectClose(fit["logLik"], reference.logLik);
    expectClose(fit["coefficients"].back()["estimate"], reference.lastEstimate);
    expectClose(fit["coefficients"].back()["se"], reference.lastSe, 1e-6);
  }
}

TEST(Formula, AMistakeIsNamedAtItsPlace) {
  const std::vector<std::tuple<std::string, int, std::string>> mistakes{
      {"low ~ age + lwtt", 12, "lwtt"},
      {"low ~ age +", 11, "ends where a term should follow"},
      {"low ~ (age + lwt", 6, "never closed"},
      {"low ~ age lwt", 10, "operator such as + is missing"},
      {"low ~ gam(age)", 6, "no function \"gam\""},
      {"low ~ log(ptl)", 6, "log(ptl) is infinite on line 2"},
      {"low ~ sqrt(race)", 11, "holds text"},
      {"low ~ poly(smoke, 2)", 6, "at least 3 distinct values"},
      {"low ~ rcs(age, 9)", 15, "from 3 to 7"},
      {"low ~ I(race == \"blue\")", 16, "no row has the value \"blue\""},
      {"low ~ age + (1 | race)", 13, "random effects"},
      {"low ~ age + low", 12, "cannot also be a predictor"},
      {"low ~ 0", 0, "nothing to fit"},
  };
  for (const auto& [formula, position, cause] : mistakes) {
    const Json refusal =
        answerFor(dataFile("birthwt.csv"), R"({"formula": [)" + textOf(formula) + "]}")
            .at("refusal");
    EXPECT_EQ(refusal["position"].get<int>(), position) << formula;
    EXPECT_THAT(refusal["message"].get<std::string>(), HasSubstr(cause));
  }
}

TEST(Formula, LimitsAreRefused) {
  const auto refusalOf = [](const std::string& terms) {
    return refusalFor(dataFile("birthwt.csv"), R"({"formula": ["low ~ )" + terms + "\"]}");
  };
  EXPECT_THAT(refusalOf(std::string(65, '(') + "age" + std::string(65, ')')),
              HasSubstr("limit is 64"));
  EXPECT_THAT(refusalOf("factor(age) * factor(lwt)"), HasSubstr("limit is 500 parameters"));
}

}  // namespace
}  // namespace lackfit::test
