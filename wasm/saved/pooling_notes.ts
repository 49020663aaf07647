import type { PooledReport, Site } from "../api/pooling.ts";
import { refuse } from "../api/refusal.ts";
import { horizonWords } from "../words/facts.ts";
import { listedUpTo } from "../words/format.ts";
import { quoted } from "./read_saved.ts";

const daysIn: Record<string, number> = { days: 1, weeks: 7, months: 365.25 / 12, years: 365.25 };

/** Five years may be 1,825 days or 1,826. A horizon with no unit can only be compared as it stands. */
function agree(one: Site, other: Site): boolean {
  const [a, b] = [one, other].map(({ timeUnit = "" }) => daysIn[timeUnit]);
  return a && b && a !== b
    ? Math.abs((a * (one.horizon ?? 0)) / (b * (other.horizon ?? 0)) - 1) < 0.005
    : Math.abs((one.horizon ?? -1) / (other.horizon ?? -1) - 1) < 0.002;
}

export function refuseMixedHorizons(sites: Site[], files: string[]): void {
  const said = ({ horizon, timeUnit }: Site, at: number) =>
    `${quoted(files[at] ?? "")} has ${horizon === undefined ? "no horizon" : `risks ${horizonWords(horizon, timeUnit)}`}`;
  sites.forEach((site, at) => {
    const before = sites.findIndex((other) => !agree(site, other));
    const other = sites[before];
    if (!other) return;
    refuse(
      "different-horizons",
      `${said(site, at)}, but ${said(other, before)}. Only results at one horizon can be pooled.`,
    );
  });
}

const someOf = (items: string[]) => listedUpTo(items, 5);

/** `"p" (a and b) and "q" (c)`, if the sites do not all say the same. */
function disagreement(sites: Site[], said: (site: Site) => string | undefined) {
  const values = [...new Set(sites.flatMap((site) => said(site) ?? []))];
  const whose = (value: string) => sites.flatMap((site) => (said(site) === value ? site.name : []));
  return values.length > 1 && someOf(values.map((one) => `${quoted(one)} (${someOf(whose(one))})`));
}

/** Sites name their columns and order their terms as they like, so only the numbers are compared. */
function numbersIn(equation: string): string {
  const plain = equation.replace(/(\d)·(\d)/g, "$1.$2").replace(/[−–]/g, "-");
  const numbers = Array.from(
    plain.matchAll(/(-\s*)?(?<![\p{L}\d_.])(\d*\.?\d+(?:e-?\d+)?)/gu),
    ([, minus, digits]) => Number(digits) * (minus ? -1 : 1),
  )
    .filter((number) => ![1, 100].includes(Math.abs(number)))
    .sort((a, b) => Math.abs(a) - Math.abs(b) || a - b);
  // 1/(1 + exp(−z)) may be written with the minus multiplied out.
  return numbers.map((number) => number * -Math.sign(numbers.at(-1) ?? 1)).join(", ");
}

/** What the files alone cannot settle. `others` are the models that were passed over for `pooled`. */
export function poolingNotes(sites: Site[], others: string[], pooled = ""): PooledReport["notes"] {
  const models = disagreement(sites, ({ model }) => model);
  const equations = disagreement(sites, ({ equation }) => equation && numbersIn(equation));
  const outcomes = disagreement(sites, ({ outcome, event }) =>
    outcome === undefined || event === undefined ? outcome : `${outcome} = ${event}`,
  );
  const messages = {
    "several-models":
      others.length > 0 &&
      `Of several models in the reports, ${quoted(pooled)} was pooled, and not ${someOf(others.map(quoted))}.`,
    "different-models":
      models &&
      `The reports name the model differently: ${models}. Check that every site assessed the same one.`,
    "different-equations":
      equations &&
      `The sites' equations hold different numbers: ${equations}. If they are not one model, the sites differ for that reason, and should not be pooled.`,
    "different-outcomes":
      outcomes &&
      `The reports name the event differently: ${outcomes}. Check that every site counted the same one.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? { code, message } : []));
}
