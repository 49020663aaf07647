// The words of a verdict that finds a fault, or a hint of one.

import type { Remedy } from "../api/options.ts";
import type { Model, Note, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import type { SearchFinding } from "../api/search.ts";
import { testTerms } from "../api/test_table.ts";
import type { Claim, VerdictReason } from "../api/verdict.ts";
import { isOfClass, ownPoint } from "./findings.ts";
import { capitalized, listed, type MaybeText, uncapitalized } from "./format.ts";
import { findingsOf } from "./mended.ts";
import { claimsWords, countPair, outcomeName, type Words } from "./miscalibration.ts";
import { ifKnownThen } from "./sets.ts";

export interface Case {
  report: Report;
  model: Model;
  reason: VerdictReason;
  claims: Claim[];
  note(code: string): Note | undefined;
}

export interface Said {
  headline: string;
  /** The most needed first: the last give way where the words run over. */
  details: MaybeText[];
  remedies?: Remedy[];
  /** What the headline takes for granted. */
  premise?: string;
  /** One that it speaks for, and whose remedies it offers. */
  note?: string;
}

/** As sure, or as a hint. */
export function fault(
  { model, claims }: Case,
  { title, sentence }: Words,
  ...more: MaybeText[]
): Said {
  const hint = `a hint that ${uncapitalized(title)}`;
  if (model.verdict.finding !== "misfit")
    return { headline: `Mixed evidence: ${hint}`, details: [sentence, "This may be chance."] };
  return {
    headline: claims[0]?.hint ? `Evidence of misfit, with ${hint}` : title,
    details: [sentence, ...more],
  };
}

/** Naming one class or subgroup must not suggest that the others are right. */
function otherLevels(
  others: SearchFinding[],
  { settings }: Report,
  first: SearchFinding,
): MaybeText {
  const levels = others.filter(
    (one) =>
      one.kind === "level" &&
      !one.claims?.some(({ kind }) => kind === "contrast") &&
      (isOfClass(one, settings) || first.kind !== "level" || one.columns[0] === first.columns[0]),
  );
  const named = (hint: boolean) =>
    listed(
      levels.flatMap((one) => {
        const point = one.hint === hint && ownPoint(one);
        return point ? `${one.columns[0]} ${one.level} (${countPair(point, settings)})` : [];
      }),
    );
  return named(false)
    ? `Also off: ${named(false)}.`
    : named(true) && `Perhaps also off: ${named(true)}.`;
}

function fromFindings(given: Case, first: SearchFinding, others: SearchFinding[]): Said {
  // No term mends a link, but a dominant predictor's bend looks just like it.
  const bend = first.kind === "link" && others.find(({ kind }) => kind === "bend");
  if (bend)
    return {
      ...fault(given, first, `A bend in ${bend.plot.against} may be the cause.`),
      remedies: bend.remedies,
    };
  const { report, model } = given;
  const whole =
    (first.kind === "level"
      ? !isOfClass(first, report.settings)
      : first.inside || first.shape || first.foreign) &&
    others.find(({ kind }) => kind === "recalibration");
  const levels = otherLevels(others, report, first);
  const sure = others.filter(({ hint }) => !hint);
  const outcomes = (sure.length > 0 ? sure : others).map(({ level = "" }) =>
    outcomeName(level, report.settings),
  );
  const said = fault(
    given,
    first,
    given.claims.some(({ kind }) => kind === "holds-overall") && "Over all rows, no misfit shows.",
    whole && `Over all rows, ${whole.hint ? "perhaps " : ""}${uncapitalized(whole.title)}.`,

    model.outcomes && others.length > 0
      ? `${sure.length > 0 ? "Also" : "Perhaps also"} off: ${listed(outcomes)}.`
      : others.length > 0 &&
          !levels &&
          `This is the likeliest of ${others.length + 1} findings, which may share one cause.`,
  );
  said.details.splice(first.kind === "level" ? 1 : 0, 0, levels);
  // It must not give way where the words run over.
  const needed = ifKnownThen(first);
  if (needed)
    said.details = [
      `${first.sentence} ${needed}`,
      ...said.details.filter((one) => one !== first.sentence),
    ];
  const late = first.claims?.flatMap(({ kind, at = 0 }) => (kind === "late" ? at : [])) ?? [];
  if (late.length > 0) {
    // The last remedies leave out each foreign column in turn.
    const { foreign = [], remedies } = first;
    const leaving = remedies.slice(-foreign.length).filter((_, at) => late.includes(at));
    return {
      ...said,
      premise: `${listed(foreign.filter((_, at) => late.includes(at)))} ${late.length > 1 ? "were" : "was"} known beforehand`,
      remedies: [...new Set([...leaving, ...remedies])],
    };
  }
  // Unless they are said to be external, supplied predictions are not tested as a whole.
  return {
    ...said,
    remedies: [...(given.note("looks-external")?.remedies ?? []), ...first.remedies],
  };
}

export function fromFaults(given: Case): Said {
  const { model, report, claims } = given;
  const [first, ...others] = findingsOf(model);
  if (first) return fromFindings(given, first, others);
  const searched =
    isAvailable(model.search) && model.search.checked > 0 && "The search found no single cause.";
  const words = claimsWords(claims, model, report.settings);
  if (words) return fault(given, words, searched);
  const [key = "hosmerLemeshow"] = model.advice.tests;
  return {
    headline: "Observed and predicted outcomes differ by more than chance",
    details: [`${capitalized(testTerms[key].phrase)} finds evidence of misfit.`, searched],
  };
}

export function fromBrant(given: Case): Said {
  const { brant } = given.model.tests;
  const term = isAvailable(brant) && brant.coefficients[given.claims[0]?.at ?? -1]?.term;
  return {
    ...fault(given, {
      title: `${term ? `The effect of ${term} differs` : "The predictors' effects differ"} between the outcome's levels`,
      sentence:
        "An ordinal model takes each effect to be the same at every cut between levels; Brant's test finds otherwise.",
    }),
    remedies: [{ label: "Fit the levels without an order", options: { family: "nominal" } }],
  };
}
