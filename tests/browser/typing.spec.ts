// Input as people type it, and the ways on from a refusal.
import {
  chooseFile,
  currentRefusal,
  expect,
  expectAccessible,
  openPage,
  reportOn,
  test,
} from "./helpers.ts";
import {
  buttonNamed,
  classicTest,
  field,
  openFold,
  refusalAfter,
  reportAfter,
  resultOf,
  textOf,
  type,
} from "./steps.ts";

test("a threshold is read as meant, and two readings are both offered", async ({ page }) => {
  await reportOn(page, "pima-validation.csv");
  await openFold(page, "Further checks");
  const box = field(page, "Decision threshold");
  // A pause after the first digit must not rewrite it.
  await reportAfter(page, () => box.pressSequentially("2"));
  expect((await reportAfter(page, () => box.pressSequentially("0"))).settings.threshold).toEqual([
    0.2,
  ]);
  await box.blur();
  await expect(box).toHaveValue("0.2");

  await refusalAfter(page, () => type(page, "Decision threshold", "10,20"));
  await expect(buttonNamed(page, "Use 0.102")).toBeVisible();
  await reportAfter(page, () => buttonNamed(page, "Use 0.1 and 0.2").click());
  await expect(box).toHaveValue("0.1; 0.2");
});

test("a refused field is named, keeps the last report in view, and can be undone", async ({
  page,
}) => {
  const before = await reportOn(page, "pima-validation.csv");
  await openFold(page, "Groups");
  for (const text of ["ten", "1"]) {
    await refusalAfter(page, () => type(page, "Number of groups", text));
    await expect(page.getByRole("alert")).toContainText(/“Number of groups” (takes|must be)/);
    await expect(page.locator(".earlier .verdict")).toBeInViewport();
  }
  await expectAccessible(page);
  expect(await reportAfter(page, () => buttonNamed(page, "Undo the change").click())).toEqual(
    before,
  );
  await expect(field(page, "Number of groups")).toHaveValue("");

  await openPage(page, { prevalence: "0.1", auc: "0.75" });
  await expect(resultOf(page)).toContainText("5,819 rows");
  await refusalAfter(page, () => type(page, "AUC", "0,2"));
  await expect(resultOf(page)).toContainText(/“AUC” must be.*from before/s);
  await expect(page.locator(".earlier .report")).toBeVisible();
});

test("a published statistic takes a decimal comma and a grouped N, but not 5 rows in 10 groups", async ({
  page,
}) => {
  await openPage(page, { statistic: "1", n: "100" });
  await reportAfter(page, () => type(page, "Hosmer–Lemeshow statistic", "8,2"));
  const report = await reportAfter(page, () => type(page, "Number of observations", "12.000"));
  expect([classicTest(report).statistic, report.data.n]).toEqual([8.2, 12_000]);
  const { message } = await refusalAfter(page, () => type(page, "Number of observations", "5"));
  expect(message).toMatch(/5 observations cannot form 10 groups/);
});

test("a score's table takes ≥3, and its rows stay where they are", async ({ page }) => {
  await reportOn(page, "cohort.csv", { outcome: "died", prob: "points", risks: "none" });
  const scores = () =>
    page.getByLabel(/^Score in row/).evaluateAll((all) => all.map(({ value }) => value));
  await type(page, "Score in row 4", "≥3");
  await type(page, "Score in row 3", "<=2");
  await expect(field(page, "Score in row 3")).toBeFocused();
  await expect(field(page, "Risk for a score of 0, in percent")).toHaveAttribute(
    "placeholder",
    "as for <=2",
  );
  expect(await scores()).toEqual(["0", "1", "<=2", "≥3", "4"]);
  await refusalAfter(page, () => type(page, "Risk for a score of <=2, in percent", "20,5"));
  const report = await reportAfter(page, () =>
    type(page, "Risk for a score of ≥3, in percent", "50"),
  );
  expect(report.settings.risks).toBe("<=2=20.5%, ≥3=50%");
});

test("a row of totals is left out with one click", async ({ page }) => {
  await openPage(page, { outcome: "defaults", trials: "obligors", prob: "pd" });
  await chooseFile(page, "totals.csv", `${textOf("ratings.csv")}Total,10547,972,0.08,813\n`);
  const { data } = await reportAfter(page, () =>
    buttonNamed(page, "Leave out the totals on line 9").click(),
  );
  expect([data.n, data.events]).toEqual([10_547, 972]);
});

test("with no column like an outcome, the buttons lead to the fields", async ({ page }) => {
  await openPage(page);
  await chooseFile(page, "odd.csv", "a,b\n1.5,2\n2.5,7\n3,9\n");
  await currentRefusal(page);
  await expect(resultOf(page)).toContainText(/“Outcome”.*“Counts by group”/);
  await buttonNamed(page, "Choose the outcome").click();
  await expect(field(page, "Outcome")).toBeFocused();
  await field(page, "Outcome").selectOption("b");
  await expect(resultOf(page)).not.toContainText("looks like the outcome");
  await page.goBack();
  await buttonNamed(page, "Each row is a group").click();
  await expect(field(page, "Group size")).toBeFocused();
});
