import type { Grouping, MeasureKey, TestKey } from "../api/results.ts";

export interface Term {
  /** As a heading or a row of a table. */
  name: string;
  /** One line, for a reader who is no statistician. */
  explanation: string;
}

export interface TestTerm extends Term {
  /** Within a sentence. */
  phrase: string;
  /** The letter of its statistic. */
  symbol: string;
}

function test(name: string, phrase: string, symbol: string, explanation: string): TestTerm {
  return { name, phrase, symbol, explanation };
}

/** In the order in which a report lists them. */
export const testTerms: Record<TestKey, TestTerm> = {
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
    "The grouped test for a survey, allowing for its weights, strata and clusters, and for the fit.",
  ),
  archerLemeshow: test(
    "Archer–Lemeshow",
    "the Archer–Lemeshow test",
    "F",
    "Stata's grouped test for a survey. It rejects too often when events are few.",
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

const term = (name: string, explanation: string): Term => ({ name, explanation });

/** In the order in which a report lists them. */
export const measureTerms: Record<MeasureKey, Term> = {
  intercept: term(
    "Calibration intercept",
    "Ideally 0. Below 0, predictions are too high on average; above 0, too low.",
  ),
  slope: term(
    "Calibration slope",
    "Ideally 1. Below 1, predictions are too extreme; above 1, too cautious.",
  ),
  oeRatio: term("Observed : expected", "Events that happened for each one predicted. Ideally 1."),
  auc: term(
    "AUC",
    "How often an event has a higher prediction than a non-event: 0.5 is chance, 1 is perfect.",
  ),
  brier: term("Brier score", "The mean squared error of the predictions. Lower is better."),
  scaledBrier: term(
    "Scaled Brier score",
    "The gain over giving everyone the average risk: 0 is none, 1 is perfect.",
  ),
  logLoss: term("Log loss", "An error that punishes confident mistakes hardest. Lower is better."),
  miscalibration: term(
    "Brier: miscalibration",
    "The part of the Brier score that recalibration would remove.",
  ),
  discrimination: term(
    "Brier: discrimination",
    "What telling high risks from low takes off the Brier score.",
  ),
  uncertainty: term("Brier: uncertainty", "The Brier score of giving everyone the average risk."),
  ici: term("ICI", "The mean gap between a prediction and the calibration curve."),
  e50: term("E50", "Half of the predictions are at most this far from the calibration curve."),
  e90: term("E90", "Nine in ten predictions are at most this far from the calibration curve."),
  emax: term("Emax", "The largest gap between a prediction and the calibration curve."),
  iciBound: term(
    "Bound on the ICI",
    "The most that this mean gap can be, by the curve's band. Subgroups can be further off.",
  ),
  ece: term(
    "Expected calibration error",
    "The mean gap between observed and predicted risk over the groups. Chance alone makes it above 0.",
  ),
  slopeIntercept: term(
    "Intercept of the slope's fit",
    "Goes with the slope in the recalibration formula. It is not the calibration intercept.",
  ),
};

const otherIntervals = {
  coefficient: "A coefficient",
  curve: "The calibration curve's band",
  group: "A group's rate",
  epsilon: "Epsilon",
  aucDifference: "A difference in AUC",
};

/** The name of an interval whose coverage a simulation counts. */
export function coverageName(key: MeasureKey | keyof typeof otherIntervals): string {
  return key in otherIntervals
    ? otherIntervals[key as keyof typeof otherIntervals]
    : measureTerms[key as MeasureKey].name;
}

/** The measures that a short report leads with. */
export const mainMeasures: MeasureKey[] = ["intercept", "slope", "oeRatio", "auc", "brier"];

/** Each explanation completes "Groups were formed …". */
export const groupingTerms: Record<Grouping, Term> = {
  quantile: term("R (quantiles)", "at the quantiles of the predictions, as in R"),
  stata: term("Stata", "by cumulative frequency, as in Stata"),
  sas: term("SAS", "to a target size, as SAS's documentation describes"),
  spss: term("SPSS", "to a target size, as SPSS appears to form them"),
  variance: term("Equal variance", "so that each holds about the same binomial variance"),
  width: term("Equal width", "at fixed, equally spaced cuts"),
  column: term("Own classes", "from the classes in the data"),
  table: term("Own table", "as in the table supplied"),
};

/** Words that stand beside many results. */
export const generalTerms = {
  p: term("p-value", "The chance of a misfit at least this large if the model were true."),
  df: term("df", "Degrees of freedom: about the statistic that a true model gives on average."),
  epsilon: term("Epsilon", "The size of the misfit, on a scale that does not grow with N."),
  epsilon0: term("Tolerance", "The misfit that would just reach significance in n0 rows."),
  byConstruction: term(
    "By construction",
    "The fit forces this value on its own rows, so it is no evidence.",
  ),
} satisfies Record<string, Term>;
