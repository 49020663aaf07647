import type { Model, Report } from "../api/report.ts";
import type { SearchFinding } from "../api/search.ts";
import { formatStatistic, listed, pPhrase, present } from "./format.ts";

/** Completes "checks of …". */
export function searchedFor(models: Model[], { settings }: Report): string {
  const fitted = models.some(({ kind }) => kind === "formula");
  const supplied = models.filter(({ kind }) => kind !== "formula");
  const { by, groupBy, equation, risks } = settings;
  const classes = [...new Set([by, groupBy])].filter((column) => column !== undefined);
  const aims = [
    ...(fitted
      ? [
          "bends in numeric predictors",
          "interactions between pairs of predictors",
          "the logistic link",
        ]
      : []),
    supplied.some(({ sample }) => sample === "external") && "the calibration intercept and slope",
    supplied.length > 0 &&
      equation !== undefined &&
      "the effect of each column that the equation reads",
    risks !== undefined && "each score",
    supplied[0]?.kind === "table" && "each group",
    classes.length > 0 && `each level of ${listed(classes)}`,
  ];
  return listed(present(aims));
}

/** As a paper would name it: "a nonlinear effect of bmi". */
export function findingPhrase({ kind, columns, level }: SearchFinding): string {
  const named = listed(columns);
  return {
    bend: `a nonlinear effect of ${named}`,
    interaction: `an interaction between ${named}`,
    link: "a departure from the logistic link",
    recalibration: "a calibration intercept or slope away from the ideal",
    effect: `an effect of ${named} that the equation misstates`,
    level: `miscalibration where ${named || "the group"} is ${level}`,
  }[kind];
}

/** "χ² = 112.350 on 2 df, p < 0.001" */
export const findingResult = ({ statistic, df, p }: SearchFinding, alpha: number) =>
  `χ² = ${formatStatistic(statistic)} on ${df} df, ${pPhrase(p, alpha)}`;
