#pragma once

#include "checks/goodness/test.hpp"
#include "fit/design.hpp"
#include "fit/newton.hpp"
#include "scores/groups.hpp"

namespace lackfit {

// A converged fit, as the tests that need the model see it.
struct Fitted {
  const Design& design;
  const Maximum& maximum;
  const Scored& data;
};

// For each row: its trials × p(1 − p), and its events − trials × p.
void varianceTerms(const Scored& data, RowRange range, Strip& variances, Strip& residuals);

// group_covariance.cpp

// Why these groups are too many for a test that needs their covariance, if they are.
std::optional<Unavailable> tooManyGroups(const Groups& groups);

// Σ = AVAᵀ − (AVX)(XᵀVX)⁻¹(AVX)ᵀ, the covariance of the groups' O − E once the model is fitted.
Result<Matrix> groupCovariance(const Fitted& fit, const Groups& groups);

// The groups' O − E are then fixed by the fit, and say nothing.
Result<Spectrum> spectrumUnlessFixed(const Result<Matrix>& covariance, const Groups& groups);

// generalized.cpp

// Surjanovic, Lockhart and Loughin (2020); Tsiatis (1980) for the same groups. SᵀΣ⁺S, with S the
// groups' O − E. It keeps its power with replicated rows, and runs hot with many parameters.
Result<Test> generalized(const Groups& groups, const Result<Matrix>& covariance);

// adjusted.cpp

// The classic statistic against its own limit law (Moore and Spruill 1975): Σ λ χ²₁ over the
// eigenvalues of D^−½ Σ D^−½, with D = diag(E(1 − E/n)).
Result<Test> adjusted(const Groups& groups, const Result<Matrix>& covariance);

// pattern_tests.cpp

// Pearson's χ² and the deviance, summed over the J distinct rows of X, on J − d df.
struct PatternTests {
  Test pearson;
  Test deviance;
  // Of the 2J expected counts, the share that are 5 or more.
  double ampleShare = 0;
};

// Distinct scores come from distinct rows, which saves the search.
Patterns patternsOf(const Fitted& fit);

// The model must not be saturated. With few rows a pattern there is no p-value: at five, the
// deviance rejects a true model half the time.
PatternTests patternTests(const Fitted& fit, const Patterns& patterns);

// added_columns.cpp

// What a fit would gain from three columns made of its own predictions: Stukel's two, η²/2 where
// η ≥ 0 and −η²/2 where η < 0; and 1 − 2p.
struct AddedColumns {
  // Σ column × (y − p).
  Vector score;
  // The v-weighted products of what is left of the columns after their regression on X. A column
  // of which nothing is left has a row and column of zeros.
  Matrix information;
};

AddedColumns addedColumns(const Fitted& fit);

// stukel.cpp

// Stukel (1988): the joint score test for bending each tail of the logistic curve. With Z the
// columns η²/2 where η ≥ 0 and −η²/2 where η < 0, U = Zᵀ(y − p) and I = ZᵀVZ − ZᵀVX(XᵀVX)⁻¹XᵀVZ,
// the statistic is UᵀI⁺U on the rank of I.
Result<Test> stukel(const AddedColumns& columns);

// sum_of_squares.cpp

// The unweighted sum of squares (Hosmer, Hosmer, le Cessie and Lemeshow 1997, after Copas 1989):
// z = (Σ(y − p)² − Σv) / √RSS, where RSS is what X leaves of 1 − 2p, weighted by v.
Result<Test> sumOfSquares(const AddedColumns& columns);

// brant.cpp

// Brant (1990): a cumulative model gives a predictor one slope at every cut between levels. This
// fits each cut on its own, and asks whether their slopes differ. It is a Wald test, so it needs
// ample counts on both sides of each cut.
Result<Test> brant(const Fitted& fit);

// lipsitz.cpp

// Lipsitz, Fitzmaurice and Molenberghs (1996): the likelihood-ratio test for adding the groups'
// indicators to an ordered model.
Result<Test> lipsitz(const Fitted& fit, const Groups& groups);

}  // namespace lackfit
