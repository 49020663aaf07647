#include "report/tests.hpp"

#include <type_traits>

namespace lackfit {

Tests noTests(const Unavailable& why) {
  Tests tests;
  forEachTest(tests, [&](std::string_view, auto& result) { result = why; });
  return tests;
}

const Test* testNamed(const Tests& tests, std::string_view key) {
  const Test* test = nullptr;
  forEachTest(tests, [&]<typename Kind>(std::string_view own, const Result<Kind>& result) {
    if constexpr (std::is_base_of_v<Test, Kind>) {
      if (own == key && result) test = &*result;
    }
  });
  return test;
}

std::optional<double> pValueOf(const Tests& tests, std::string_view key) {
  const Test* test = testNamed(tests, key);
  return test != nullptr ? test->p : std::nullopt;
}

}  // namespace lackfit
