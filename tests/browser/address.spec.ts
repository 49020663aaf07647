// Nothing that the reader has chosen is lost: not to another mode, to Back, or to a reload.
import { chooseFile, currentReport, expect, openPage, pageUrl, reportOn, test } from "./helpers.ts";
import {
  buttonNamed,
  classicTest,
  field,
  openFold,
  refusalAfter,
  reportAfter,
  setupOf,
  type,
} from "./steps.ts";

const settingsOf = (page) =>
  Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

test("each mode keeps its choices while another is tried", async ({ page }) => {
  await reportOn(page, "pima-two-models.csv", { outcome: "y", prob: '["p", "p2"]', by: "site" });
  const predictions = await reportAfter(page, () => field(page, "No, on other data").check());
  await field(page, "A model fitted here").check();
  const fitted = await reportAfter(page, () => type(page, "Formula", "y ~ p2"));
  await field(page, "A published equation or score").check();
  await type(page, "Equation", "-2 + 3 * p");
  await field(page, "A points score").check();
  await field(page, "Counts by group").check();
  await refusalAfter(page, () => buttonNamed(page, "Use expected counts instead").click());

  expect(await reportAfter(page, () => field(page, "Predictions in the file").check())).toEqual(
    predictions,
  );
  expect(await reportAfter(page, () => field(page, "A model fitted here").check())).toEqual(fitted);
  await field(page, "A published equation or score").check();
  await expect(field(page, "A points score")).toBeChecked();
  await field(page, "An equation").check();
  await expect(field(page, "Equation")).toHaveValue("-2 + 3 * p");
});

test("Back undoes a choice, then closes the table, and Forward brings both again", async ({
  page,
}) => {
  await page.goto(pageUrl);
  await chooseFile(page, "pima-validation.csv");
  await currentReport(page);
  await reportAfter(page, () => field(page, "No, on other data").check());
  expect(settingsOf(page)).toEqual({ v: "1", sample: "external" });

  expect(classicTest(await reportAfter(page, () => page.goBack())).df).toBe(8);
  await expect(field(page, "No, on other data")).not.toBeChecked();
  await page.goBack();
  await expect(page.getByText("Drop a table here")).toBeVisible();
  expect(page.url()).toBe(pageUrl);
  await reportAfter(page, () => page.goForward());
  expect(classicTest(await reportAfter(page, () => page.goForward())).df).toBe(10);

  await buttonNamed(page, "Start over").click();
  expect(settingsOf(page)).toEqual({ v: "1" });
  expect(classicTest(await reportAfter(page, () => page.goBack())).df).toBe(10);
});

test("a reload keeps the settings and none of the data", async ({ page }) => {
  await reportOn(page, "pima-two-models.csv", { outcome: "y", prob: '["p", "p2"]' });
  const before = await reportAfter(page, () => field(page, "Subgroups by").selectOption("site"));
  await page.reload();
  await expect(page.getByText("Your settings were kept")).toBeVisible();
  expect(await page.evaluate(() => Object.keys(history.state))).toEqual(["id", "isOwn"]);
  expect(page.url()).toBe(`${pageUrl}#v=1&outcome=y&prob=p&prob=p2&by=site`);
  await chooseFile(page, "pima-two-models.csv");
  expect(await currentReport(page)).toEqual(before);

  await page.reload();
  await chooseFile(page, "pima-validation.csv");
  expect((await currentReport(page)).settings.prob).toEqual(["p"]);
  await expect(setupOf(page)).toContainText(/Not kept.*subgroups/);

  await page.reload();
  await buttonNamed(page, "Forget these settings").click();
  expect(settingsOf(page)).toEqual({ v: "1" });
});

test("a sample and a published statistic come back whole after a reload", async ({ page }) => {
  await page.goto(pageUrl);
  await reportAfter(page, () => buttonNamed(page, /^Overconfident/).click());
  await openFold(page, "Groups");
  const sample = await reportAfter(page, () => type(page, "Number of groups", "7"));
  await page.reload();
  expect(await currentReport(page)).toEqual(sample);

  await openPage(page, { statistic: "25.35", n: "315828" });
  const published = await reportAfter(page, () => type(page, "Number of groups", "12"));
  await page.reload();
  expect(await currentReport(page)).toEqual(published);
});

test("an address that is edited takes the place of every choice", async ({ page }) => {
  await reportOn(page, "pima-validation.csv");
  await reportAfter(page, () => field(page, "No, on other data").check());
  const edited = await reportAfter(page, () => openPage(page, { grouping: "stata" }));
  expect(classicTest(edited)).toMatchObject({ statistic: expect.closeTo(6.794, 3), df: 8 });
  expect(classicTest(await reportAfter(page, () => page.goBack())).df).toBe(10);
});
