// The engine's quick ways against its plain ones, as compiled to WebAssembly.
import { expect, test } from "vitest";
import { createEngine } from "../../../wasm/engine/session.ts";
import { analyze } from "../../../wasm/index.ts";
import { csvOf, logistic, normal, patients, uniforms } from "../support/tables.ts";

test("bare numbers of any length read as they do with an exponent", async () => {
  const uniform = uniforms(1);
  const cell = (size: number) => (size * normal(uniform)).toFixed(Math.floor(18 * uniform() ** 3));
  const rows = Array.from({ length: 5000 }, () => ({
    y: Number(uniform() < 0.4),
    small: cell(1),
    large: cell(1e6),
  }));
  const dressed = rows.map(({ y, small, large }) => ({
    y,
    small: `${small}e0`,
    large: `${large}e0`,
  }));
  const options = { formula: "y ~ small + large" };
  const { models } = await analyze(csvOf(rows), options);
  expect(models[0].fit.status).toBe("converged");
  expect(models).toEqual((await analyze(csvOf(dressed), options)).models);
});

test.each([
  ["single rows", { formula: "y ~ a + b" }],
  ["correlated terms", { formula: "y ~ a * b + near + I(a^2)" }],
  ["frequencies", { formula: "y ~ a + b", freq: "count" }],
  ["trials", { formula: "events ~ a + b", trials: "count" }],
])(
  "the influential rows are the first of all rows by Cook's distance, with %s",
  async (_, options) => {
    const uniform = uniforms(2);
    const rows = Array.from({ length: 6000 }, () => {
      const [a, b, count] = [normal(uniform), normal(uniform), 1 + Math.floor(9 * uniform())];
      const draws = Array.from({ length: count }, () => Number(uniform() < logistic(a - b - 1)));
      const events = draws.reduce((sum, draw) => sum + draw);
      return { y: draws[0], a, b, near: a + 0.1 * normal(uniform), count, events };
    });
    const engine = await createEngine();
    await engine.setInput(csvOf(rows));
    const [{ influence }] = (await engine.analyze(options)).models;
    const [headings, ...all] = (await engine.rowsCsv(options, 0, rows.length))
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(","));
    const cook = headings.indexOf("cook");
    const first = all.sort((a, b) => b[cook] - a[cook]).slice(0, 10);
    expect(influence.map(({ line }) => line)).toEqual(first.map(([line]) => Number(line)));
  },
);

test("two groupings in one pass give what each gives alone", async () => {
  const table = csvOf(patients(3, 2000));
  const testsBy = async (grouping) =>
    (await analyze(table, { formula: "y ~ age + dose + ward", grouping })).models[0].tests;
  const together = await testsBy(undefined);
  const { generalized } = await testsBy("variance");
  const { adjusted } = await testsBy("quantile");
  expect(together.generalized.statistic).toBeCloseTo(generalized.statistic, 8);
  expect(together.adjusted.p).toBeCloseTo(adjusted.p, 8);
});
