#pragma once

#include <string_view>

#include "calibration/belt.hpp"
#include "goodness/adjusted.hpp"
#include "goodness/archer_lemeshow.hpp"
#include "goodness/brant.hpp"
#include "goodness/large_sample.hpp"

namespace lackfit {

struct GeneralizedTest : Test {
  Grouping grouping = Grouping::variance;
  std::size_t groupCount = 0;
};

struct Tests {
  Result<Test> hosmerLemeshow;
  Result<LargeSampleTest> largeSample;
  Result<RandomizedTest> yu;
  Result<RandomizedTest> laiLiu;
  Result<GeneralizedTest> generalized;
  Result<AdjustedTest> adjusted;
  Result<Test> pearson;
  Result<Test> deviance;
  Result<Test> stukel;
  Result<Test> sumOfSquares;
  Result<Test> spiegelhalter;
  Result<Test> recalibration;
  Result<BeltTest> belt;
  Result<Test> lipsitz;
  Result<BrantTest> brant;
  Result<SurveyTest> archerLemeshow;
  Result<SurveyTest> raoScott;
};

// Calls visit(key, result) for each.
template <typename AnyTests, typename Visit>
void forEachTest(AnyTests& tests, Visit visit) {
  visit("hosmerLemeshow", tests.hosmerLemeshow);
  visit("largeSample", tests.largeSample);
  visit("yu", tests.yu);
  visit("laiLiu", tests.laiLiu);
  visit("generalized", tests.generalized);
  visit("adjusted", tests.adjusted);
  visit("pearson", tests.pearson);
  visit("deviance", tests.deviance);
  visit("stukel", tests.stukel);
  visit("sumOfSquares", tests.sumOfSquares);
  visit("spiegelhalter", tests.spiegelhalter);
  visit("recalibration", tests.recalibration);
  visit("belt", tests.belt);
  visit("lipsitz", tests.lipsitz);
  visit("brant", tests.brant);
  visit("archerLemeshow", tests.archerLemeshow);
  visit("raoScott", tests.raoScott);
}

Tests noTests(const Unavailable& why);

// Null if it is unavailable, or ends in a random draw.
const Test* testNamed(const Tests& tests, std::string_view key);

// Absent if that test is unavailable or has none.
std::optional<double> pValueOf(const Tests& tests, std::string_view key);

}  // namespace lackfit
