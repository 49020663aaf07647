// What is in force is in sight: no setting acts while hidden, or passes to another file unannounced.
import { chooseFile, currentReport, expect, openPage, reportOn, test } from "./helpers.ts";
import {
  buttonNamed,
  field,
  openFold,
  refusalAfter,
  reportAfter,
  resultOf,
  setupOf,
  textOf,
  type,
} from "./steps.ts";

test("a predictor that is given a job leaves the formula, and one that is kept is ticked", async ({
  page,
}) => {
  await reportOn(page, "survey.csv", { formula: "y ~ stratum + psu + age + weight" });
  await setupOf(page).locator("details:has(#option-weight) > summary").click();
  for (const [option, column] of [
    ["weight", "weight"],
    ["strata", "stratum"],
    ["cluster", "psu"],
  ]) {
    await reportAfter(page, () => page.locator(`#option-${option}`).selectOption(column));
    await expect(setupOf(page)).toContainText(`Taken out of the predictors: ${column}.`);
  }
  expect((await currentReport(page)).settings.formula).toEqual(["y ~ age"]);
  await reportAfter(page, () => type(page, "Formula", "y ~ age + stratum"));
  await expect(field(page, "stratum also the strata")).toBeChecked();
});

test("what passes to the next file is named, and a link's settings serve only once", async ({
  page,
}) => {
  await openPage(page, { formula: "low ~ age", firth: "true", where: "age > 18" });
  await expect(page.locator(".kept")).toContainText(/This link brings settings.*age > 18/s);
  await chooseFile(page, "birthwt.csv");
  await currentReport(page);
  await chooseFile(page, "next.csv", textOf("birthwt.csv"));
  expect((await currentReport(page)).settings.firth).toBe(true);
  await expect(setupOf(page)).toContainText(
    /Kept from the last file:.*Firth's penalty and choice of rows/,
  );
  // On a phone the set-up is shut, and this is not.
  await page.setViewportSize({ width: 375, height: 700 });
  await buttonNamed(page, "Start afresh").click();
  await expect(page).toHaveURL(/#v=1$/);

  await page.setViewportSize({ width: 1280, height: 900 });
  await buttonNamed(page, "Start over").click();
  await expect(page).toHaveURL(/#v=1$/);
  await chooseFile(page, "pima-validation.csv");
  expect((await currentReport(page)).data.n).toBe(332);
});

test("a setting that has no field here is listed, and can be removed", async ({ page }) => {
  await reportOn(page, "birthwt.csv", { formula: "low ~ age", sample: "development" });
  await expect(setupOf(page)).toContainText(/Also set: kind of sample: development/);
  await reportAfter(page, () => buttonNamed(page, "Remove kind of sample").click());
  expect(page.url()).not.toContain("sample");
});

test("one score's risks do not pass to another column", async ({ page }) => {
  await reportOn(page, "cohort.csv", { outcome: "died", prob: "points", risks: "0+=30%" });
  const { settings } = await reportAfter(page, () => field(page, "Score").selectOption("age"));
  expect(settings.risks).toBe("none");
});

test("after Back, the slider shows the threshold of the tables", async ({ page }) => {
  await reportOn(page, "pima-validation.csv", { threshold: "0.23" });
  const slider = page.getByRole("slider", { name: "Classify" });
  await reportAfter(page, () => slider.fill("47"));
  await expect(slider).toHaveAttribute("aria-valuetext", /^48/);
  await reportAfter(page, () => page.goBack());
  await expect(slider).toHaveAttribute("aria-valuetext", /^23/);
});

test("an equation's scale and columns are shown as they were read", async ({ page }) => {
  const equation = "1/(1 + exp(-(-4.9 + 0.06age + 0.3creat)))";
  await reportOn(page, "cohort.csv", { outcome: "died", equation });
  await expect(field(page, "It gives")).toHaveValue("probability");
  await expect(page.getByRole("table", { name: "What it reads" }).locator("th")).toHaveText([
    "age",
    "creat",
  ]);
});

test("a level that the rows no longer have can be taken off the list", async ({ page }) => {
  const level = '["Low", "Medium", "High", "Top"]';
  await openPage(page, { formula: "Sat ~ Infl", freq: "Freq", family: "ordinal", level });
  await chooseFile(
    page,
    "four.csv",
    `${textOf("housing.csv")}Top,Low,Tower,Low,9\nTop,High,Tower,Low,9\n`,
  );
  await currentReport(page);
  await openFold(page, "Rows to use");
  await refusalAfter(page, () => type(page, "The condition, written out", 'Sat != "Top"'));
  const fewer = await reportAfter(page, () => buttonNamed(page, /^Take "Top" off/).click());
  expect(fewer.settings.level).toEqual(["Low", "Medium", "High"]);
  await refusalAfter(page, () => type(page, "The condition, written out", ""));
  await buttonNamed(page, "List the levels afresh").click();
  await expect(setupOf(page).locator(".levels li")).toHaveCount(4);
});

test("expected counts keep the grades' names", async ({ page }) => {
  const counts = { outcome: "defaults", trials: "obligors", prob: "pd", "group-by": "grade" };
  await reportOn(page, "ratings.csv", { ...counts, sample: "external" });
  await buttonNamed(page, "Use expected counts instead").click();
  await reportAfter(page, () => field(page, "Expected events").selectOption("expected"));
  await expect(field(page, "Grade or group")).toHaveValue("grade");
  await expect(resultOf(page).getByRole("rowheader", { name: "CCC" }).first()).toBeVisible();
});
