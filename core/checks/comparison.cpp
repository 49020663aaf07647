#include "checks/calibration/measures.hpp"
#include "checks/model_checks.hpp"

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

Comparison compare(const Model& first, const Model& later, const Options& options) {
  Facts facts = methodOf(first, options).facts;
  facts = facts.with(Need::risks,
                     facts.meets(Need::risks) && methodOf(later, options).facts.meets(Need::risks));
  std::optional<Unavailable> why;
  if (!first.whole || !later.whole) why = {"One of the two models could not be fitted."};
  if (first.dataset != later.dataset) why = {"The two models have different outcomes."};
  Comparison comparison{later.name, first.name,
                        why.value_or(inapplicable("It is for two formulas fitted here."))};

  const std::optional<Fitted> firstFit = fittedOf(first);
  const std::optional<Fitted> laterFit = fittedOf(later);
  std::optional<Result<Test>> nested;
  if (!why && firstFit && laterFit) {
    nested = nestedTest(*firstFit, *laterFit);
    comparison.likelihoodRatio = nested.value_or(Unavailable{
        "Neither model contains the other, with the same offset. Compare their AIC instead."});
    if (const auto unmet = facts.unmet(Need::independent | Need::unpenalised); nested && unmet)
      comparison.likelihoodRatio = *unmet;
  }
  const auto add = [&](const char* key, unsigned needs, const auto& compute) {
    Result<Difference>& result = comparison.differences[key];
    const std::optional<Unavailable> unmet = why ? why : facts.unmet(needs);
    const Result<Estimate> estimate =
        unmet ? *unmet
              : estimateOf(compute(*first.whole, *later.whole), {}, first.whole->sampling.get(),
                           first.outcomes, options.alpha);
    if (!estimate) {
      result = estimate.why();
    } else if (nested) {
      result = Difference{
          {estimate->estimate},
          std::string(
              "No test of this difference is valid for nested models fitted on these rows. ") +
              (facts.meets(Need::independent) ? "Use the likelihood-ratio test."
                                              : "Read the added coefficients.")};
    } else {
      result = Difference{*estimate, estimate->se
                                         ? ""
                                         : "The difference has no variance to test it against: the "
                                           "models treat the rows alike, or there are too few."};
    }
  };
  add("auc", Need::binary, aucDifference);
  add("brier", Need::risks | Need::binary, brierDifference);
  add("logLoss", Need::risks | Need::binary, logLossDifference);
  return comparison;
}

}  // namespace lackfit
