// What a report calls its terms, models and sites, and what it says of a simulation.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../../wasm/index.ts";
import { siteNames } from "../../wasm/saved/pool_reports.ts";
import { isMended } from "../../wasm/words/mended.ts";
import { simulationConclusion } from "../../wasm/words/simulation_conclusion.ts";
import { textWidth, wrapped } from "../../web/plots/labels.ts";
import { shortName } from "../../web/report/each_model.ts";
import { namedCoefficients } from "../../web/report/term_names.ts";

const textOf = (name: string) => readFileSync(new URL(`../data/${name}`, import.meta.url), "utf8");

const cohort = textOf("cohort.csv").replace("creat,sex,site,points", "age2,sex,the site,points");
async function terms(formula: string) {
  const { models } = await analyze(cohort, { formula, search: "off" });
  return namedCoefficients(models[0]).map(({ term }) => term);
}

test("a level stands apart from its column", async () => {
  expect(await terms("died ~ age * sex + age2 + log(age)")).toEqual([
    "(Intercept)",
    "age",
    "sex: M",
    "age2",
    "log(age)",
    "age × sex: M",
  ]);
  expect(
    await terms('died ~ relevel(factor(sex), ref = "M") + factor(points > 1) + I(age > 60)'),
  ).toEqual(["(Intercept)", "sex: F", "factor(points > 1): TRUE", "I(age > 60): TRUE"]);
  expect(await terms("died ~ .")).toEqual(
    expect.arrayContaining(["age2", "sex: M", "the site: site2"]),
  );
});

test("a mended model stays chosen on these data while it has the mending term", async () => {
  const table = textOf("bend.csv");
  const first = "y ~ age + bmi + lab + sex";
  const [{ remedies }] = (await analyze(table, { formula: first })).models[0].search.findings;
  const mended = remedies[0].options.formula.at(-1);
  const formula = [
    first,
    mended,
    mended.replace(", 4)", ",5)"),
    mended.replace(" + sex", ""),
    `${first} + ward`,
  ];
  const report = await analyze(table, { formula });
  expect(report.models.map((model) => isMended(model, report))).toEqual([
    false,
    true,
    true,
    true,
    false,
  ]);
});

test("a recalibrated model is called that, and one with more terms is not", async () => {
  const formula = ["y ~ qlogis(p)", "y ~ qlogis(p) + I(p^2)"];
  const report = await analyze(textOf("shifted.csv"), {
    outcome: "y",
    prob: "p",
    sample: "external",
    formula,
  });
  expect(report.models.map((model) => shortName(model, report))).toEqual([
    "p",
    "Recalibrated",
    "Model 3",
  ]);
});

test("sites lose the endings that lackfit gave their files, unless that would confuse them", () => {
  const named = (...names: string[]) => siteNames(names.map((name) => ({ name })));
  expect(named("a/Leeds-summary.json", "York-report.json", "summary.json")).toEqual([
    "Leeds",
    "York",
    "summary",
  ]);
  expect(named("x-summary.json", "x-report.json")).toEqual(["x-summary", "x-report"]);
  expect(siteNames([{ name: "a.json", site: "A/B-report" }, { name: "b.json" }])).toEqual([
    "A/B-report",
    "b",
  ]);
});

test("a wrapped title fits its width, and loses no character", () => {
  expect(wrapped("Royal Victoria Infirmary, Newcastle", 110)).toEqual([
    "Royal Victoria",
    "Infirmary,",
    "Newcastle",
  ]);
  fc.assert(
    fc.property(
      fc.stringMatching(/^[a-zé _-]{0,60}$/),
      fc.integer({ min: 40, max: 300 }),
      (text, width) => {
        const lines = wrapped(text, width, 60);
        expect(lines.join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
        for (const line of lines) expect(textWidth(line)).toBeLessThanOrEqual(width);
      },
    ),
    { seed: 1 },
  );
});

test("a simulation's rates are said to be as they should only if they are near the level", () => {
  const said = (runs: number, rates: Record<string, [number, string?]>) => {
    const tests = Object.fromEntries(
      Object.entries(rates).map(([key, [rejectionRate, standing]]) => [
        key,
        { rejectionRate, runs, standing },
      ]),
    );
    return simulationConclusion({ settings: { alpha: 0.05 }, tests }).replaceAll("\u00a0", " ");
  };
  expect(said(100, { hosmerLemeshow: [0, "unsure"], stukel: [0.06, "near"] })).toBe(
    "Each test rejects this true model in 0 % to 6 % of the data sets. It takes more runs to tell whether each holds its level of 5 %.",
  );
  expect(said(1000, { hosmerLemeshow: [0.048, "near"], largeSample: [0] })).toMatch(
    /^Apart from the large-sample.* in 4.8 % of the data sets: about 5 %, as it should/,
  );
});
