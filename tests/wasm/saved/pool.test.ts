import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { analyze, pool, summarize } from "../../../wasm/index.ts";
import { kinds } from "../../web/kinds.ts";
import { dataText, fromRoot } from "../support/paths.ts";
import { refusalOf } from "../support/refusals.ts";
import { patients } from "../support/tables.ts";
import { released, summaryWith } from "./sites.ts";

const five = [1, 2, 3, 4, 5].map(released);
const external = { outcome: "y", prob: "p", sample: "external" } as const;

const columnsOf = (seed: number) => {
  const rows = patients(seed, 500);
  return { y: rows.map(({ y }) => y), p: rows.map(({ p }) => p), q: rows.map(({ p }) => p * p) };
};
const sitesWith = (options: (seed: number) => object) =>
  Promise.all([1, 2, 3].map((seed) => analyze(columnsOf(seed), { ...external, ...options(seed) })));

function expectClose(got: number[], wanted: number[], places = 6) {
  expect(got).toEqual(wanted.map((value) => expect.closeTo(value, places)));
}
const figures = ({ estimate, lower, upper, tau, prediction, heterogeneityP }) =>
  [estimate, lower, upper, tau, prediction, heterogeneityP].flat();

test.each(JSON.parse(dataText("saved/metafor.json")))("as metafor does: $name", async (set) => {
  const sites = set.y.map((y, index) => summaryWith(y, set.se[index], index));
  const { intercept } = (await pool(sites, { alpha: set.alpha })).pooled;
  expectClose(figures(intercept), figures(set));
  expectClose(
    intercept.parts.map(({ weight }) => weight),
    set.weights,
  );
});

test("summaries, JSON text and any order pool as the reports do", async () => {
  const whole = await pool(five);
  expect(await pool(five.map(summarize))).toEqual(whole);
  expect(await pool(five.map((report) => JSON.stringify(report)))).toEqual(whole);
  const reversed = await pool(five.toReversed());
  expectClose(figures(reversed.pooled.auc), figures(whole.pooled.auc), 10);
});

test("a summary holds the totals and four measures, and nothing else of the data", () => {
  const { intercept, slope, oeRatio, auc } = five[0].models[0].measures;
  expect(summarize(five[0])).toEqual({
    ...{ schema: 1, kind: "summary", version: "0.1.0", outcome: "y", event: "1" },
    ...{ n: 205, events: 69, alpha: 0.05 },
    models: [
      {
        name: "p",
        sample: "external",
        expected: expect.closeTo(69 / oeRatio.estimate, 8),
        measures: { intercept, slope, oeRatio, auc },
      },
    ],
  });
});

test("each report's intervals are read at its own level", async () => {
  const usual = await pool(await sitesWith(() => ({})));
  const mixed = await pool(await sitesWith((seed) => ({ alpha: 0.1 * seed })));
  expect(mixed.settings.alpha).toBe(0.05);
  for (const key of ["intercept", "slope", "oeRatio", "auc"]) {
    expectClose(figures(mixed.pooled[key]), figures(usual.pooled[key]));
    const { lower, upper } = usual.sites[2].measures[key];
    expectClose(
      [mixed.pooled[key].parts[2].lower, mixed.pooled[key].parts[2].upper],
      [lower, upper],
    );
  }
  expect((await pool(await sitesWith(() => ({ alpha: 0.1 })))).settings.alpha).toBe(0.1);
});

test("a site that lacks a measure is left out of it, and named", async () => {
  const none = await analyze({ ...columnsOf(9), y: Array(500).fill(0) }, external);
  const [a, b, c] = five;
  const { pooled } = await pool({ a, b, c, none });
  expect(pooled.auc).toEqual({ ...(await pool({ a, b, c })).pooled.auc, leftOut: ["none"] });
  expect((await pool({ a, b, none })).pooled.slope.unavailable).toMatch(/three.*"none"/);
});

test("of several models, the same one is taken from each report, and a note says which", async () => {
  const both = await sitesWith((seed) => ({ prob: seed === 2 ? ["q", "p"] : ["p", "q"] }));
  const first = await pool(both);
  expect(first.pooled).toEqual((await pool(await sitesWith(() => ({})))).pooled);
  expect(first.models).toEqual(["p", "q"]);
  expect(first.notes).toEqual([
    { code: "several-models", message: expect.stringContaining('"q"') },
  ]);
  const chosen = await pool(both, { model: "q" });
  expect(chosen.pooled).toEqual((await pool(await sitesWith(() => ({ prob: "q" })))).pooled);
  expect(chosen.notes).toEqual([]);
});

test("sites that name another model or event are pointed out", async () => {
  const { notes } = await pool(
    await sitesWith((seed) => (seed === 3 ? { prob: "1 - q", event: "0" } : {})),
  );
  expect(notes.map(({ code }) => code)).toEqual(["different-models", "different-outcomes"]);
  expect(notes[1].message).toContain('"y = 0" (Site 3)');
});

describe("refused by name", () => {
  const refusalWith = (odd: unknown) => refusalOf(() => pool({ a: five[0], b: five[1], odd }));

  test.each([
    ["predictions", /does not say that its rows are new/],
    ["nested", /development data/],
    ["survey", /development data/],
    ["scoredLevels", /more than two levels/],
    ["statistic", /published statistic/],
  ])("a report of %s", async (kind, cause) => {
    const [file, options] = kinds[kind];
    const report = await analyze(file && readFileSync(fromRoot(`tests/data/${file}`)), options);
    const { message } = await refusalWith(report);
    expect(message).toMatch(/^"odd" cannot be pooled/);
    expect(message).toMatch(cause);
    expect((await refusalOf(() => summarize(report))).message).toMatch(cause);
  });

  test("a report whose guessed columns are in doubt", async () => {
    const report = await analyze(dataText("confidence.csv"), { sample: "external" });
    expect((await refusalWith(report)).message).toMatch(/"odd" cannot be pooled.*guessed/);
  });

  test("a site's summary beside its report", async () => {
    expect((await refusalWith(summarize(five[1]))).message).toMatch(/"b" and "odd".*twice/);
  });

  test("a pooled report, a later schema, and what is not ours", async () => {
    expect((await refusalWith(await pool(five))).message).toMatch(/"odd" is pooled already/);
    expect((await refusalWith({ ...five[2], schema: 2 })).code).toBe("later-schema");
    for (const odd of [null, 3, [], {}, "", "y,p\n1,0.5", '{"schema": 1, "sett', { schema: 1 }]) {
      expect((await refusalWith(odd)).message).toMatch(/^"odd" is not a report/);
    }
  });

  test("too few, no list, and an unknown option", async () => {
    for (const count of [0, 1, 2]) {
      expect((await refusalOf(() => pool(five.slice(0, count)))).code).toBe("too-few-sites");
    }
    expect((await refusalOf(() => pool(five[0]))).code).toBe("bad-input");
    expect((await refusalOf(() => pool(five, { modle: "p" }))).message).toContain('"model"');
  });
});
