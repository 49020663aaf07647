// What the search found, in the data's own units.

import type { Model, Report, Settings } from "../api/report.ts";
import type { FindingPoint, SearchFinding } from "../api/search.ts";
import { formatPercent, formatTrimmed } from "./format.ts";
import type { Words } from "./miscalibration.ts";
import { aboutOutcome, claimsWords, levelWords, riskPair, totalOf } from "./miscalibration.ts";
import { setWords } from "./sets.ts";

/** Of a rating grade or a score's points, and not of a subgroup. */
export const isOfClass = ({ kind, columns }: SearchFinding, { by }: Settings) =>
  kind === "level" && columns[0] !== by;

/** To the fewest digits that keep the two ends apart. */
function ends(from: number, to: number): [string, string] {
  let digits = 3;
  while (digits < 12 && from !== to && formatTrimmed(from, digits) === formatTrimmed(to, digits))
    digits++;
  return [formatTrimmed(from, digits), formatTrimmed(to, digits)];
}

function valuesOf(point: FindingPoint, all: FindingPoint[], arePredictions: boolean): string {
  if (point.from === undefined || point.to === undefined) return String(point.x);
  const [from, to] = arePredictions
    ? [formatPercent(point.from), formatPercent(point.to)]
    : ends(point.from, point.to);
  if (from === to) return from;
  if (point === all[0]) return `${to} or less`;
  return point === all.at(-1) ? `${from} or more` : `${from} to ${to}`;
}

/** The place that is furthest off; and, along one column, the furthest on the other side. */
function placesSentence({ plot: { against, by, series }, claims = [] }: SearchFinding): string {
  const [worst, opposite] = claims.flatMap(({ kind, at = 0, within = 0 }) => {
    const { label, points = [] } = series[within] ?? {};
    const point = kind === "place" && points[at];
    return point
      ? {
          label,
          words: `${valuesOf(point, points, against === null)}: ${riskPair(point.predicted, point.observed)}`,
        }
      : [];
  });
  if (!worst) return "";
  const within = by === undefined ? "" : `${by} is ${worst.label} and `;
  return `Where ${within}${against ?? "the prediction"} is ${worst.words}${opposite ? `; where it is ${opposite.words}` : ""}.`;
}

export const ownPoint = ({ plot, level }: SearchFinding) =>
  plot.series[0]?.points.find(({ x }) => x === level);

/** The levels of supplied development predictions are tested against each other. */
export const comparesLevels = ({ kind, sample }: Model) =>
  kind !== "formula" && sample !== "external";

/** For a level that stands out by being less off than the rest, or not off at all. */
function contrastWords(column: string, point: FindingPoint, model: Model): Words {
  const rest = (own: number, key: "n" | "observed" | "expected") => totalOf(model, key) - own;
  const n = rest(point.n, "n");

  const predicted = rest(point.n * point.predicted, "expected") / n;
  const observed = rest(point.events, "observed") / n;

  return {
    title: `Calibration where ${column} is ${point.x} differs from the rest`,
    sentence: `There: ${riskPair(point.predicted, point.observed)}. Elsewhere: ${riskPair(predicted, observed)}.`,
  };
}

export function findingWords(finding: SearchFinding, model: Model, report: Report): Words {
  const { settings } = report;
  const { kind, columns, term, level, plot, claims = [] } = finding;
  const [column = ""] = columns;
  const sentence = placesSentence(finding);
  switch (kind) {
    case "bend":
      return {
        title: `The effect of ${term?.replaceAll("`", "") ?? column} is not a straight line`,
        sentence,
      };
    case "interaction":
      return { title: `The effect of ${plot.against} depends on ${plot.by}`, sentence };
    case "link":
      return { title: "Risk does not follow the model's S-shaped curve", sentence };
    case "effect":
      return {
        title: finding.foreign
          ? `Risk depends on ${column} in a way that the model misses`
          : `The equation's effect of ${column} does not carry over`,
        sentence,
      };
    case "pocket":
    case "drift":
      return setWords(finding, report);
    case "recalibration": {
      const overall = claimsWords(claims, model, settings);
      const either = "Risks are too extreme or too cautious";
      return {
        title:
          overall?.title ??
          (level === undefined ? either : aboutOutcome(level, "Risks are off", settings)),
        sentence: overall?.sentence || sentence,
      };
    }
    case "level": {
      const point = ownPoint(finding);
      if (!point) return { title: `Risks are off where ${column} is ${level}`, sentence };
      return claims.some((claim) => claim.kind === "contrast")
        ? contrastWords(column, point, model)
        : levelWords(column, level ?? "", point, isOfClass(finding, settings), settings);
    }
  }
}
