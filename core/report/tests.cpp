#include "report/tests.hpp"

#include <type_traits>

#include "goodness/yu.hpp"

namespace lackfit {

Tests noTests(const Unavailable& why) {
  Tests tests;
  forEachTest(tests, [&](std::string_view, auto& result) { result = why; });
  return tests;
}

std::optional<double> pValueOf(const Tests& tests, std::string_view key) {
  std::optional<double> p;
  forEachTest(tests, [&]<typename Kind>(std::string_view own, const Result<Kind>& result) {
    if constexpr (std::is_base_of_v<Test, Kind>) {
      if (own == key && result) p = result->p;
    }
  });
  return p;
}

void addExternalReading(Tests& tests, const Result<double>& df, double n,
                        const Tolerance& tolerance) {
  if (!df || !tests.hosmerLemeshow) return;
  const double statistic = tests.hosmerLemeshow->statistic;
  tests.hosmerLemeshow->ifExternal = {*df, chiSquaredTest(statistic, *df).p.value_or(1)};
  if (!tests.largeSample) return;
  const double epsilon0 = tolerance.epsilon0.value_or(borderlineEpsilon(*df, tolerance.n0));
  tests.largeSample->ifExternal = {*df, largeSampleP(statistic, *df, n, epsilon0)};
}

void setClassicTests(Tests& tests, const Result<Test>& classic, double n,
                     const Tolerance& tolerance, double alpha) {
  tests.hosmerLemeshow = classic ? Result<ClassicTest>(ClassicTest{*classic}) : classic.why();
  tests.largeSample = largeSample(classic, n, tolerance, alpha);
  tests.yu = yu(classic, n, alpha);
}

}  // namespace lackfit
