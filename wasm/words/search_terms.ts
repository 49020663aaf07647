import type { Model, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import type { SearchFinding } from "../api/search.ts";
import { comparesLevels } from "./findings.ts";
import { formatStatistic, listed, pPhrase, present } from "./format.ts";

/** Completes "checks of …". */
export function searchedFor(models: Model[], { settings }: Report): string {
  const kinds = models.flatMap(({ search }) => (isAvailable(search) ? search.kinds : []));
  const { by, groupBy, risks } = settings;
  const classes = [...new Set([by, groupBy])].filter((column) => column !== undefined);
  const levels = [
    risks !== undefined && "each score",
    models.some(({ kind }) => kind === "table") && "each group",
    classes.length > 0 && `each level of ${listed(classes)}`,
    by !== undefined &&
      (classes.length > 1 || risks !== undefined) &&
      `each ${groupBy ?? "score"} within each ${by}`,
  ];
  const aims = [
    kinds.includes("bend") && "bends in numeric predictors",
    kinds.includes("interaction") && "interactions between pairs of predictors",
    kinds.includes("link") && "the logistic link",
    kinds.includes("recalibration") &&
      `the calibration intercept and slope${models.some(({ outcomes }) => outcomes) ? " of each outcome" : ""}`,
    kinds.includes("effect") && "the effect of each column that the equation reads",
    ...(kinds.includes("level") ? levels : []),
  ];
  return listed(present(aims));
}

/** As a paper would name it: "a nonlinear effect of bmi". */
export function findingPhrase({ kind, columns, level }: SearchFinding, model: Model): string {
  const named = listed(columns);
  const where = `where ${columns[0] || "the group"} is ${level}`;
  return {
    bend: `a nonlinear effect of ${named}`,
    interaction: `an interaction between ${named}`,
    link: "a departure from the logistic link",
    recalibration: `a calibration intercept or slope away from the ideal${level === undefined ? "" : ` at the level "${level}"`}`,
    effect: `an effect of ${named} that the equation misstates`,
    level: comparesLevels(model)
      ? `calibration ${where} that differs from the rest`
      : `miscalibration ${where}`,
  }[kind];
}

/** "χ² = 112.350 on 2 df, p < 0.001" */
export const findingResult = ({ statistic, df, p }: SearchFinding, alpha: number) =>
  `χ² = ${formatStatistic(statistic)} on ${df} df, ${pPhrase(p, alpha)}`;
