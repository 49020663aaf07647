export interface Term {
  /** As a heading or a row of a table. */
  name: string;
  /** One line, for a reader who is no statistician. */
  explanation: string;
}

export const term = (name: string, explanation: string): Term => ({ name, explanation });

interface TestTerm extends Term {
  /** Within a sentence. */
  phrase: string;
  /** The letter of its statistic. */
  symbol: string;
}

function test(name: string, phrase: string, symbol: string, explanation: string): TestTerm {
  return { name, phrase, symbol, explanation };
}

/** Every test, in the order in which a report lists them. Its type and saved shape follow from this. */
export const testTerms = {
  hosmerLemeshow: test(
    "Hosmer–Lemeshow",
    "the Hosmer–Lemeshow test",
    "C",
    "Compares observed with expected events in groups of similar predicted risk.",
  ),
  largeSample: test(
    "Large-sample",
    "the large-sample test",
    "C",
    "Asks whether the misfit exceeds a small tolerance, so that sheer size cannot fail a good model.",
  ),
  generalized: test(
    "Generalized Hosmer–Lemeshow",
    "the generalized Hosmer–Lemeshow test",
    "χ²",
    "Allows for the fitted coefficients, so it keeps its power when many rows are alike.",
  ),
  adjusted: test(
    "Adjusted Hosmer–Lemeshow",
    "the adjusted Hosmer–Lemeshow test",
    "C",
    "The classic statistic, judged against its distribution for this very design.",
  ),
  pearson: test(
    "Pearson",
    "Pearson's test",
    "χ²",
    "Compares observed with expected events in each distinct combination of the predictors.",
  ),
  deviance: test(
    "Deviance",
    "the deviance test",
    "D",
    "Compares the model with one that matches each combination of the predictors exactly.",
  ),
  stukel: test(
    "Stukel",
    "Stukel's test",
    "χ²",
    "Asks whether the logistic curve has the wrong shape at low or high risks.",
  ),
  sumOfSquares: test(
    "Sum of squares",
    "the unweighted sum-of-squares test",
    "z",
    "Compares the squared errors with what a true model would give, without any groups.",
  ),
  spiegelhalter: test(
    "Spiegelhalter",
    "Spiegelhalter's test",
    "z",
    "Compares the Brier score with what calibrated predictions would give.",
  ),
  recalibration: test(
    "Recalibration",
    "the recalibration test",
    "χ²",
    "Asks whether a new intercept and slope would improve the predictions.",
  ),
  belt: test(
    "Calibration belt",
    "the GiViTI calibration belt test",
    "T",
    "Asks whether a polynomial calibration curve leaves the diagonal.",
  ),
  lipsitz: test(
    "Lipsitz",
    "the Lipsitz test",
    "χ²",
    "Asks whether knowing a row's risk group would improve the ordinal model.",
  ),
  brant: test(
    "Brant",
    "Brant's test",
    "χ²",
    "Asks whether each predictor has the same effect at every cut between the levels.",
  ),
  raoScott: test(
    "Rao–Scott",
    "the Rao–Scott test",
    "F",
    "The grouped test that allows for weights, strata and clusters, and for the fit.",
  ),
  archerLemeshow: test(
    "Archer–Lemeshow",
    "the Archer–Lemeshow test",
    "F",
    "Stata's grouped test for weights, strata and clusters. It rejects too often when events are few.",
  ),
  namDAgostino: test(
    "Greenwood–Nam–D'Agostino",
    "the Greenwood–Nam–D'Agostino test",
    "χ²",
    "The grouped test that survival papers print.",
  ),
  defaultLevel: test(
    "Level of defaults",
    "the test of the level of defaults",
    "z",
    "Asks whether there are more defaults or fewer than a moving economy explains.",
  ),
  defaultShape: test(
    "Shape of defaults",
    "the test of the defaults' shape across the groups",
    "χ²",
    "Asks whether each period's defaults are shared among the groups as predicted.",
  ),
  yu: test(
    "Yu, Xu and Zhu",
    "the procedure of Yu, Xu and Zhu",
    "",
    "The chance that a misfit of this size would be found in a sample of standard size.",
  ),
  laiLiu: test(
    "Lai and Liu",
    "the procedure of Lai and Liu",
    "",
    "The share of random subsamples of standard size in which the classic test rejects.",
  ),
};
