import type { Pooled, PooledMeasure } from "../api/pooling.ts";
import type { Verdict } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import { twoPlaces } from "./digits.ts";
import { counted, formatCount, formatMeasure, formatSignificant, pPhrase } from "./format.ts";

/** What was pooled. */
export type PartNoun = "site" | "subgroup";

export const aNewOne = { site: "at a new site", subgroup: "in a new subgroup" };

/** With fewer parts, the spread between them is too poorly known to go unremarked. */
const enoughParts = 10;

/** A measure whose ideal is 1, with the words for risks that put it below and above. */
interface Gauge {
  measure: PooledMeasure;
  words: [below: string, above: string];
  /** An interval that reaches past this factor, either way, leaves a grave fault possible. */
  grave: number;
}

type Ends = { lower: number; upper: number };
const sides = [({ upper }: Ends) => upper < 1, ({ lower }: Ends) => lower > 1];

const averageFaults = ({ measure, words }: Gauge) =>
  words.filter((_, side) => sides[side]?.(measure));

/** With few parts the pooled interval is so wide that it can hide a fault that most of them show. */
const commonFaults = ({ measure: { parts }, words }: Gauge) =>
  sides.flatMap((isOff, side) => {
    const count = parts.filter(isOff).length;
    return count >= 2 && 2 * count >= parts.length
      ? `${words[side]} in ${count} of ${parts.length}`
      : [];
  });

function findingOf(
  gauges: Gauge[],
  all: string,
  noun: PartNoun,
  alpha: number,
): Pick<Verdict, "finding" | "headline"> {
  // These tests come on top of the two intervals, so only a strong result counts as misfit.
  const differP = Math.min(...gauges.map(({ measure }) => measure.heterogeneityP));
  const differs = differP < alpha / 5;
  const misfit = (headline: string) => ({ finding: "misfit" as const, headline });

  const faults = gauges.flatMap(averageFaults).join(" and ");
  const unevenly = differs ? ", and calibration differs between them" : "";
  if (faults) return misfit(`Risks are ${faults} on average across ${all}${unevenly}`);
  if (differs) return misfit(`Calibration differs between the ${all}`);
  const [common] = gauges.flatMap(commonFaults);
  if (common) return misfit(`Risks are ${common} ${noun}s`);
  if (differP < alpha) {
    return { finding: "mixed", headline: `Calibration may differ between the ${all}` };
  }
  if (gauges.some(({ measure, grave }) => measure.lower < 1 / grave || measure.upper > grave)) {
    return { finding: "none", headline: `These ${all} neither show a fault nor rule one out` };
  }
  const headline = `No evidence of a common bias, or of differences, across ${all}`;
  return { finding: "no-evidence", headline };
}

/** With three parts the range rests on one degree of freedom, and is too wide to put into words. */
const hasRange = ({ parts }: PooledMeasure) => parts.length > 3;

const per100 = (ratio: number) => formatSignificant(100 * ratio, ratio < 0.1 ? 1 : 2);

function levelSentences(ratio: PooledMeasure, noun: PartNoun, alpha: number) {
  const sorted = ratio.parts.toSorted((a, b) => a.estimate - b.estimate);
  const [least, most] = [sorted[0], sorted.at(-1)].map(
    (part) => part && `${per100(part.estimate)} (${part.name})`,
  );
  return [
    `For every 100 events predicted, ${formatMeasure(ratio, per100)} occur on average.`,
    ratio.heterogeneityP < alpha &&
      `The ${noun}s run from ${least} to ${most}, further apart than chance explains (${pPhrase(ratio.heterogeneityP, alpha)}).`,
    hasRange(ratio) && `Expect ${ratio.prediction.map(per100).join(" to ")} ${aNewOne[noun]}.`,
  ];
}

function rangeSentence(name: string, measure: PooledMeasure, noun: PartNoun): string {
  const range = measure.prediction.map(twoPlaces).join(" to ");
  return hasRange(measure)
    ? `The ${name} averages ${twoPlaces(measure.estimate)}; expect ${range} ${aNewOne[noun]}.`
    : `The ${name} averages ${formatMeasure(measure, twoPlaces)}.`;
}

/** What the pooled O:E ratio and slope say of calibration, on average and between the parts. */
export function pooledConclusion(pooled: Pooled, noun: PartNoun, alpha: number): Verdict {
  const [ratio, slope, auc] = [pooled.oeRatio, pooled.slope, pooled.auc].map((measure) =>
    isAvailable(measure) ? measure : undefined,
  );
  if (!ratio) {
    const details = auc ? [rangeSentence("AUC", auc, noun)] : [];
    return { finding: "none", headline: `These ${noun}s give no pooled calibration`, details };
  }
  const gauges: Gauge[] = [{ measure: ratio, words: ["too high", "too low"], grave: 1.25 }];
  if (slope) gauges.push({ measure: slope, words: ["too extreme", "too cautious"], grave: 1.5 });
  const all = `${formatCount(ratio.parts.length)} ${noun}s`;
  const found = findingOf(gauges, all, noun, alpha);
  const paragraphs = [
    levelSentences(ratio, noun, alpha),
    [
      slope && rangeSentence("calibration slope", slope, noun),
      slope &&
        slope.heterogeneityP < alpha &&
        `It differs between ${noun}s (${pPhrase(slope.heterogeneityP, alpha)}).`,
      auc && rangeSentence("AUC", auc, noun),
    ],
    [
      hasRange(ratio)
        ? ratio.parts.length < enoughParts && `With only ${all}, these ranges are rough.`
        : `Three ${noun}s say little of what to expect in a fourth, so that range is very wide.`,
      ratio.leftOut &&
        `This leaves out ${counted(ratio.leftOut.length, noun)} with no interval for this ratio, as when only one outcome occurs. The model may be furthest off there.`,
      found.finding === "misfit" &&
        noun === "site" &&
        "Check the model locally before a new site relies on it.",
    ],
  ];
  const details = paragraphs.map((sentences) => sentences.filter(Boolean).join(" "));
  return { ...found, details: details.filter(Boolean) };
}
