import { expect, test } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import { jsonOf } from "../support/command.ts";
import { dataText } from "../support/paths.ts";

test("Firth's fit of a two-by-two table adds a half to each cell", async () => {
  const table = { exposed: [0, 1], ill: [3, 8], all: [10, 8] };
  const { fit } = (await analyze(table, { formula: "ill ~ exposed", trials: "all", firth: true }))
    .models[0];
  expect(fit.coefficients[0].estimate).toBeCloseTo(Math.log(3.5 / 7.5), 7);
  expect(fit.coefficients[1].oddsRatio.estimate).toBeCloseTo(8.5 / 0.5 / (3.5 / 7.5), 5);
  expect(fit.shrinkage).toHaveProperty("unavailable");
});

test("separation offers Firth's fit, which leaves nothing to hold by construction", async () => {
  const text = dataText("all-exposed-fell-ill.csv");
  const options = { formula: "y ~ dose + exposed" };
  const [remedy] = (await analyze(text, options)).models[0].verdict.remedies;
  const [model] = (await analyze(text, { ...options, ...remedy.options })).models;
  expect(model.fit).toMatchObject({ status: "converged", firth: true });
  expect(model.measures.slope.byConstruction).toBeUndefined();
  for (const result of [model.search, model.tests.stukel, model.tests.generalized]) {
    expect(result.unavailable).toMatch(/penalised/);
  }
});

test("validation depends on the seed, and not on the workers or the rows' order", async () => {
  const formula = "low ~ age + lwt + smoke";
  const on = async (...flags: string[]) =>
    (await jsonOf(["birthwt.csv", "--formula", formula, "--validate", "40", ...flags])).models[0]
      .validation;
  const alone = await on("--threads", "1");
  expect(await on("--threads", "3")).toEqual(alone);
  expect((await on("--seed", "2")).auc.corrected).not.toBe(alone.auc.corrected);
  const [heading, ...rows] = dataText("birthwt.csv").trim().split("\n");
  const reversed = await analyze([heading, ...rows.reverse()].join("\n"), {
    formula,
    validate: 40,
  });
  expect(reversed.models[0].validation.slope.corrected).toBeCloseTo(alone.slope.corrected, 7);
});

test("draws that a rare level separates are penalised, and none is lost", async () => {
  const rows = Array.from({ length: 120 }, (_, row) => ({
    y: Number(row % 3 === 0),
    x: Math.sin(row),
    rare: Number(row < 2),
  }));
  const columns = Object.fromEntries(
    ["y", "x", "rare"].map((name) => [name, rows.map((row) => row[name])]),
  );
  const { models, notes } = await analyze(columns, { formula: "y ~ x + rare", validate: 200 });
  // Just one of its two rows is drawn with a chance of 2(1 − 1/e)/e = 0.47.
  expect(Math.abs(models[0].validation.penalised / 200 - 0.47)).toBeLessThan(0.11);
  expect(models[0].validation.failed).toBe(0);
  expect(notes.map(({ code }) => code)).not.toContain("validation-failures");
});

test("a large factor gives the results of its indicators written out", async () => {
  const rows = Array.from({ length: 900 }, (_, row) => row);
  const site = rows.map((row) => (row * 7) % 12);
  const columns = {
    y: rows.map((row) => Number(Math.sin(row * row) + site[row] / 20 > 0.4)),
    x: rows.map(Math.cos),
    z: rows.map(Math.sqrt),
    site,
  };
  const dummies = Array.from({ length: 11 }, (_, at) => [
    `d${at}`,
    site.map((own) => Number(own === at + 1)),
  ]);
  const figures = async (table, terms: string, firth: boolean) => {
    const [{ fit, tests, influence }] = (
      await analyze(table, { formula: `y ~ x + ${terms} + z`, firth })
    ).models;
    return [
      fit.patterns,
      ...fit.coefficients.flatMap(({ estimate, se }) => [estimate, se]),
      ...influence.map(({ cook }) => cook),
      ...(firth ? [] : [tests.generalized.statistic, tests.stukel.statistic]),
    ];
  };
  for (const firth of [false, true]) {
    const dense = await figures(
      { ...columns, ...Object.fromEntries(dummies) },
      dummies.map(([name]) => name).join(" + "),
      firth,
    );
    expect(await figures(columns, "factor(site)", firth)).toEqual(
      dense.map((value) => expect.closeTo(value, 6)),
    );
  }
});

test("the deviance's bootstrap p-value is disowned where rows do not repeat", async () => {
  const cautionOn = async (file, options) =>
    (await analyze(dataText(file), { ...options, bootstrap: 9 })).models[0].tests.deviance.caution;
  expect(await cautionOn("bend.csv", { formula: "y ~ age + bmi" })).toMatch(/no evidence/);
  expect(
    await cautionOn("menarche.csv", { formula: "Menarche ~ Age", trials: "Total" }),
  ).not.toMatch(/no evidence/);
});
