// Any text must give a well-formed formula, or a refusal that points inside it.

#include "formula/formula.hpp"

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "base/refusal.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace lackfit;
  const FormulaColumns columns{.headingOf = [](const std::string& name) { return name; },
                               .free = {"y", "a", "b", "c", "long name"}};
  try {
    const Formula formula = parseFormula({reinterpret_cast<const char*>(data), size}, columns);
    for (const Term& term : formula.terms) {
      const bool rises =
          std::adjacent_find(term.begin(), term.end(), std::greater_equal<>()) == term.end();
      if (term.empty() || !rises || term.back() >= formula.variables.size()) std::abort();
    }
    std::vector<PredictorRole> predictors;
    addPredictors(formula, predictors);
  } catch (const Refusal& refusal) {
    if (refusal.detail().message.empty() || refusal.detail().position > size) std::abort();
  }
  return 0;
}
