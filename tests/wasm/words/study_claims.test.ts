// What is said of times, pockets and periods is counted again here, from the rows themselves.
import { expect, test } from "vitest";
import { analyze, type Options, simulate } from "../../../wasm/index.ts";
import { logistic, normal, uniforms } from "../support/tables.ts";

const external = { outcome: "y", prob: "p", sample: "external" } as const;
const timed = { outcome: "status", prob: "p", time: "years", horizon: 5 };
const analyses: Options[] = [
  { ...external, across: ["b", "site"] },
  { ...external, over: "year" },
  { outcome: "y", prob: "p", across: ["b", "site"], over: "year" },
  { ...external, over: "year", correlation: 0.01 },
  timed,
  { ...timed, across: "site", censoring: "groups" },
];
const faults = [
  () => 0,
  () => 0.5,
  (row) => (row.site === "s1" && row.b > 0 ? 1.3 : -0.2),
  (row) => (row.site === "s1" ? 0 : -0.9),
  (row) => (row.year >= 2020 ? 0.8 : 0),
  (row) => (row.year === 2017 ? -1.5 : 0),
];

function rowsOf(seed: number) {
  const uniform = uniforms(seed);
  const fault = faults[Math.floor(seed / analyses.length) % faults.length];
  return Array.from({ length: 1500 }, (_, at) => {
    const logit = normal(uniform) - 1;
    const row = {
      p: logistic(logit),
      b: Math.round(100 * normal(uniform)),
      site: `s${at % 3}`,
      year: 2015 + (at % 8),
    };
    const y = Number(uniform() < logistic(logit + fault(row)));
    const [time, end] = [y ? 5 * uniform() : 5, 10 * uniform()];
    return { ...row, y, status: Number(y === 1 && time <= end), years: Math.min(time, end) };
  });
}

const sumOf = (rows, key) => rows.reduce((sum, row) => sum + row[key], 0);
const holds = (row, words: string) =>
  words.split(" and ").every((condition) => {
    const [, column, relation, value] = /(\w+) is (above |at most )?(\S+)/.exec(condition);
    if (!relation) return row[column] === value;
    return row[column] > Number(value) === (relation === "above ");
  });

function expectCounts(rows, [side, observed, expected]: string[]) {
  expect(Number(observed)).toBe(sumOf(rows, "y"));
  expect(Number(expected)).toBe(Math.round(sumOf(rows, "p")));
  expect(side === "low").toBe(sumOf(rows, "y") > sumOf(rows, "p"));
}

const counts = "(\\d+) events against (\\d+) predicted";
const claims = [
  [
    RegExp(`isks are too (high|low) where ([^:]+): ${counts}`),
    ([, side, where, ...both], rows) =>
      expectCounts(
        rows.filter((row) => holds(row, where)),
        [side, ...both],
      ),
  ],
  [
    RegExp(`ince (\\d+) risks have been too (high|low): ${counts}`),
    ([, year, ...rest], rows) =>
      expectCounts(
        rows.filter((row) => row.year >= Number(year)),
        rest,
      ),
  ],
  [
    RegExp(`n (\\d+) risks were too (high|low): ${counts}`),
    ([, year, ...rest], rows) =>
      expectCounts(
        rows.filter((row) => row.year === Number(year)),
        rest,
      ),
  ],
  [
    /isks by 5 years are too (high|low): (\d+) % predicted, (\d+) % observed/,
    ([, side, predicted, observed], rows, { measures }) => {
      expect(Number(predicted)).toBe(Math.round((100 * sumOf(rows, "p")) / rows.length));
      expect(Number(observed)).toBe(Math.round(100 * measures.observedRisk.estimate));
      expect(side === "low").toBe(measures.oeRatio.estimate > 1);
    },
  ],
  [
    /Over all rows, no misfit shows/,
    (_, __, { tests, measures: { oeRatio, slope } }) => {
      expect(tests.hosmerLemeshow.p).toBeGreaterThanOrEqual(0.05);
      for (const { lower, upper } of [oeRatio, slope]) expect(lower <= 1 && upper >= 1).toBe(true);
    },
  ],
  [
    /too (high|low), even for a moving economy\. Furthest off is (\d+), with (\d+) defaults/,
    ([, side, year, defaults], rows) => {
      expect(Number(defaults)).toBe(
        sumOf(
          rows.filter((row) => row.year === Number(year)),
          "y",
        ),
      );
      expect(side === "low").toBe(sumOf(rows, "y") > sumOf(rows, "p"));
    },
  ],
] as const;

test("what is said of times, pockets and periods is true of the rows", async () => {
  const said = new Set();
  for (let seed = 0; seed < 2 * analyses.length * faults.length; seed++) {
    const [rows, options] = [rowsOf(seed), analyses[seed % analyses.length]];
    const { models, paragraphs } = await analyze(rows, options);
    const { headline, details } = models[0].verdict;
    const text = [`${headline}.`, ...details].join(" ").replaceAll("\u00a0", " ");
    for (const [pattern, check] of claims) {
      const match = pattern.exec(text);
      if (!match) continue;
      said.add(pattern);
      check(match, rows, models[0]);
    }
    const [first] = models[0].search.findings ?? [];
    expect(text.includes("This counts only if"), text).toBe(
      ["pocket", "effect"].includes(first?.kind),
    );
    const done = {
      "were censored": options.time,
      "within each group of predicted risk": options.censoring,
      "levels and ranges of": options.across,
      'periods of "year"': options.over,
      "one-factor model": options.correlation,
      DeLong: !options.time,
    };
    for (const [words, was] of Object.entries(done))
      expect(paragraphs.methods.includes(words), `${seed}: ${words}`).toBe(Boolean(was));
  }
  expect(claims.filter(([pattern]) => !said.has(pattern))).toEqual([]);
}, 120_000);

test.each([
  ["pocket", 0.7],
  ["drift", 0.7],
])("the simulator's %s is mostly caught and named", async (fault, least) => {
  const { verdict } = await simulate({ fault, n: 3000, runs: 20 });
  expect(verdict.named.rate).toBeGreaterThan(least);
});
