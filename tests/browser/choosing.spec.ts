// Expected figures are R's glm.
import { chooseFile, expect, openPage, reportOn, test } from "./helpers.ts";
import {
  buttonNamed,
  field,
  openFold,
  reportAfter,
  resultOf,
  setupOf,
  textOf,
  type,
} from "./steps.ts";

const logLik = (report) => report.models[0].fit.logLik;

test("rows are chosen with plain controls, which write the condition out", async ({ page }) => {
  await reportOn(page, "forms.csv", { formula: "y ~ x" });
  await openFold(page, "Rows to use");
  await field(page, "Add a condition").selectOption("set");
  await field(page, "Value of condition 1").selectOption("test");
  await field(page, "Add a condition").selectOption("age");
  const report = await reportAfter(page, () => type(page, "Value of condition 2", "50"));
  await expect(field(page, "The condition, written out")).toHaveValue('set == "test" & age >= 50');
  expect(logLik(report)).toBeCloseTo(-95.13161, 4);
});

test("a code can be made missing, and a label not missing", async ({ page }) => {
  await reportOn(page, "coded-missing.csv", { formula: "y ~ x + age" });
  await openFold(page, "Rows to use");
  expect(
    logLik(await reportAfter(page, () => type(page, "Also missing, value 1", "999"))),
  ).toBeCloseTo(-228.28159, 4);

  await page.goto("about:blank");
  await reportOn(page, "regions.csv", { formula: "y ~ x + region" });
  await openFold(page, "Rows to use");
  expect(
    logLik(await reportAfter(page, () => type(page, "Not missing, value 1", "NA"))),
  ).toBeCloseTo(-243.82333, 4);
});

test("a predictor's reference level is chosen beside it", async ({ page }) => {
  await reportOn(page, "forms.csv", { formula: "y ~ x + g" });
  const report = await reportAfter(page, () =>
    field(page, "Reference level of g").selectOption("mid"),
  );
  expect(report.models[0].fit.coefficients[0].estimate).toBeCloseTo(-0.55135, 5);
  await expect(field(page, "g")).toBeChecked();
});

test("separated data lead to Firth's fit in one click", async ({ page }) => {
  await reportOn(page, "all-exposed-fell-ill.csv", { formula: "y ~ dose + exposed" });
  const report = await reportAfter(page, () =>
    resultOf(page).getByRole("button", { name: /Firth/ }).first().click(),
  );
  expect(report.models[0].fit.coefficients[2].estimate).toBeCloseTo(4.83316, 4);
  await expect(field(page, "Use Firth's penalty")).toBeChecked();
});

test("the search can be turned off", async ({ page }) => {
  const searched = await reportOn(page, "bend.csv", { formula: "y ~ age + bmi" });
  expect(searched.models[0].search.checked).toBeGreaterThan(0);
  await openFold(page, "Further checks");
  const report = await reportAfter(page, () =>
    field(page, "Search for what the model misses").uncheck(),
  );
  expect(report.models[0].search?.checked).toBeUndefined();
});

test("of a wide file, the preview shows the chosen columns first", async ({ page }) => {
  const ids = (row: number) =>
    Array.from({ length: 70 }, (_, at) => (row === 0 ? `id${at}` : 100 * row + at)).join();
  const lines = textOf("pima-validation.csv").trim().split("\n");
  await openPage(page, { outcome: "y", prob: "p" });
  await reportAfter(page, () =>
    chooseFile(page, "wide.csv", lines.map((line, row) => `${ids(row)},${line}`).join("\n")),
  );
  const headings = setupOf(page).getByRole("columnheader");
  expect((await headings.allTextContents()).slice(0, 3)).toEqual(["y", "p", "id0"]);
});

test("columns that could each be the predictions are compared in one click", async ({ page }) => {
  await openPage(page, { outcome: "y" });
  await chooseFile(page, "two.csv", textOf("pima-two-models.csv").replace("p,p2", "old,new"));
  const report = await reportAfter(page, () =>
    buttonNamed(page, /^Compare "(old|new)" and/).click(),
  );
  expect(report.models.map(({ name }) => name).sort()).toEqual(["new", "old"]);
});
