// Data on which true figures could leave a false belief. Expected values are counted from the rows.

import { expect, test } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import { methodsParagraph } from "../../../wasm/words/methods_paragraph.ts";
import { logistic, normal, patients, uniforms } from "../support/tables.ts";

const wordsOf = ({ headline, details }) =>
  [`${headline}.`, ...details].join(" ").replaceAll("\u00a0", " ");
const external = { outcome: "y", prob: "p", sample: "external" } as const;
const counts = { outcome: "events", trials: "n", prob: "p" };

function drawn(seed: number, count: number, rowOf) {
  const uniform = uniforms(seed);
  return Array.from({ length: count }, (_, at) => {
    const { risk, ...row } = rowOf(() => normal(uniform), at);
    return { ...row, y: Number(uniform() < risk) };
  });
}

test("the one site that is right is not blamed for differing from the others", async () => {
  const rows = [..."ABCD"].flatMap((site) =>
    [0.1, 0.2, 0.3].map((p) => ({ site, p, n: 1000, events: p * (site === "A" ? 1000 : 1500) })),
  );
  const { verdict } = (await analyze(rows, { ...counts, by: "site" })).models[0];
  expect(wordsOf(verdict)).toMatch(
    /^Calibration where site is A differs from the rest\. There: 20 % predicted, 20 % observed\. Elsewhere: 20 % predicted, 30 % observed\./,
  );
  expect(verdict.remedies[0].options).toEqual({ sample: "external" });
});

test("one bad grade among very many rows is named, and not the whole scale", async () => {
  const rows = [0.001, 0.004, 0.01, 0.03, 0.1, 0.2].map((p, at) => {
    const n = 60_000;
    return { grade: "ABCDEF"[at], p, n, events: Math.round(n * p * (at === 0 ? 2 : 1)) };
  });
  const report = await analyze(rows, { ...counts, groupBy: "grade", sample: "external" });
  expect(report.models[0].verdict.headline).toBe(
    "If defaults are independent: grade A has more events than predicted: 120 against 60",
  );
});

test("what the verdict calls observed is the rows' own share of events", async () => {
  const rows = drawn(1, 600, (z) => {
    const logit = 1.2 * z() - 1.5;
    return { p: logistic(logit), risk: logistic(0.5 * logit - 0.5) };
  });
  const { verdict, curves } = (await analyze(rows, external)).models[0];
  const rates = curves.departures.map(({ from, to }) => {
    const own = rows.filter(({ p }) => p >= from && p <= to);
    return own.filter(({ y }) => y).length / own.length;
  });
  expect(curves.departures.map(({ rate }) => rate)).toEqual(rates);
  expect(wordsOf(verdict)).toContain(`predicted, ${Math.round(100 * rates.at(-1))} % observed`);
});

test("reversed predictions are not called unrelated, nor offered a recalibration", async () => {
  const rows = drawn(2, 500, (z) => {
    const logit = z();
    return { p: logistic(logit), risk: logistic(-logit) };
  });
  const [finding] = (await analyze(rows, external)).models[0].search.findings;
  expect(`${finding.title} ${finding.sentence}`).toContain("the wrong way round");
  expect(finding.remedies).toEqual([]);
});

test("risks under 1 % in a column named as percent get no verdict until the scale is given", async () => {
  const rows = drawn(3, 5000, (z) => {
    const percent = logistic(z());
    return { "risk (%)": percent, risk: percent / 100 };
  });
  const options = { ...external, prob: "risk (%)" };
  const { verdict } = (await analyze(rows, options)).models[0];
  expect([verdict.finding, verdict.remedies[0].options]).toEqual(["none", { scale: "percent" }]);
  const insisted = await analyze(rows, { ...options, scale: "probability" });
  expect(insisted.models[0].verdict.finding).toBe("misfit");
});

test("a formula that separates takes no rows from the predictions beside it", async () => {
  const rows = drawn(4, 400, (z, at) => ({
    x: z(),
    rare: at < 15,
    p: 0.1 + (at % 20) / 200,
    risk: at < 15 ? 1 : 0.15,
  }));
  const { data, models } = await analyze(rows, { ...external, formula: "y ~ x + rare" });
  expect([data.n, data.events]).toEqual([400, rows.filter(({ y }) => y).length]);
  expect(models[1].verdict.remedies[0].options).toEqual({ firth: true });
});

test("Firth's penalty does not hide that a model of noise is overfitted", async () => {
  const rows = drawn(5, 150, (z) => ({
    ...Object.fromEntries(Array.from({ length: 25 }, (_, at) => [`x${at}`, z()])),
    risk: 0.3,
  }));
  const { verdict } = (await analyze(rows, { formula: "y ~ .", firth: true })).models[0];
  expect(verdict.finding).toBe("overfitted");
  expect(verdict.remedies[0].options).toEqual({ validate: 200 });
});

test("draws that a Firth fit parts perfectly neither fail nor sink the corrected slope", async () => {
  const rows = drawn(6, 60, (z) => {
    const [a, b, c, d, e, f] = [z(), z(), z(), z(), z(), z()];
    return { a, b, c, d, e, f, risk: logistic(2 * a + 1.5 * b + 1.5 * c + d - 1.5) };
  });
  const report = await analyze(rows, { formula: "y ~ .", firth: true, validate: 200 });
  const { failed, slope } = report.models[0].validation;
  expect(failed).toBe(0);
  // The predictors are strong, so the slope on new rows is well above 0.
  expect(slope.corrected).toBeGreaterThan(0.5);
  expect(slope.corrected).toBeLessThan(slope.apparent);
});

test("the Methods name only the kinds of check that were made", async () => {
  const rows = patients(7, 400).map((row) => ({ ...row, old: row.age > 60 }));
  const { text } = methodsParagraph(await analyze(rows, { formula: "y ~ ward + old", by: "ward" }));
  expect(text).toContain(
    "directed tests of interactions between pairs of predictors and the logistic link.",
  );
});
