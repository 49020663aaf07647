import { expect, test } from "vitest";
import { analyze, type Options } from "../../../wasm/index.ts";
import { readSaved } from "../../../wasm/saved/read_saved.ts";
import { resultsParagraph } from "../../../wasm/words/results_paragraph.ts";
import { dataText } from "../support/paths.ts";

const textOn = async (file: string, options: Options) =>
  resultsParagraph(await analyze(dataText(file), options)).replaceAll("\u00a0", " ");

// The figures are those of tests/data/cases, rounded by hand.
test("it gives the counts, the measures with their intervals, and the test", async () => {
  const text = await textOn("pima-validation.csv", { sample: "external" });
  expect(text).toContain("332 observations, with 109 events (32.8 %)");
  expect(text).toContain("the calibration slope was 0.95 (0.74 to 1.17)");
  expect(text).toContain("The AUC was 0.87 (0.83 to 0.91)");
  expect(text).toContain("gave no evidence of misfit (C = 6.299 on 10 df");
  expect(text.match(/95 % CI/g)).toHaveLength(1);
  expect(text).not.toMatch(/fits|well calibrated|apparent/);
});

test("it gives both p-values until it is known which sample this is", async () => {
  expect(await textOn("pima-validation.csv", {})).toMatch(
    /p = 0\.614; p = 0\.790 if the model was not fitted/,
  );
});

test("it passes off nothing that a fit forces, and says that noise is overfitted", async () => {
  const text = await textOn("noise.csv", { formula: "y ~ ." });
  expect(text).toMatch(/apparent AUC was 0\.7.*overfitted/);
  expect(text).not.toMatch(/calibration slope was|observed to expected/);
});

test("it names what the search found, and a model that was chosen by it", async () => {
  const formula = ["lwg", "rcs(lwg, 4)"].map((term) => `lfp ~ k5 + age + wc + ${term} + inc`);
  const text = await textOn("mroz.csv", { formula });
  expect(text).toMatch(
    /a nonlinear effect of lwg .* For "lfp ~ .*rcs.* chosen on these data.* an AIC of/,
  );
  expect(text.match(/chosen on these data/g)).toHaveLength(1);
});

test("it draws no conclusion where the verdict does not", async () => {
  const text = await textOn("inputs/ten-rows.csv", { outcome: "died", prob: "risk" });
  expect(text).toContain("allowed no conclusion");
  expect(text).not.toContain("no evidence");
});

test("it gives the test of a report that was saved without a verdict", () => {
  const text = resultsParagraph(readSaved("site1.json", dataText("saved/site1.json")));
  expect(text).toMatch(/Hosmer–Lemeshow test gave no evidence of misfit \(.*p = 0\.612/);
  expect(text).not.toContain("allowed no conclusion");
});

test.each(["wrong-class", "predicted-classes", "no-events"])(
  "there is none for %s.csv",
  async (name) => {
    expect(await textOn(`inputs/${name}.csv`, { outcome: "died", prob: "risk" })).toBe("");
  },
);
