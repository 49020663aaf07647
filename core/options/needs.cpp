#include "options/needs.hpp"

#include <array>
#include <bit>

namespace lackfit {

Unavailable reasonFor(unsigned need) {
  constexpr std::array reasons{
      "It needs the risk that goes with each score.",
      "It is for risks by a horizon, with follow-up times.",
      "It is not made for follow-up times.",
      "It is for all the rows of a portfolio, with an asset correlation.",
      "It assumes independent defaults.",
      "It assumes independent rows of equal weight, which these are not.",
      "It assumes independent rows of equal weight, which these are not.",
      "It is for rows with weights, strata or clusters.",
      "It is for times with no competing event, weights or strata.",
      "It is for a binary outcome.",
      "It is for an ordered outcome.",
      "It is for a cumulative-logit model.",
      "It needs the rows, not only a published statistic.",
      "It needs each row's prediction, and a finished table has only the groups' totals.",
      "It is for predictions from a model that was not fitted on these rows.",
      "It needs the model's predictors. Fit the model here, with a formula.",
      "It rests on an ordinary fit, and this one is penalised.",
      "On its own rows, this test holds only for a model with an intercept and no offset.",
      "It runs only when a number of subsamples is given.",
      "It is for predictions that are read or worked out.",
      "The file says which rows form each group.",
      "The outcome counts events, or its event was named.",
      "An ordered outcome has no reference level.",
      "The degrees of freedom were given.",
      "Nothing is drawn at random.",
      "No column is read as a date."};
  return {reasons.at(static_cast<std::size_t>(std::countr_zero(need))), need != Need::ordinaryFit};
}

std::optional<Unavailable> Facts::unmet(unsigned needs) const {
  if ((needs & (Need::independent | Need::design)) != 0) needs |= Need::untimed;
  const unsigned lacking = needs & ~met_;
  return lacking == 0 ? std::nullopt : std::optional(reasonFor(lacking & -lacking));
}

}  // namespace lackfit
