// Each sample must show the lesson that the page says it does.
import { expect, openPage, reportOnExample, test } from "./helpers.ts";
import { buttonNamed, classicTest, reportAfter, resultOf } from "./steps.ts";

test("the well calibrated sample passes, and the overconfident one ranks well but fails", async ({
  page,
}) => {
  await openPage(page);
  const good = await reportAfter(page, () => buttonNamed(page, /^Well calibrated/).click());
  expect(classicTest(good).p).toBeGreaterThan(0.2);
  await buttonNamed(page, "Start over").click();
  const bad = await reportAfter(page, () => buttonNamed(page, /^Overconfident/).click());
  expect(classicTest(bad).p).toBeLessThan(0.001);
  expect(bad.models[0].measures.slope.upper).toBeLessThan(0.75);
  expect(bad.models[0].measures.auc.estimate).toBeGreaterThan(0.75);
});

test("in a million rows only the classic test rejects", async ({ page }) => {
  const { data, models } = await reportOnExample(page, "huge");
  expect(data.n).toBe(1_000_000);
  expect(models[0].tests.hosmerLemeshow.p).toBeLessThan(0.05);
  expect(models[0].tests.largeSample.p).toBeGreaterThan(0.05);
});

test("a spline of the right predictor mends the missing term", async ({ page }) => {
  expect(classicTest(await reportOnExample(page, "quadratic")).p).toBeLessThan(0.01);
  const spline = (name: string) =>
    reportAfter(page, () => buttonNamed(page, `${name} as a spline`).click());
  expect(classicTest(await spline("age")).p).toBeLessThan(0.05);
  await spline("age");
  expect(classicTest(await spline("bmi")).p).toBeGreaterThan(0.1);
});

test("the bend is named, and mended in one click", async ({ page }) => {
  await reportOnExample(page, "quadratic");
  await expect(resultOf(page)).toContainText("The effect of bmi is not a straight line");
  const { models } = await reportAfter(page, () =>
    buttonNamed(page, "Let bmi bend").first().click(),
  );
  expect(models.map(({ verdict }) => verdict.finding)).toEqual(["misfit", "no-evidence"]);
});

test("the overfitted sample looks excellent until it is corrected", async ({ page }) => {
  const [{ validation, verdict }] = (await reportOnExample(page, "overfitted")).models;
  expect(verdict.finding).toBe("overfitted");
  expect(validation.auc.apparent).toBeGreaterThan(0.8);
  expect(validation.auc.corrected).toBeLessThan(0.7);
});

test("the equation's verdict names the coefficient that does not carry over", async ({ page }) => {
  const [{ search, verdict }] = (await reportOnExample(page, "equation")).models;
  expect(search.findings[0]).toMatchObject({ kind: "effect", columns: ["diabetes"] });
  await expect(resultOf(page)).toContainText(verdict.headline);
  expect([verdict.headline, ...verdict.details].join()).toContain("diabetes");
});

test("the five hospitals are pooled, and one can be left out", async ({ page }) => {
  await openPage(page, { example: "sites" });
  await expect(resultOf(page)).toContainText(/5 sites/);
  await expect(resultOf(page).getByRole("img").first()).toBeVisible();
  await buttonNamed(page, "Remove West.json").click();
  await expect(resultOf(page)).toContainText(/4 sites/);
  await expect(resultOf(page)).not.toContainText("West");
  await page.goBack();
  await expect(resultOf(page)).toContainText(/5 sites/);
});

test("in the replicated design only the generalized test rejects", async ({ page }) => {
  const [{ tests, advice }] = (await reportOnExample(page, "replicated")).models;
  expect(tests.hosmerLemeshow.p).toBeGreaterThan(0.1);
  expect(tests.generalized.p).toBeLessThan(0.05);
  expect(advice.tests[0]).toBe("generalized");
});

test("the ordinal sample passes in its true order alone", async ({ page }) => {
  expect(classicTest(await reportOnExample(page, "ordinal")).p).toBeGreaterThan(0.1);
  await expect(resultOf(page)).toContainText("severe");
  const wrong = await reportAfter(page, () => buttonNamed(page, "Move severe up").click());
  expect(classicTest(wrong).p).toBeLessThan(0.01);
});

test("the rating sample's misfit lies in grade BB", async ({ page }) => {
  const { groups, p, df } = classicTest(await reportOnExample(page, "ratings"));
  expect([p < 0.001, df]).toEqual([true, 6]);
  const far = groups.filter(
    ({ observed, expected }) => Math.abs(observed - expected) > 3 * Math.sqrt(expected),
  );
  expect(far.map(({ n }) => n)).toEqual([2600]);
  await expect(
    resultOf(page).getByRole("rowheader", { name: "BB", exact: true }).first(),
  ).toBeVisible();
});

for (const [name, headline, plot] of [
  ["pocket", /^Risks are too low where sex is F and bmi is above/, "finding-1"],
  ["drift", /^Since July 2024 risks have been too low/, "periods"],
  ["follow-up", /^Risks by 5\syears are too high/, "calibration"],
] as const) {
  test(`the sample “${name}” tells its fault once, beside that fault's plot`, async ({ page }) => {
    await reportOnExample(page, name);
    await expect(resultOf(page).getByText(headline)).toHaveCount(1);
    await expect(page.locator(`[data-figure=${plot}]`)).toBeInViewport({ ratio: 0.5 });
  });
}
