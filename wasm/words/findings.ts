// What the search found, in the data's own units.
import type { Model, Settings } from "../api/report.ts";
import type { FindingPlot, FindingPoint, SearchFinding } from "../api/search.ts";
import { capitalized, formatCount, formatPercent, formatTrimmed } from "./format.ts";
import {
  formatPredictedCount,
  overallWords,
  riskPair,
  totalOf,
  type Words,
} from "./miscalibration.ts";

/** Of a rating grade or a score's points, and not of a subgroup. */
export const isOfClass = ({ kind, columns }: SearchFinding, { by }: Settings) =>
  kind === "level" && columns[0] !== by;

const deviate = ({ n, predicted, observed }: FindingPoint) =>
  (observed - predicted) * Math.sqrt(n / Math.max(predicted * (1 - predicted), 1 / n));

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
function placesSentence({ against, by, series }: FindingPlot): string {
  const places = series
    .flatMap(({ label, points }) =>
      points.map((point) => ({
        label,
        point,
        values: valuesOf(point, points, against === null),
        z: deviate(point),
      })),
    )
    .sort((a, b) => Math.abs(b.z) - Math.abs(a.z));
  const [worst] = places;
  if (!worst) return "";
  const risks = ({ point }: typeof worst) => riskPair(point.predicted, point.observed);
  const within = by === undefined ? "" : `${by} is ${worst.label} and `;
  const opposite = places.find(
    ({ z, label }) => z * worst.z < 0 && Math.abs(z) > 2 && label === worst.label,
  );
  const also = opposite ? `; where it is ${opposite.values}: ${risks(opposite)}` : "";
  return `Where ${within}${against ?? "the prediction"} is ${worst.values}: ${risks(worst)}${also}.`;
}

/** For a class, such as a grade or a score, it gives the counts that a rating's owner looks for. */
export function levelWords(
  column: string,
  level: string,
  { n, events, predicted, observed }: Pick<FindingPoint, "n" | "events" | "predicted" | "observed">,
  isClass: boolean,
): Words {
  const more = observed > predicted;
  const counts = `${formatCount(events)} against ${formatPredictedCount(n * predicted)}`;
  const risks = riskPair(predicted, observed);
  return isClass
    ? {
        title: `${capitalized(column)} ${level} has ${more ? "more" : "fewer"} events than predicted: ${counts}`,
        sentence: `In its ${formatCount(n)} cases: ${risks}.`,
      }
    : {
        title: `Risks are too ${more ? "low" : "high"} where ${column} is ${level}`,
        sentence: `In those ${formatCount(n)} rows: ${risks}.`,
      };
}

/** The levels of supplied development predictions are tested against each other. */
export const comparesLevels = ({ kind, sample }: Model) =>
  kind !== "formula" && sample !== "external";

/** For a level that stands out by being less off than the rest, or not off at all. */
function contrastWords(column: string, point: FindingPoint, model: Model): Words | undefined {
  const rest = (own: number, key: "n" | "observed" | "expected") => totalOf(model, key) - own;
  const n = rest(point.n, "n");
  if (!comparesLevels(model) || n <= 0) return undefined;
  const predicted = rest(point.n * point.predicted, "expected") / n;
  const observed = rest(point.events, "observed") / n;
  const oddsRatio = (p: number, rate: number) => (rate * (1 - p)) / (p * (1 - rate));
  const own = oddsRatio(point.predicted, point.observed);
  if (Math.abs(deviate(point)) > 2 && own > 1 === own > oddsRatio(predicted, observed))
    return undefined;
  return {
    title: `Calibration where ${column} is ${point.x} differs from the rest`,
    sentence: `There: ${riskPair(point.predicted, point.observed)}. Elsewhere: ${riskPair(predicted, observed)}.`,
  };
}

export function findingWords(finding: SearchFinding, model: Model, settings: Settings): Words {
  const { kind, columns, term, level, plot } = finding;
  const [column = ""] = columns;
  const sentence = placesSentence(plot);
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
      return { title: `The equation's effect of ${column} does not carry over`, sentence };
    case "recalibration": {
      const overall = overallWords(model, true);
      return {
        title: overall?.title ?? "Risks are too extreme or too cautious",
        sentence: overall?.sentence || sentence,
      };
    }
    case "level": {
      const point = plot.series[0]?.points.find(({ x }) => x === level);
      if (!point) return { title: `Risks are off where ${column} is ${level}`, sentence };
      return (
        contrastWords(column, point, model) ??
        levelWords(column, level ?? "", point, isOfClass(finding, settings))
      );
    }
  }
}
