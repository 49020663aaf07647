// Expected figures are R's: glm, VGAM and survey.
import { chooseFile, currentRefusal, expect, openPage, reportOn, test } from "./helpers.ts";
import {
  buttonNamed,
  classicTest,
  field,
  openFold,
  refusalAfter,
  reportAfter,
  resultOf,
  setupOf,
  type,
} from "./steps.ts";

const tick = (page, name: string) =>
  setupOf(page).getByRole("checkbox", { name, exact: true }).last();

async function fitTo(page, file: string, outcome: string, predictors: string[]) {
  await openPage(page);
  await chooseFile(page, file);
  await field(page, "A model fitted here").check();
  await field(page, "Outcome").selectOption(outcome);
  for (const name of predictors) await tick(page, name).check();
}

test("ticking predictors writes the formula and fits it", async ({ page }) => {
  await openPage(page);
  await chooseFile(page, "birthwt.csv");
  await currentRefusal(page);
  await buttonNamed(page, /low.* as the outcome/).click();
  await buttonNamed(page, "Choose predictors to fit").click();
  await expect(resultOf(page)).toContainText("Tick the predictors");
  await tick(page, "lwt").check();
  await tick(page, "smoke").check();
  await expect(field(page, "Formula")).toHaveValue("low ~ lwt + smoke");

  await buttonNamed(page, "Compare with another model").click();
  for (const name of ["age", "race", "ptl", "ht"]) await tick(page, name).check();
  const report = await reportAfter(page, () => tick(page, "ui").check());
  expect(report.models[1].fit.logLik).toBeCloseTo(-100.7135, 4);
  expect(report.comparisons[0].likelihoodRatio).toMatchObject({
    statistic: expect.closeTo(22.9137, 4),
    df: 6,
  });

  await buttonNamed(page, "Remove model 2").click();
  await buttonNamed(page, "lwt as a spline").click();
  const bent = await reportAfter(page, () => buttonNamed(page, "ftv as a category").click());
  await expect(field(page, "Formula")).toHaveValue("low ~ rcs(lwt, 4) + smoke + factor(ftv)");
  // The one mother with 6 visits is predicted perfectly, and is set aside. That leaves an
  // intercept, 3 for the spline, smoking, and 4 for the other 5 numbers of visits.
  expect(bent.data.rowsSetAside).toBe(1);
  expect(bent.models[0].fit.parameters).toBe(9);
});

test("a typed formula moves the ticks, and its error is pointed at", async ({ page }) => {
  await reportOn(page, "birthwt.csv", { formula: "low ~ age" });
  await refusalAfter(page, () => type(page, "Formula", "low ~ age + lgo(lwt)"));
  await expect(setupOf(page).locator("mark")).toHaveText("lgo");
  await expect(field(page, "Formula")).toHaveAttribute("aria-invalid", "true");
  await reportAfter(page, () => type(page, "Formula", "low ~ smoke * age + log(lwt)"));
  await expect(tick(page, "lwt")).toBeChecked();
  await tick(page, "age").uncheck();
  await expect(field(page, "Formula")).toHaveValue("low ~ smoke + log(lwt)");
});

test("an ordered outcome waits for its order, which can be rearranged", async ({ page }) => {
  await fitTo(page, "women.csv", "partic", ["hincome", "children"]);
  await refusalAfter(page, () => field(page, "Kind of outcome").selectOption("ordinal"));
  await expect(setupOf(page).locator(".levels .name")).toHaveText([
    "fulltime",
    "not.work",
    "parttime",
  ]);
  await buttonNamed(page, "Move fulltime down").click();
  await expect(buttonNamed(page, "Move fulltime down")).toBeFocused();
  const report = await reportAfter(page, () => page.keyboard.press("Enter"));
  expect(report.settings.level).toEqual(["not.work", "parttime", "fulltime"]);
  expect(classicTest(report)).toMatchObject({ statistic: expect.closeTo(37.967, 3), df: 17 });
});

test("each level takes its own column of predictions", async ({ page }) => {
  await openPage(page, { outcome: "y", sample: "external" });
  await chooseFile(page, "women-scored.csv");
  await field(page, "Kind of outcome").selectOption("ordinal");
  for (const [level, column] of [
    ["not.work", "p1"],
    ["parttime", "p2"],
    ["fulltime", "p3"],
  ]) {
    await field(page, `Predictions for ${level}`).selectOption(column);
  }
  await expect(buttonNamed(page, "This order is right")).toBeVisible();
  await buttonNamed(page, "Move fulltime down").click();
  const report = await reportAfter(page, () => buttonNamed(page, "Move fulltime down").click());
  expect(classicTest(report)).toMatchObject({ statistic: expect.closeTo(34.205, 3), df: 20 });
});

test("frequencies count as the rows written out", async ({ page }) => {
  await fitTo(page, "titanic.csv", "Survived", ["Class", "Sex", "Age"]);
  await openFold(page, "Counts and classes");
  const report = await reportAfter(page, () => field(page, "Frequency").selectOption("Freq"));
  expect(report.models[0].fit.logLik).toBeCloseTo(-1105.0306, 4);
});

test("a survey's design gives its standard errors", async ({ page }) => {
  await fitTo(page, "survey.csv", "y", ["age", "bmi"]);
  await openFold(page, "How were these rows collected?");
  await field(page, "Sampling weights").selectOption("weight");
  await field(page, "Strata").selectOption("stratum");
  const report = await reportAfter(page, () => field(page, "Clusters").selectOption("psu"));
  expect(report.models[0].fit.coefficients[0].se).toBeCloseTo(0.474712, 5);
  expect(report.models[0].advice.tests).toEqual(["raoScott"]);
});

test("counts by grade take two clicks, and their finished table gives the same test", async ({
  page,
}) => {
  const expected = { statistic: expect.closeTo(47.313, 3), df: 7 };
  await openPage(page);
  await chooseFile(page, "ratings.csv");
  await reportAfter(page, () =>
    buttonNamed(page, /"defaults" out of "obligors", by "grade"/).click(),
  );
  await expect(field(page, "Counts by group")).toBeChecked();
  const rates = await reportAfter(page, () => field(page, "No, on other data").check());
  expect(classicTest(rates)).toMatchObject(expected);

  await refusalAfter(page, () => buttonNamed(page, "Use expected counts instead").click());
  const table = await reportAfter(page, () =>
    field(page, "Expected events").selectOption("expected"),
  );
  expect(table.models[0].kind).toBe("table");
  expect(classicTest(table)).toMatchObject(expected);
});
