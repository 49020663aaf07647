import { measureTerms } from "../../wasm/api/measure_table.ts";
import type { Result, Unavailable } from "../../wasm/api/results.ts";
import { type Term, testTerms } from "../../wasm/api/test_table.ts";
import { listed } from "../../wasm/words/format.ts";
import { type Content, span, unavailable } from "../document/content.ts";
import type { ReportPart } from "./scene.ts";

export type Named = [name: string, result: Result<object> | undefined];

const isUnavailable = (result: Result<object> | undefined): result is Unavailable =>
  result !== undefined && "unavailable" in result;

/** Each reason once, with the names of all that it keeps from the reader. */
function byReason(results: Named[], wanted: (result: Unavailable) => boolean): [string, string][] {
  const names = new Map<string, Set<string>>();
  for (const [name, result] of results) {
    if (!isUnavailable(result) || !wanted(result)) continue;
    names.set(result.unavailable, (names.get(result.unavailable) ?? new Set<string>()).add(name));
  }
  return [...names].map(([reason, each]) => [listed([...each]), reason]);
}

/** Why these results are missing. Those that do not apply at all have a section of their own. */
export function whyMissing(results: Named[], model?: string): Content {
  const whose = model === undefined ? "" : ` for ${model}`;
  const reasons = byReason(results, (result) => !result.inapplicable);
  return reasons.map(([names, reason]) =>
    unavailable(span("bold", `Not available${whose}: ${names}.`), ` ${reason}`),
  );
}

export function named<Key extends string>(
  results: Partial<Record<Key, Result<object>>>,
  terms: Record<Key, Term>,
  keys = Object.keys(terms) as Key[],
): Named[] {
  return keys.map((key) => [terms[key].name, results[key]]);
}

export const inapplicable: ReportPart = ({ report }) => {
  const results = report.models.flatMap(({ tests, measures }) => [
    ...named(tests, testTerms),
    ...named(measures, measureTerms),
  ]);
  const reasons = byReason(results, (result) => result.inapplicable === true);
  if (reasons.length === 0) return undefined;
  return { kind: "definitions", entries: reasons };
};
