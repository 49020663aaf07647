import type { Pooled, PooledMeasure } from "../api/pooling.ts";
import type { Verdict } from "../api/report.ts";
import { isAvailable, type Result } from "../api/results.ts";
import { twoPlaces } from "./digits.ts";
import { formatCount, formatSignificant, pPhrase } from "./format.ts";

/** What was pooled. */
export type PartNoun = "site" | "subgroup";

export const aNewOne = { site: "at a new site", subgroup: "in a new subgroup" };

/** With fewer parts, the spread between them is too poorly known to go unremarked. */
const enoughParts = 10;

const had = (result: Result<PooledMeasure>) => (isAvailable(result) ? result : undefined);
const per100 = (ratio: number) => formatSignificant(100 * ratio, ratio < 0.1 ? 1 : 2);

function side(measure: PooledMeasure | undefined, below: string, above: string) {
  return measure && ((measure.upper < 1 && below) || (measure.lower > 1 && above));
}

function levelSentences(ratio: PooledMeasure, noun: PartNoun, alpha: number): string {
  const sorted = ratio.parts.toSorted((a, b) => a.estimate - b.estimate);
  const [least, most] = [sorted[0], sorted.at(-1)].map(
    (part) => part && `${per100(part.estimate)} (${part.name})`,
  );
  return [
    `For every 100 events predicted, ${per100(ratio.estimate)} occur on average.`,
    ratio.heterogeneityP < alpha &&
      `That runs from ${least} to ${most}, more than chance explains (${pPhrase(ratio.heterogeneityP, alpha)}).`,
    `Expect ${ratio.prediction.map(per100).join(" to ")} ${aNewOne[noun]}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function rangeSentence(name: string, measure: PooledMeasure, noun: PartNoun): string {
  const range = measure.prediction.map(twoPlaces).join(" to ");
  return `The ${name} averages ${twoPlaces(measure.estimate)}; expect ${range} ${aNewOne[noun]}.`;
}

/** What the pooled O:E ratio and slope say of calibration, on average and between the parts. */
export function pooledConclusion(pooled: Pooled, noun: PartNoun, alpha: number): Verdict {
  const [ratio, slope, auc] = [pooled.oeRatio, pooled.slope, pooled.auc].map(had);
  if (!ratio) {
    return { finding: "none", headline: `Too few ${noun}s have measures to pool`, details: [] };
  }
  const count = ratio.parts.length;
  const all = `${formatCount(count)} ${noun}s`;
  const faults = [side(ratio, "too high", "too low"), side(slope, "too extreme", "too cautious")]
    .filter(Boolean)
    .join(" and ");
  // Two measures are asked whether the parts differ, so each has half of alpha.
  const differP = Math.min(ratio.heterogeneityP, slope?.heterogeneityP ?? 1);
  const differs = differP < alpha / 2;
  const details = [
    levelSentences(ratio, noun, alpha),
    [
      slope && rangeSentence("calibration slope", slope, noun),
      slope &&
        slope.heterogeneityP < alpha &&
        `It differs between ${noun}s (${pPhrase(slope.heterogeneityP, alpha)}).`,
      auc && rangeSentence("AUC", auc, noun),
    ],
    [
      count < enoughParts && `With only ${all}, these ranges are rough.`,
      ratio.leftOut &&
        `They omit ${noun}s with no events or no others, where the model may be furthest off.`,
      differs && noun === "site" && "Check the model locally before a new site relies on it.",
    ],
  ]
    .map((sentences) => [sentences].flat().filter(Boolean).join(" "))
    .filter(Boolean);

  if (faults) {
    const unevenly = differs ? ", and calibration differs between them" : "";
    const headline = `Risks are ${faults} on average across ${all}${unevenly}`;
    return { finding: "misfit", headline, details };
  }
  if (differs) {
    return { finding: "misfit", headline: `Calibration differs between the ${all}`, details };
  }
  if (differP < alpha) {
    return { finding: "mixed", headline: `Calibration may differ between the ${all}`, details };
  }
  const headline = `No evidence of a common bias, or of differences, across ${all}`;
  return { finding: "no-evidence", headline, details };
}
