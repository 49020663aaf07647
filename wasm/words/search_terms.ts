import type { Model, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import type { SearchFinding } from "../api/search.ts";
import { comparesLevels } from "./findings.ts";
import { counted, formatStatistic, listed, listedUpTo, pPhrase, present } from "./format.ts";
import { periodName, pocketName, startOf } from "./sets.ts";

/** Completes "checks of …". */
export function searchedFor(models: Model[], { settings, data }: Report): string {
  const searches = models.flatMap(({ search }) => (isAvailable(search) ? search : []));
  const kinds = searches.flatMap((search) => search.kinds);
  const columns = [...new Set(searches.flatMap((search) => search.columns ?? []))];
  const isTimed = settings.time !== undefined;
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
    kinds.includes("effect") &&
      (columns.length > 0
        ? "the effects of further columns"
        : "the effect of each column that the equation reads"),
    kinds.includes("pocket") &&
      `the levels and ranges of ${counted(columns.length, "column")} (${listedUpTo(columns, 12)})${isTimed || columns.length < 2 ? "" : ", alone and in pairs"}`,
    kinds.includes("drift") &&
      `a change over ${settings.over} (${isTimed ? "a break" : `a trend, a break${(data.daysSpanned ?? 0) >= 730 ? ", a season" : ""} or one bad period`})`,
    ...(kinds.includes("level") ? levels : []),
  ];
  const all = present(aims);
  // The first has an "and" of its own.
  return all.length === 2 && all[0]?.includes(" and ") ? all.join(", and ") : listed(all);
}

/** As a paper would name it: "a nonlinear effect of bmi". */
export function findingPhrase(finding: SearchFinding, model: Model, report: Report): string {
  const { kind, columns, level, foreign, shape = "trend", since = "" } = finding;
  const named = listed(columns);
  const where = `where ${columns[0] || "the group"} is ${level}`;
  return {
    bend: `a nonlinear effect of ${named}`,
    interaction: `an interaction between ${named}`,
    link: "a departure from the logistic link",
    recalibration: `a calibration intercept or slope away from the ideal${level === undefined ? "" : ` at the level "${level}"`}`,
    effect: `an effect of ${named} that the ${foreign ? "model misses" : "equation misstates"}`,
    pocket: `different calibration where ${pocketName(finding)}`,
    drift: {
      trend: `a trend in calibration over ${named}`,
      step: `a change in calibration from ${periodName(startOf(since), report)}`,
      period: `different calibration in ${periodName(since, report)}`,
      season: "a seasonal change in calibration",
    }[shape],
    level: comparesLevels(model) ? `different calibration ${where}` : `miscalibration ${where}`,
  }[kind];
}

/** "χ² = 112.350 on 2 df, p < 0.001" */
export const findingResult = ({ statistic, df, p }: SearchFinding, alpha: number) =>
  `χ² = ${formatStatistic(statistic)} on ${df} df, ${pPhrase(p, alpha)}`;
