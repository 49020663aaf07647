// A saved report is untrusted. Whatever is done to one, it is refused or it renders, as text.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { reportText } from "../../cli/report_text.ts";
import { isPooled } from "../../wasm/api/pooling.ts";
import { analyze, pool, Refusal } from "../../wasm/index.ts";
import { readSaved } from "../../wasm/saved/read_saved.ts";
import { emptyDocument, headlessHtmlReport } from "../../web/export/headless.ts";
import { pooledHtml } from "../../web/export/html_report.ts";
import { released } from "../wasm/saved/sites.ts";
import { fromRoot } from "../wasm/support/paths.ts";
import { kinds, markup } from "./kinds.ts";

/** LACKFIT_FUZZ_RUNS makes a longer run. */
const numRuns = Number(process.env.LACKFIT_FUZZ_RUNS ?? 12);

/** Long lists have nothing that short ones lack, and are slow to draw. */
const thinned = (report: object) =>
  JSON.stringify(report, (key, value) =>
    Array.isArray(value) && value.length > 5 && key !== "defaulted" ? value.slice(0, 3) : value,
  );

type Path = string[];

function pathsIn(value: unknown, path: Path = []): Path[] {
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    [...path, key],
    ...pathsIn(inner, [...path, key]),
  ]);
}

/** One path for each field, so that the many points of a curve do not crowd out the rest. */
const fieldsIn = (value: unknown) => [
  ...new Map(pathsIn(value).map((path) => [path.join().replace(/,\d+/g, ",0"), path])).values(),
];

const hostileText = `${markup}\u001b[2J`;
const oddValues = {
  number: [0, -1, 1, 0.5, 1e-320, 1e-12, 1e9, 1e308, -1e308],
  string: ["", hostileText, "__proto__", "constructor"],
  boolean: [true, false],
  object: [[], { unavailable: hostileText }],
};
const ofAnyKind = [undefined, null, hostileText, 7, [[]], { kind: "code", text: "forged" }];

/** Changes that are refused are undone, so that the others still reach the renderers. */
function changed(text: string, paths: Path[], changes: [number, number][]) {
  const report = JSON.parse(text);
  let opened = readSaved("a.json", report);
  for (const [place, choice] of changes) {
    const path = paths[place];
    const key = path.at(-1);
    const holder = path.slice(0, -1).reduce((value, step) => value?.[step], report);
    if (typeof holder !== "object" || holder === null) continue;
    const was = holder[key];
    const values = [...(oddValues[typeof was] ?? []), ...ofAnyKind];
    holder[key] = structuredClone(values[choice % values.length]);
    try {
      opened = readSaved("a.json", report);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      holder[key] = was;
    }
  }
  return opened;
}

function expectToRender(saved) {
  const page = isPooled(saved)
    ? pooledHtml(saved, emptyDocument())
    : headlessHtmlReport(saved, { rows: true });
  expect(page.match(/<img|<script|forged/)?.[0]).toBeUndefined();
  if (isPooled(saved)) return;
  expect(reportText(saved, undefined, { full: true }).includes("\u001b[2J")).toBe(false);
}

async function reportOf(kind: string) {
  if (kind === "released") return released(1);
  if (kind === "pooled") return pool([1, 2, 3].map(released));
  const [file, options] = kinds[kind];
  const table = file && readFileSync(fromRoot(`tests/data/${file}`));
  return analyze(table, { ...options, ...(kind === "twoModels" && { threshold: 0.3 }) });
}

test.each([
  "released",
  "pooled",
  "twoModels",
  "bend",
  "gradeOff",
  "survey",
  "ordinal",
  "statistic",
])("%s", async (kind) => {
  const text = thinned(await reportOf(kind));
  const paths = fieldsIn(JSON.parse(text));
  const change = fc.noBias(fc.tuple(fc.nat(paths.length - 1), fc.nat(1000)));
  fc.assert(
    fc.property(fc.array(change, { maxLength: 60, size: "max" }), (changes) =>
      expectToRender(changed(text, paths, changes)),
    ),
    { seed: 17, numRuns },
  );
});
