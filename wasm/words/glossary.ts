import { measureTerms } from "../api/measure_table.ts";
import type { Grouping, MeasureKey } from "../api/results.ts";
import { type Term, term } from "../api/test_table.ts";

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

export const delimiterNames: Record<string, string> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "pipes",
  " ": "spaces",
};
