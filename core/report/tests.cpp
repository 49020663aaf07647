#include "report/tests.hpp"

#include <type_traits>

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

}  // namespace lackfit
