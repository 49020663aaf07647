import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { createEngine } from "../../../wasm/engine/session.ts";
import { analyze, Refusal, simulate } from "../../../wasm/index.ts";
import { jsonOf } from "../support/command.ts";
import { dataText } from "../support/paths.ts";
import { csvOf, patients } from "../support/tables.ts";

const pima = dataText("pima-validation.csv");

describe("analyze", () => {
  const bytes = new TextEncoder().encode(pima);
  const cells = pima.trim().split(/\r?\n/).slice(1);
  const column = (at: number) => cells.map((line) => Number(line.split(",")[at]));

  test.each([
    ["text", pima],
    ["bytes", bytes],
    ["an ArrayBuffer", bytes.buffer],
    ["a Blob", new Blob([bytes])],
    ["gzip", gzipSync(bytes)],
    ["columns", { y: column(0).map(Boolean), p: Float64Array.from(column(1)) }],
  ])("gives R's statistic from %s", async (_, input) => {
    const { models } = await analyze(input, { outcome: "y", prob: "p" });
    expect(models[0].tests.hosmerLemeshow).toMatchObject({
      statistic: expect.closeTo(6.29919927608, 8),
      df: 8,
    });
  });

  test("gives the command line's report", async () => {
    const options = { formula: "low ~ age + smoke", dfReduce: 1, bootstrap: 30 };
    const flags = ["--formula", options.formula, "--df-reduce", "1", "--bootstrap", "30"];
    expect(await analyze(dataText("birthwt.csv"), options)).toEqual(
      await jsonOf(["birthwt.csv", ...flags]),
    );
  });

  test("takes one value or an array for an option that can be repeated", async () => {
    expect(await analyze(pima, { prob: ["p"] })).toEqual(await analyze(pima, { prob: "p" }));
  });

  test("keeps calls at the same time apart", async () => {
    const sizes = [150, 250, 350];
    const reports = await Promise.all(
      sizes.map((size) => analyze(csvOf(patients(size, size)), { outcome: "y", prob: "p" })),
    );
    expect(reports.map(({ data }) => data.n)).toEqual(sizes);
  });

  test("rejects with a Refusal whose remedy works", async () => {
    const text = dataText("inputs/percent-unsaid.csv");
    const options = { outcome: "died", prob: "risk" };
    const refusal = await analyze(text, options).catch((error) => error);
    expect(refusal).toBeInstanceOf(Refusal);
    expect(refusal.detail).toMatchObject({ column: "risk", line: expect.any(Number) });
    const mended = await analyze(text, { ...options, ...refusal.detail.remedies[0].options });
    expect(mended.settings.scale).toBe("percent");
  });

  test.each([
    [pima, { df_reduce: 1 }, /no option "df_reduce". Did you mean "dfReduce"/],
    [pima, { groups: "10" }, /takes a whole number or auto/],
    [pima, { alpha: Number.NaN }, /takes a number, not NaN/],
    [pima, { groups: 1 }, /\(groups\) must be at least 2, not 1/],
    [pima, { groups: 10_001 }, /limit of 10,000/],
    [pima, { alpha: 5 }, /\(alpha\) must be within the limit of 0.5/],
    [pima, "y", /must be an object/],
    [null, {}, /nothing to analyse/],
    [42, {}, /must be CSV text/],
    [pima, { statistic: 5, n: 100 }, /statistic/],
  ])("refuses a wrong call (%#)", async (input, options, message) => {
    await expect(analyze(input, options)).rejects.toThrow(message);
  });
});

test("simulate gives the command line's report", async () => {
  expect(await simulate({ scenario: 5, n: 1000, runs: 12 })).toEqual(
    await jsonOf("simulate --scenario 5 --n 1000 --runs 12".split(" ")),
  );
});

test("what an engine keeps from earlier calls, refused or not, changes no report", async () => {
  const text = csvOf(patients(1, 300));
  const engine = await createEngine();
  await engine.setInput(text);
  const predictions = { outcome: "y", prob: "p" };
  const fit = { formula: "y ~ age + ward" };
  const changes = [
    ...[{}, { groups: 6 }, { alpha: 0.2 }, { event: "0" }, { freq: "count" }, { by: "ward" }],
    ...[{ sample: "external" }, { smooth: "lowess" }, { binEps: 0.05 }, { grouping: "sas" }, {}],
  ];
  for (const base of [predictions, fit, { ...predictions, prob: ["q", "p"] }]) {
    for (const change of changes) {
      const options = { ...base, ...change };
      const settled = (report: Promise<unknown>) => report.catch((error) => error.detail);
      expect(await settled(engine.analyze(options))).toEqual(await settled(analyze(text, options)));
    }
    await expect(engine.analyze({ outcome: "y", prob: "ward" })).rejects.toThrow(/ward/);
  }
});
