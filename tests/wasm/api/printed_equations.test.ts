// Forms that could be read as another equation than the paper's. Each is read right, or refused.

import { expect, test } from "vitest";
import { analyze, pool } from "../../../wasm/index.ts";
import { refusalOn } from "../support/refusals.ts";
import { logistic, patients } from "../support/tables.ts";

const rows = patients(11, 300).map(({ y, age, ward, dose }, at) => ({
  y,
  age: Number(age),
  ward,
  sex: 1 + (at % 2),
  single: Math.fround(1.1 + Number(dose) / 2.5),
}));
const optionsFor = (equation: string) => ({ outcome: "y", equation, search: "off" }) as const;

async function expectedEvents(equation: string) {
  const { curves } = (await analyze(rows, optionsFor(equation))).models[0];
  return curves.groups.reduce((sum, group) => sum + group.expected, 0);
}
const sumOf = (risk) => rows.reduce((sum, row) => sum + risk(row), 0);

test.each([
  ["p = 1/(1+exp(LP)), LP = 4.9 - 0.06*age", 1],
  ["p = 1/(1+exp(LP))\nLP = 4.9 - 0.06*age", 1],
  ["p = 1/(1+exp(-(-4.9+z))) with z = 0.06*age", 1],
  ["logit(p) =\nLP = -4.9 + 0.06*age", 1],
  ["log(odds) = -4.9 + 6·10^-2*age", 1],
  ["Risk (%) = 1/(1+exp(4.9-0.06*age))", 1],
  ["Risk = 100*plogis(-4.9+0.06*age)/1000", 0.001],
])("%j is read as it is meant", async (equation, factor) => {
  expect(await expectedEvents(equation)).toBeCloseTo(
    sumOf(({ age }) => factor * logistic(-4.9 + 0.06 * age)),
    8,
  );
});

test.each([
  ["odds = 0.00745 × 1.0618^age", "names odds"],
  ["p/(1-p) = exp(-6+0.06*age)", "names odds"],
  ["probit(p) = -2.9+0.04*age", "pnorm"],
  ["ln(p) = -3+0.03*age", "logarithm of a risk"],
  ["ln(-ln(1-p)) = -3+0.03*age", "log-log"],
  ["log10(odds) = -2+0.03*age", "another base"],
  ["p = e^z/1+e^z, where z = -3.9+0.06*age", "Check its parentheses"],
  ["p = 1/(1+e−(−4.9+0.06*age))", "needs a ^"],
  ["-4.9 + 0.01 (age-60)+ + 0.06 age", "pmax"],
  ["-1 + 0.5*(sex = 1 or 2)", "%in%"],
  ["-1 + 0.5*(sex = 0)", '"1" and "2"'],
])("%j is refused", async (equation, words) => {
  expect((await refusalOn(rows, optionsFor(equation))).message).toContain(words);
});

test("a term that holds in no row is noted", async () => {
  const { notes } = await analyze(rows, optionsFor("-4.9 + 0.06*age + 0.5(age=60-69)"));
  expect(notes.find(({ code }) => code === "absent-level").message).toContain("holds in no row");
});

test("a number that is kept in single precision compares as it is shown", async () => {
  const shown = ({ single }) => Number(single.toFixed(4));
  for (const [where, holds] of [
    ["single > 1.2", (row) => shown(row) > 1.2],
    ["single >= 1.3", (row) => shown(row) >= 1.3],
    ["single in (1.2, 1.3)", (row) => [1.2, 1.3].includes(shown(row))],
  ]) {
    const { data } = await analyze(rows, { formula: "y ~ age", where });
    expect(data.n, where).toBe(rows.filter(holds).length);
  }
});

test("a copied equation leaves out the levels that its model left out", async () => {
  const formula = 'y ~ age + factor(ward, levels = c("north", "east"))';
  const { equation } = (await analyze(rows, { formula })).models[0];
  const { data } = await analyze(rows, optionsFor(equation));
  expect(data.n).toBe(rows.filter(({ ward }) => ward !== "west").length);
});

test("pooling says when the sites' equations hold other numbers, and only then", async () => {
  const codesFor = async (last: string) => {
    const sites = ["-4.9 + 0.06*age", "LP = 0·060 × age − 4·9", last].map((equation, at) =>
      analyze(rows.slice(100 * at, 100 * at + 100), optionsFor(equation)),
    );
    return (await pool(await Promise.all(sites))).notes.map(({ code }) => code);
  };
  expect(await codesFor("-4.9 + .06 age")).toEqual([]);
  expect(await codesFor("-2.1 + 0.03*age")).toEqual(["different-equations"]);
});
