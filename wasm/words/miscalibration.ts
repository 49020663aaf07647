// The words for each of the core's claims.

import type { Departure } from "../api/curves.ts";
import type { Model, Settings } from "../api/report.ts";
import { isAvailable, type Measure } from "../api/results.ts";
import type { Claim } from "../api/verdict.ts";
import { speaksInRisks } from "./facts.ts";
import {
  capitalized,
  counted,
  formatCount,
  formatFixed,
  formatPercent,
  formatSignificant,
  uncapitalized,
} from "./format.ts";

export interface Words {
  /** A few words, with no full stop. */
  title: string;
  sentence: string;
}

/** Beside an observed count: a small one keeps the digits that set it apart from a whole one. */
export const formatPredictedCount = (count: number) => {
  if (count > 0 && count < 0.001) return "under 0.001";
  return count < 10 ? formatSignificant(count, 2) : formatCount(count);
};

export const totalOf = ({ curves }: Pick<Model, "curves">, key: "n" | "observed" | "expected") =>
  (curves?.groups ?? []).reduce((sum, group) => sum + group[key], 0);

/** Two risks, to enough places to tell them apart, unless they agree to four digits. */
export function riskPair(predicted: number, observed: number): string {
  const least = 1e-4 * Math.max(predicted, observed);
  const sizes = [Math.abs(predicted - observed), predicted, observed].filter(
    (size) => size > least,
  );
  const places = Math.min(6, Math.max(0, Math.ceil(-Math.log10(50 * Math.min(...sizes)))));
  return `${formatPercent(predicted, places)} predicted, ${formatPercent(observed, places)} observed`;
}

function place({ from, to, fromLowest, toHighest }: Departure): string {
  const [start, end] = [formatPercent(from), formatPercent(to)];
  if (fromLowest && toHighest) return "throughout";
  if (fromLowest) return `below ${end}`;
  if (toHighest) return `above ${start}`;
  return start === end ? `near ${start}` : `between ${start} and ${end}`;
}

function slopeFault({ estimate: slope, upper }: Measure): string {
  const downhill = upper !== null && upper < 0 ? "the wrong way round" : "unrelated to the outcome";
  const fault = slope <= 0 ? downhill : slope < 1 ? "too extreme" : "too cautious";
  return `${fault} (slope ${formatFixed(slope, Math.abs(slope - 1) < 0.01 ? 3 : 2)})`;
}

interface Rows {
  n: number;
  events: number;
  predicted: number;
  observed: number;
}

export const countPair = ({ n, events, predicted, observed }: Rows, settings: Settings) =>
  speaksInRisks(settings)
    ? riskPair(predicted, observed)
    : `${formatCount(events)} against ${formatPredictedCount(n * predicted)}`;

/** For a class, such as a grade or a score, it gives the counts that a rating's owner looks for. */
export function levelWords(
  column: string,
  level: string,
  rows: Rows,
  isClass: boolean,
  settings: Settings,
): Words {
  const more = rows.observed > rows.predicted;
  const risks = riskPair(rows.predicted, rows.observed);
  const title = `Risks are too ${more ? "low" : "high"} where ${column} is ${level}`;
  const there = settings.weight === undefined ? "There" : "There, weighted";
  if (speaksInRisks(settings)) return { title, sentence: `${there}: ${risks}.` };
  if (!isClass) return { title, sentence: `In those ${formatCount(rows.n)} rows: ${risks}.` };
  return {
    title: `${capitalized(column)} ${level} has ${more ? "more" : "fewer"} events than predicted: ${countPair(rows, settings)}`,
    sentence: `In its ${formatCount(rows.n)} cases: ${risks}.`,
  };
}

/** One of several outcomes, as the binary question that it is. */
export const outcomeName = (level: string, { family }: Settings) =>
  family === "nominal" ? `"${level}"` : `above "${level}"`;

export const aboutOutcome = (level: string, title: string, settings: Settings) =>
  `For the outcome ${settings.family === "nominal" ? "" : "being "}${outcomeName(level, settings)}, ${uncapitalized(title)}`;

function cellWords({ at = 0, within = 0 }: Claim, { tests }: Model, settings: Settings): Words {
  const groups = isAvailable(tests.hosmerLemeshow) ? tests.hosmerLemeshow.groups : [];
  const [observed = 0, expected = 0] = [groups[at]?.observed, groups[at]?.expected].map(
    (counts) => [counts].flat()[within],
  );
  const where = groups[at]?.label ?? `${at + 1} of ${groups.length}`;
  return {
    title: `The outcome "${settings.level?.[within]}" is ${observed > expected ? "commoner" : "rarer"} than predicted in group ${where}: ${formatCount(observed)} against ${formatPredictedCount(expected)}`,
    sentence: "",
  };
}

/** Of the claims on the measures, the curve, a class or a subgroup. */
function claimWords(claim: Claim, model: Model, settings: Settings): Words | undefined {
  if (claim.kind === "cell") return cellWords(claim, model, settings);
  const outcome = model.outcomes?.[claim.outcome ?? -1];
  return binaryWords(claim, { ...model, ...outcome }, settings);
}

/** Its title, with the outcome that it is about. */
export function claimTitle(claim: Claim, model: Model, settings: Settings): string | undefined {
  const title = claimWords(claim, model, settings)?.title;
  const outcome = model.outcomes?.[claim.outcome ?? -1];
  return title && outcome ? aboutOutcome(outcome.level, title, settings) : title;
}

/** Timed groups hold effective counts, which do not add up, so one row stands for all. */
function totalsOf(rows: Pick<Model, "curves" | "measures">): [number, number, number] {
  const { observedRisk, oeRatio } = rows.measures;
  if (!isAvailable(observedRisk) || !isAvailable(oeRatio) || oeRatio.estimate === 0)
    return [totalOf(rows, "n"), totalOf(rows, "observed"), totalOf(rows, "expected")];
  return [1, observedRisk.estimate, observedRisk.estimate / oeRatio.estimate];
}

/** A claim that its title says in full. */
const risksAre = (fault: string): Words => ({ title: `Risks are ${fault}`, sentence: "" });

function binaryWords(claim: Claim, model: Model, settings: Settings): Words | undefined {
  const { kind, at = 0, within } = claim;
  const { curves, subgroups = [] } = model;
  const { slope, intercept, oeRatio } = model.measures;
  const subgroup = subgroups[kind === "subgroup" ? at : (within ?? -1)];
  const [n, observed, expected] = totalsOf(subgroup ?? model);
  const departure = isAvailable(curves?.departures) ? curves.departures[at] : undefined;
  const group = (subgroup ?? model).curves?.groups[at];
  // The groups are one copy's, and the ratio is of all.
  if (kind === "total" && settings.imputation !== undefined && isAvailable(oeRatio))
    return risksAre(
      `too ${oeRatio.estimate < 1 ? "high" : "low"}: ${formatFixed(oeRatio.estimate)} times as many events as predicted`,
    );
  if (kind === "total") {
    const predicted =
      expected < 10 ? `${formatPredictedCount(expected)} events` : counted(expected, "event");
    const pair = speaksInRisks(settings)
      ? riskPair(expected / n, observed / n)
      : `${predicted} predicted, ${formatCount(observed)} observed`;
    return risksAre(`too ${expected > observed ? "high" : "low"}: ${pair}`);
  }
  if (kind === "slope" && isAvailable(slope)) return risksAre(slopeFault(slope));
  if (kind === "intercept" && isAvailable(intercept))
    return risksAre(
      `too ${intercept.estimate < 0 ? "high" : "low"} (intercept ${formatFixed(intercept.estimate)})`,
    );
  if (kind === "departure" && departure) {
    const where =
      departure.fromLowest && departure.toHighest
        ? "Overall"
        : `Where the prediction is ${place(departure)}`;
    return {
      title: `Risks are too ${departure.direction} ${place(departure)}`,
      sentence: `${where}: ${riskPair(departure.predicted, departure.rate ?? departure.observed)}.`,
    };
  }
  if (kind === "subgroup" && subgroup) {
    const rows = { n, events: observed, predicted: expected / n, observed: observed / n };
    return levelWords(settings.by ?? "", subgroup.level, rows, false, settings);
  }
  if (kind !== "group" || !group) return undefined;
  const column = settings.groupBy ?? (settings.risks && settings.prob?.[0]) ?? "group";
  const level = `${group.label}${subgroup ? ` (${settings.by} ${subgroup.level})` : ""}`;
  const rows = { ...group, events: group.observed, observed: group.rate };
  return levelWords(column, level, rows, true, settings);
}

/** The first claim gives the title. The others follow it, in as few words as will do. */
export function claimsWords(claims: Claim[], model: Model, settings: Settings): Words | undefined {
  const [first, ...rest] = claims.flatMap((claim) => {
    const words = claimWords(claim, model, settings);
    return words ? { ...claim, ...words } : [];
  });
  const more = rest.map(({ kind, title, sentence, hint }) =>
    kind === "departure"
      ? sentence
      : `${hint && !first?.hint ? "Perhaps also" : "Also"}, ${uncapitalized(title)}.`,
  );
  return (
    first && {
      title: claimTitle(first, model, settings) ?? first.title,
      sentence: [first.sentence, ...more.slice(0, 2)].filter(Boolean).join(" "),
    }
  );
}
