import type { Pooled, PooledMeasure } from "../api/pooling.ts";
import type { Verdict } from "../api/report.ts";
import { ifAvailable } from "../api/results.ts";
import { twoPlaces } from "./digits.ts";
import { counted, formatCount, formatMeasure, formatSignificant, pPhrase } from "./format.ts";

/** What was pooled. */
export type PartNoun = "site" | "subgroup";

export const aNewOne = { site: "at a new site", subgroup: "in a new subgroup" };

const faultWords = {
  oeRatio: { below: "too high", above: "too low" },
  slope: { below: "too extreme", above: "too cautious" },
};

function headlineOf(
  { conclusion: { reason, faults, differs } }: Pooled,
  count: number,
  noun: PartNoun,
): string {
  const all = `${formatCount(count)} ${noun}s`;
  const named = faults.map(({ measure, side }) => faultWords[measure][side]);
  return {
    "no-ratio": `These ${noun}s give no pooled calibration`,
    "on-average": `Risks are ${named.join(" and ")} on average across ${all}${differs ? ", and calibration differs between them" : ""}`,
    differs: `Calibration differs between the ${all}`,
    "common-fault": `Risks are ${named[0]} in ${faults[0]?.parts} of ${all}`,
    "may-differ": `Calibration may differ between the ${all}`,
    "too-wide": `These ${all} neither show a fault nor rule one out`,
    "nothing-found": `No evidence of a common bias, or of differences, across ${all}`,
  }[reason];
}

const per100 = (ratio: number) => formatSignificant(100 * ratio, ratio < 0.1 ? 1 : 2);

function spreadSentence(ratio: PooledMeasure, noun: PartNoun, alpha: number) {
  const sorted = ratio.parts.toSorted((a, b) => a.estimate - b.estimate);
  const [least, most] = [sorted[0], sorted.at(-1)].map(
    (part) => part && `${per100(part.estimate)} (${part.name})`,
  );
  return `The ${noun}s run from ${least} to ${most}, further apart than chance explains (${pPhrase(ratio.heterogeneityP, alpha)}).`;
}

/** The words of the core's conclusion on the pooled O:E ratio and slope. */
export function pooledConclusion(pooled: Pooled, noun: PartNoun, alpha: number): Verdict {
  const { finding, uneven, range } = pooled.conclusion;
  const [ratio, slope, auc] = [pooled.oeRatio, pooled.slope, pooled.auc].map(ifAvailable);
  const average = (name: string, measure?: PooledMeasure) =>
    measure &&
    (range !== "none" && measure.parts.length === (ratio ?? measure).parts.length
      ? `The ${name} averages ${twoPlaces(measure.estimate)}; expect ${measure.prediction.map(twoPlaces).join(" to ")} ${aNewOne[noun]}.`
      : `The ${name} averages ${formatMeasure(measure, twoPlaces)}.`);
  const paragraphs = ratio
    ? [
        [
          `For every 100 events predicted, ${formatMeasure(ratio, per100)} occur on average.`,
          uneven.includes("oeRatio") && spreadSentence(ratio, noun, alpha),
          range !== "none" &&
            `Expect ${ratio.prediction.map(per100).join(" to ")} ${aNewOne[noun]}.`,
        ],
        [
          average("calibration slope", slope),
          slope &&
            uneven.includes("slope") &&
            `It differs between ${noun}s (${pPhrase(slope.heterogeneityP, alpha)}).`,
          average("AUC", auc),
          (slope ?? auc)?.caution &&
            `With so few events in each ${noun}, only O:E can be relied on.`,
        ],
        [
          range === "rough" && `With only ${ratio.parts.length} ${noun}s, these ranges are rough.`,
          range === "none" &&
            `Three ${noun}s say little of what to expect in a fourth, so that range is very wide.`,
          ratio.leftOut &&
            `This leaves out ${counted(ratio.leftOut.length, noun)} with no interval for this ratio, as when only one outcome occurs. The model may be furthest off there.`,
          finding === "misfit" &&
            noun === "site" &&
            "Check the model locally before a new site relies on it.",
        ],
      ]
    : [[average("AUC", auc)]];
  const details = paragraphs.map((sentences) => sentences.filter(Boolean).join(" "));
  return {
    finding,
    headline: headlineOf(pooled, ratio?.parts.length ?? 0, noun),
    details: details.filter(Boolean),
  };
}
