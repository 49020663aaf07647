import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analyze, type Options, type Report } from "../../../wasm/index.ts";
import { expectAlike } from "../support/agreement.ts";
import { csvOf, patients, type Row, shuffled } from "../support/tables.ts";

const rules = ["quantile", "stata", "sas", "variance", "width"] as const;

const draws = fc.record({
  seed: fc.nat(1e6),
  size: fc.integer({ min: 120, max: 400 }),
  groups: fc.integer({ min: 4, max: 14 }),
  grouping: fc.constantFrom(...rules),
});

type Check = (rows: Row[], grouping: Options, seed: number) => Promise<void>;

function forAnyTable(check: Check, numRuns = 10) {
  const property = fc.asyncProperty(draws, ({ seed, size, ...grouping }) =>
    check(patients(seed, size), grouping, seed),
  );
  return fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
}

const reportOn = (rows: Row[], options: Options) => analyze(csvOf(rows), options);

/** An equation has every digit of its coefficients, which are to be compared as numbers. */
const wordsAndNumbers = (text = "") =>
  text.split(/(\d+\.\d+(?:e[-+]\d+)?)/).map((part, at) => (at % 2 ? Number(part) : part));

/** All but what speaks of the file's own lines. */
function results({ data, models, comparisons }: Report) {
  expect(models[0].measures).toBeDefined();
  const kept = models.map(({ influence: _, influencePlot: __, ...model }) => ({
    ...model,
    equation: wordsAndNumbers(model.equation),
  }));
  return { n: data.n, events: data.events, models: kept, comparisons };
}

function testsOf({ models: [{ tests, measures, fit }] }: Report) {
  expect(fit.status).toBe("converged");
  return { tests, measures, logLik: fit.logLik, patterns: fit.patterns };
}

const level = ["low", "mid", "high"];
const analyses: [string, Options][] = [
  ["predictions", { outcome: "y", prob: ["p", "q"], by: "ward", sample: "external" }],
  ["lowess", { outcome: "y", prob: "p", smooth: "lowess" }],
  ["fits", { formula: ["y ~ dose", "y ~ rcs(age, 3) + dose * ward"] }],
  ["a nominal fit", { formula: "grade ~ age + ward", family: "nominal", grouping: "sas" }],
  [
    "an ordinal fit",
    { formula: "grade ~ age + dose", family: "ordinal", level, grouping: "stata" },
  ],
  ["an adjacent fit", { formula: "grade ~ age", family: "adjacent", level, grouping: "quantile" }],
];

describe.each(analyses)("for %s", (_, analysis) => {
  test("shuffling the rows changes nothing", () =>
    forAnyTable(async (rows, grouping, seed) => {
      const options = { ...grouping, ...analysis };
      expectAlike(
        results(await reportOn(shuffled(rows, seed), options)),
        results(await reportOn(rows, options)),
      );
    }));

  test("frequencies give the result of the rows written out", () =>
    forAnyTable(async (rows, grouping) => {
      const options = { ...grouping, ...analysis };
      const writtenOut = rows.flatMap((row) => Array(Number(row.count)).fill(row));
      expectAlike(
        results(await reportOn(rows, { ...options, freq: "count" })),
        results(await reportOn(writtenOut, options)),
      );
    }));
});

test.each(analyses.slice(0, 3))(
  "trials give the result of the rows written out: %s",
  (_, analysis) =>
    forAnyTable(async (rows, grouping) => {
      const options = { ...grouping, ...analysis };
      const counts = rows.map((row) => ({
        ...row,
        trials: Number(row.count) + 1,
        y: Math.min(Number(row.count) + 1, Number(row.y) + level.indexOf(String(row.grade))),
      }));
      const writtenOut = counts.flatMap((row) =>
        Array.from({ length: row.trials }, (_, at) => ({ ...row, y: Number(at < row.y) })),
      );
      expectAlike(
        results(await reportOn(counts, { ...options, trials: "trials" })),
        results(await reportOn(writtenOut, options)),
      );
    }),
);

test.each<[string, Options]>([
  ["predictions", { outcome: "y", prob: ["p", "q"], sample: "external" }],
  ["fits", { formula: ["y ~ dose", "y ~ age + dose * ward"], cluster: "site" }],
])("weights times a constant change nothing for %s", (_, analysis) =>
  forAnyTable(async (rows, { groups }) => {
    const under = async (factor: number) => {
      const weighted = rows.map((row, at) => ({
        ...row,
        w: factor * (1 + (at % 7)),
        site: at % 29,
      }));
      return results(await reportOn(weighted, { ...analysis, groups, weight: "w" }));
    };
    expectAlike(await under(1 / 1024), await under(4096));
  }, 4),
);

test("every row is in exactly one group", () =>
  forAnyTable(async (rows, grouping) => {
    const { models } = await reportOn(rows, { ...grouping, outcome: "y", prob: "p" });
    const { groups } = models[0].curves;
    const holds = ({ from, to }: { from: number; to: number }, row: Row) =>
      from <= Number(row.p) && Number(row.p) <= to;
    for (const row of rows) expect(groups.filter((group) => holds(group, row))).toHaveLength(1);
    for (const group of groups) {
      const own = rows.filter((row) => holds(group, row));
      const sum = (name: string) => own.reduce((total, row) => total + Number(row[name]), 0);
      expect([group.n, group.observed]).toEqual([own.length, sum("y")]);
      expect(group.expected).toBeCloseTo(sum("p"), 9);
    }
  }, 40));

describe("no test of a fit changes", () => {
  const formula = "y ~ age + dose + ward + dose:ward";
  const under = (change: (row: Row) => Row, changedFormula = formula) =>
    forAnyTable(async (rows, grouping) => {
      expectAlike(
        testsOf(await reportOn(rows.map(change), { ...grouping, formula: changedFormula })),
        testsOf(await reportOn(rows, { ...grouping, formula })),
        1e-6,
      );
    });

  test("when predictors become timestamps and billionths", () =>
    under((row) => ({ ...row, age: 1.7e12 + 864e5 * Number(row.age), dose: `${row.dose}e-9` })));

  test("when the terms are reordered", () => under((row) => row, "y ~ ward * dose + age"));

  test("when another level is the reference", () =>
    under((row) => ({ ...row, ward: row.ward === "west" ? "a-west" : row.ward })));
});

test("counts in the billions scale the statistic and nothing else", async () => {
  const rows = patients(9, 200);
  const options = { outcome: "y", prob: "p", freq: "count", grouping: "width" } as const;
  const many = rows.map((row) => ({ ...row, count: Number(row.count) * 1e10 }));
  const [small, large] = [await reportOn(rows, options), await reportOn(many, options)];
  const figures = ({ data, models: [{ tests, measures }] }: Report) => [
    tests.hosmerLemeshow.statistic / data.n,
    ...[measures.auc, measures.brier, measures.slope].map(({ estimate }) => estimate),
  ];
  expect(large.data.n).toBe(small.data.n * 1e10);
  expectAlike(figures(large), figures(small));
});
