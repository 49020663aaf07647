import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { analyze } from "../../wasm/index.ts";
import { headlessHtmlReport } from "../../web/export/headless.ts";
import { thresholdSlider } from "../../web/report/thresholds.ts";
import { dataText } from "../wasm/support/paths.ts";

async function shown(table: string | object, options: object) {
  const report = await analyze(table, options);
  const { document } = parseHTML(headlessHtmlReport(report));
  const words = (node) => node.textContent.replace(/\s+/g, " ").trim();
  const cells = (name: string) =>
    [...document.querySelectorAll(`[data-table=${name}] tbody tr`)].map((row) =>
      [...row.children].map(words),
    );
  return { report, cells, document, text: words(document.querySelector("main")) };
}

const rating = { outcome: "defaults", trials: "obligors", prob: "pd", groupBy: "grade" };
const external = { ...rating, sample: "external" };

test("each grade has its rates, and R's pbeta and pbinom", async () => {
  const { cells, text } = await shown(dataText("grades.csv"), external);
  const [, second, third] = cells("grades");
  // binom.test(24, 4000) gives 0.385 % to 0.891 %.
  expect(second).toEqual([
    "A",

    "0.50",
    "0.60 0.38 to 0.89",
    "0.183",
    "0.212",
    "4,000",
    "24",
    "20.0",
  ]);
  expect(third[2]).toMatch(/^▲ 2.3 /);
  expect(text).toContain("assume independent defaults");
});

test("grades that the model was fitted on get no such tests", async () => {
  const { cells } = await shown(dataText("grades.csv"), { ...rating, sample: "development" });
  expect(cells("grades")).toEqual([]);
});

test("grades by years: a gap is a dash, and no defaults are never an excess", async () => {
  const table = `year,grade,obligors,pd,defaults
2020,A,3,0.0001,0
2020,B,1000,0.02,50
2020,C,1000,0.1,50
2021,B,1000,0.02,20
2021,C,1000,0.1,100`;
  const { report, cells } = await shown(table, { ...external, by: "year" });
  expect(report.models[0].curves.groups[0].jeffreysP).toBeLessThan(0.05);
  expect(cells("grades-by-subgroup").map((row) => row.map((cell) => cell.split(" p ")[0]))).toEqual(
    [
      ["A", "0.0 / 0.010", "–"],
      ["B", "▲ 5.0 / 2.0", "2.0 / 2.0"],
      ["C", "▼ 5.0 / 10.0", "10.0 / 10.0"],
    ],
  );
});

const counts = { p: [0.1, 0.2, 0.6], trials: [50, 30, 20], y: [4, 6, 10] };
const roles = { outcome: "y", trials: "trials", prob: "p", sample: "external" };

test("the classification table, by hand", async () => {
  const { cells, text, document } = await shown(counts, { ...roles, threshold: 0.2 });
  expect(cells("classification")).toEqual([["20 %", "16", "34", "4", "46"]]);
  // Net benefit is (16 − 34/4) / 100, and that of treating all (20 − 80/4) / 100.
  const estimates = cells("thresholds")[0]
    .slice(1)
    .map((cell) => cell.split(" ")[0]);
  expect(estimates).toEqual(["80.0", "57.5", "32.0", "92.0", "0.075", "0.000"]);
  expect(text).toContain("catches 16 of 20 events, with 34 false alarms");
  expect(text).toContain("is higher than that of treating everyone or nobody");
  expect(document.querySelectorAll("[data-figure=decision] [data-mark=chosen] *")).toHaveLength(1);
});

test("a threshold at which the model does not help says so", async () => {
  const { text } = await shown(counts, { ...roles, threshold: 0.55 });
  expect(text).toContain("no higher than that of treating nobody");
});

test("the figures are said to come from the model's own rows only where that is known", async () => {
  const says = async (sample?: string) =>
    (await shown(counts, { ...roles, sample, threshold: 0.2 })).text.includes("so they flatter it");
  expect(await says("development")).toBe(true);
  expect(await says("external")).toBe(false);
  expect(await says(undefined)).toBe(false);
});

test("the slider's stops are round, and follow rare risks down", async () => {
  const rare = { ...counts, p: [0.001, 0.002, 0.006], trials: [5000, 3000, 2000] };
  for (const [table, stop] of [
    [counts, 0.07],
    [rare, 0.0007],
  ] as const) {
    const { values } = thresholdSlider(await analyze(table, roles));
    expect(values).toContain(stop);
    expect(values.length).toBeGreaterThan(19);
    expect(values.at(-1)).toBeGreaterThan(0.9 * table.p[2]);
  }
});
