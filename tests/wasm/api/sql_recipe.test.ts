import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { analyze, type Options } from "../../../wasm/index.ts";
import { expectAlike } from "../support/agreement.ts";
import { jsonOf, outputOf, run } from "../support/command.ts";
import { codeBlocks, scratchFolder } from "../support/paths.ts";
import { csvOf, logistic, normal, uniforms } from "../support/tables.ts";

const page = "docs/large-data.md";
const [exactQuery, roundedQuery, subgroupQuery, patternQuery] = codeBlocks(page, "sql");
const [command] = codeBlocks(page, "sh");

const cwd = scratchFolder();
const uniform = uniforms(1);
const rows = Array.from({ length: 50_000 }, (_, at) => {
  const [age, site] = [Math.round(60 + 10 * normal(uniform)), at % 3 ? "north" : "south"];
  const logit = 0.1 * (age - 75) + 0.5 * normal(uniform);
  const y = Number(uniform() < logistic(0.95 * logit));
  return {
    y: at % 1000 === 7 ? "" : y,
    p: at % 999 === 5 ? "" : logistic(logit).toFixed(7),
    age,
    site,
  };
});
const raw = csvOf(rows);
writeFileSync(join(cwd, "raw.csv"), raw);

function reduced(query: string): Promise<string> {
  const input = `CREATE TABLE predictions (y INTEGER, p REAL, age INTEGER, site TEXT);
.import --csv --skip 1 raw.csv predictions
UPDATE predictions SET y = NULLIF(y, ''), p = NULLIF(p, '');
${query}`;
  return outputOf(run("sqlite3", ["-bail", "-header", "-csv", ":memory:"], { cwd, input }));
}

const predictions: Options = { outcome: "y", prob: "p", sample: "external" };
const counts: Options = { ...predictions, outcome: "events", trials: "trials" };

test("the documented query and command give the raw file's result", async () => {
  writeFileSync(join(cwd, "reduced.csv"), await reduced(exactQuery));
  const report = await jsonOf(command.trim().split(" ").slice(1), { cwd });
  // A remedy names the outcome's column.
  const direct = await analyze(raw.replace("y,", "events,"), { ...predictions, outcome: "events" });
  expect(report.data.rowsRead).toBeLessThan(direct.data.n);
  expect([report.data.n, report.data.events]).toEqual([direct.data.n, direct.data.events]);
  expectAlike(report.models, direct.models);
});

test("rounding keeps the totals, and moves the measures no more than documented", async () => {
  const { data, models } = await analyze(await reduced(roundedQuery), counts);
  const direct = await analyze(raw, predictions);
  const gap = (key: string) =>
    Math.abs(models[0].measures[key].estimate - direct.models[0].measures[key].estimate);
  expect(data.rowsRead).toBeLessThanOrEqual(10_001);
  expect(gap("oeRatio")).toBeLessThan(1e-12);
  for (const key of ["auc", "brier", "intercept", "slope", "ici"]) {
    expect(gap(key), key).toBeLessThan(1e-4);
  }
  const statistic = direct.models[0].tests.hosmerLemeshow.statistic;
  expect(Math.abs(models[0].tests.hosmerLemeshow.statistic / statistic - 1)).toBeLessThan(0.05);
});

test("subgroups survive the reduction", async () => {
  const { models } = await analyze(await reduced(subgroupQuery), { ...counts, by: "site" });
  const direct = await analyze(raw, { ...predictions, by: "site" });
  expectAlike(models[0].subgroups, direct.models[0].subgroups);
});

test("so does a fit", async () => {
  const options = { formula: "events ~ rcs(age, 4) + site", trials: "trials" };
  const [model] = (await analyze(await reduced(patternQuery), options)).models;
  const [direct] = (await analyze(raw, { formula: "y ~ rcs(age, 4) + site" })).models;
  expectAlike([model.fit, model.tests], [direct.fit, direct.tests]);
});
