import { expect, test } from "vitest";
import { analyze, pool, summarize } from "../../../wasm/index.ts";
import { summaryWith } from "../saved/sites.ts";
import { dataText } from "../support/paths.ts";
import { refusalOf, refusalOn, withRemedy } from "../support/refusals.ts";
import { patients } from "../support/tables.ts";

const rows = patients(3, 600).map((row, at) => ({
  ...row,
  points: Math.round(4 * Number(row.dose)),
  safety: -Math.round(4 * Number(row.dose)),
  load: 1 + (at % 3),
  code: `c${at}`,
}));
const external = { outcome: "y", prob: "p", sample: "external" } as const;

test.each([
  [{ outcome: "y", prob: "points", risks: "none", by: "ward", threshold: 0.2 }, "by and threshold"],
  [{ ...external, weight: "load", df: 5 }, "df"],
  [{ formula: "y ~ age", seed: 3 }, "seed"],
  [{ formula: "y ~ age", dateOrder: "dmy" }, "dateOrder"],
])("%j says which options played no part", async (options, names) => {
  const { message, remedies } = (await analyze(rows, options)).notes.find(
    ({ code }) => code === "unused-option",
  );
  expect(message).toContain(`${names} played no part`);
  expect(
    (await analyze(rows, withRemedy(options, remedies[0]))).notes.map(({ code }) => code),
  ).not.toContain("unused-option");
});

test("an order of dates plays no part where the only dates are in a column that is not used", async () => {
  const dated = rows.map((row, at) => ({ ...row, seen: `0${1 + (at % 9)}/04/2020` }));
  const unused = async (options) =>
    (await analyze(dated, { ...external, dateOrder: "dmy", ...options })).notes.find(
      ({ code }) => code === "unused-option",
    )?.message;
  expect(await unused({})).toContain("dateOrder played no part");
  expect(await unused({ over: "seen" })).toBeUndefined();
});

test("a score on which higher is safer is said to be so", async () => {
  const { verdict } = (await analyze(rows, { outcome: "y", prob: "safety", risks: "none" }))
    .models[0];
  expect(verdict.details[0]).toContain("higher is safer");
});

test.each([
  ["three-statuses.csv", { outcome: "status", event: "Churned", prob: "p" }, 'status == "Churned"'],
  [
    "rates.csv",
    { outcome: "default_rate", trials: "obligors", prob: "pd" },
    "round(default_rate * obligors)",
  ],
  ["three-statuses.csv", { outcome: 'status == "Churned"', prob: ["p", "pct"] }, "pct / 100"],
])(
  "the refusal of %s with %j offers an expression that works",
  async (file, options, expression) => {
    const { remedies } = await refusalOn(dataText(file), options);
    const remedy = remedies.find((one) => Object.values(one.options).flat().includes(expression));
    expect(
      (await analyze(dataText(file), withRemedy(options, remedy))).models[0].measures.auc.estimate,
    ).toBeGreaterThan(0.5);
  },
);

test("subgroups may be an expression", async () => {
  const { subgroups } = (await analyze(rows, { ...external, by: "age >= 60" })).models[0];
  expect(subgroups.map(({ n }) => n)).toEqual(
    [false, true].map((old) => rows.filter(({ age }) => Number(age) >= 60 === old).length),
  );
});

test("a condition may name an identifier", async () => {
  const many = Array.from({ length: 120_000 }, (_, at) => ({
    y: at % 2,
    p: 0.2 + (at % 7) / 10,
    code: `c${at}`,
    key: at,
  }));
  expect(
    (
      await analyze(many, {
        ...external,
        where: '!(code in ("c1", "c2")) & as.character(key) != "7"',
      })
    ).data.n,
  ).toBe(119_997);
});

test.each([
  [{ n: 0.5 }, "whole"],
  [{ events: 5000 }, "more events than rows"],
])("pooling refuses a summary with %j", async (flaw, words) => {
  const sites = [
    summaryWith(0, 1, 0),
    summaryWith(0.1, 1, 1),
    { ...summaryWith(0.2, 1, 2), ...flaw },
  ];
  expect((await refusalOf(pool(sites))).message).toContain(words);
});

test.each([
  ["1 - p", "wrong way"],
  ["round(p)", "classes"],
])("a site whose predictions are %s is not summarised", async (prob, words) => {
  const report = await analyze(rows, { ...external, prob });
  expect((await refusalOf(() => summarize(report))).message).toContain(words);
});

test("summaries show a wrong sign at one site", async () => {
  const sites = ["+", "+", "-"].map((sign, at) =>
    analyze(rows.slice(200 * at, 200 * at + 200), {
      outcome: "y",
      equation: `-4 + 0.06*age ${sign} 0.1*dose`,
    }).then(summarize),
  );
  expect((await pool(await Promise.all(sites))).notes.map(({ code }) => code)).toContain(
    "different-equations",
  );
});
