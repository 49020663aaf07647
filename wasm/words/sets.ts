// The words for a pocket of rows, and for a drift over time.

import type { Report } from "../api/report.ts";
import type { RowSet, SearchFinding } from "../api/search.ts";
import { speaksInRisks } from "./facts.ts";
import { counted, formatFixed, listed } from "./format.ts";
import { formatPredictedCount, riskPair, type Words } from "./miscalibration.ts";

const months =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** "July 2024" for 2024-07; and "batch 12" for a number. */
export function periodName(label: string, { settings, data }: Report): string {
  if (data.daysSpanned === undefined && !/^(19|20)\d\d$/.test(label))
    return `${settings.over} ${label}`;
  const [, year, month, day] = /^(\d{4})-(\d\d)(?:-(\d\d))?$/.exec(label) ?? [];
  return year ? `${day ? `${Number(day)} ` : ""}${months[Number(month) - 1]} ${year}` : label;
}

/** A step at a range of numbers does not end with it. */
export const startOf = (label: string) => label.replace(/, to .*/, "");

const relations = {
  "==": "",
  "<=": "at most ",
  ">": "above ",
  ">=": "at least ",
  missing: "missing",
};

/** "bmi is above 29.6 and sex is F" */
export const pocketName = ({ columns, conditions = [] }: SearchFinding) =>
  listed(
    conditions.map(({ relation, value }, at) => `${columns[at]} is ${relations[relation]}${value}`),
  );

function pairOf({ n, observed, expected }: RowSet, { settings }: Report): string {
  return speaksInRisks(settings)
    ? riskPair(expected / n, observed / n)
    : `${counted(observed, "event")} against ${formatPredictedCount(expected)} predicted`;
}

function ofSet(finding: SearchFinding, inside: RowSet, outside: RowSet, report: Report): Words {
  const { shape, since = "", claims = [] } = finding;
  const period = periodName(shape === "step" ? startOf(since) : since, report);
  const side = inside.observed > inside.expected ? "low" : "high";
  const where = `where ${pocketName(finding)}`;
  const [place, rest, title] =
    shape === "step"
      ? [`since ${period}`, "Before that", `Since ${period} risks have been too ${side}`]
      : shape === "period"
        ? [`in ${period}`, "In the other periods", `In ${period} risks were too ${side}`]
        : [where, "In the other rows", `Risks are too ${side} ${where}`];
  const others = `${rest}: ${pairOf(outside, report)}.`;
  return claims.some(({ kind }) => kind === "contrast")
    ? {
        title: `Calibration ${place} differs from the rest`,
        sentence: `${shape ? "Then" : "There"}: ${pairOf(inside, report)}. ${others}`,
      }
    : { title: `${title}: ${pairOf(inside, report)}`, sentence: others };
}

function ofTrend({ plot }: SearchFinding, report: Report): Words {
  const points = plot.series[0]?.points ?? [];
  const third = Math.ceil(points.length / 3);
  const [early, late] = [points.slice(0, third), points.slice(-third)].map((some) => {
    const sum = (key: "observed" | "predicted") =>
      some.reduce((all, point) => all + point.n * point[key], 0);
    return formatFixed(sum("observed") / sum("predicted"));
  });
  const [first, last] =
    third === 1 ? ["first period", "last"] : [`first ${third} periods`, `last ${third}`];
  return {
    title: `Calibration has drifted over ${report.data.daysSpanned === undefined ? report.settings.over : "time"}`,
    sentence: `There were ${early} events for each one predicted in the ${first}, and ${late} in the ${last}.`,
  };
}

function ofSeason({ plot, claims = [] }: SearchFinding, report: Report): Words {
  const point = plot.series[0]?.points[claims.find(({ kind }) => kind === "place")?.at ?? -1];
  return {
    title: "Calibration rises and falls with the season",
    sentence: point
      ? `It was furthest off in ${periodName(String(point.x), report)}: ${riskPair(point.predicted, point.observed)}.`
      : "",
  };
}

export function setWords(finding: SearchFinding, report: Report): Words {
  const { inside, outside, shape } = finding;
  if (inside && outside) return ofSet(finding, inside, outside, report);
  return shape === "season" ? ofSeason(finding, report) : ofTrend(finding, report);
}

/** A column that was recorded after the outcome would convict a sound model. */
export const ifKnownThen = ({ foreign }: SearchFinding) =>
  foreign &&
  `This counts only if ${listed(foreign)} ${foreign.length > 1 ? "were" : "was"} known when the risk was predicted.`;
