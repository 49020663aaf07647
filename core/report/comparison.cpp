#include "report/comparison.hpp"

#include "fit/fit.hpp"
#include "fit/nesting.hpp"
#include "goodness/likelihood_ratio.hpp"
#include "report/test_list.hpp"

namespace lackfit {
namespace {

// Absent unless one's columns lie in the span of the other's.
std::optional<Result<Test>> nestedTest(const Fitted& first, const Fitted& later) {
  const bool grows = first.design.rank() <= later.design.rank();
  const Fitted& inner = grows ? first : later;
  const Fitted& outer = grows ? later : first;
  if (!isNested(inner.design, outer.design)) return std::nullopt;
  const std::size_t df = parametersOf(outer.design, outer.data.outcomes) -
                         parametersOf(inner.design, inner.data.outcomes);
  if (df == 0) return Unavailable{"The two formulas describe the same model."};
  return likelihoodRatio(inner.maximum.logLik, outer.maximum.logLik, static_cast<double>(df));
}

}  // namespace

Comparison compare(const Model& first, const Model& later, double alpha) {
  const auto none = [&](const Unavailable& why) {
    return Comparison{later.name, first.name, why, why};
  };
  if (first.dataset != later.dataset) return none({"The two models have different outcomes."});
  if (isSurvey(*first.dataset)) return none(invalidForSurveys());
  if (!first.whole || !later.whole) return none({"One of the two models could not be fitted."});

  Comparison comparison = none(inapplicable("It is for two formulas fitted here."));
  const std::optional<Fitted> firstFit = fittedOf(first);
  const std::optional<Fitted> laterFit = fittedOf(later);
  std::optional<Result<Test>> nested;
  if (firstFit && laterFit) {
    nested = nestedTest(*firstFit, *laterFit);
    comparison.likelihoodRatio = nested.value_or(Unavailable{
        "Neither model contains the other, with the same offset. Compare their AIC instead."});
  }
  comparison.auc = first.dataset->family == Family::binary
                       ? aucDifference(first.whole->data, later.whole->data, alpha)
                       : inapplicable("It is for a binary outcome.");
  if (nested && first.spec.firth) comparison.likelihoodRatio = invalidForFirth();
  if (nested && comparison.auc) {
    comparison.auc = AucDifference{{comparison.auc->difference.estimate},
                                   {},
                                   "DeLong's test is invalid for nested models fitted on these "
                                   "rows. Use the likelihood-ratio test."};
  }
  return comparison;
}

}  // namespace lackfit
