import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  reportOn,
  reportOnExample,
  test,
} from "./helpers.ts";
import { goTo, openEverything, openSaveMenu, showKind } from "./report_helpers.ts";
import { reportAfter } from "./steps.ts";

const wholly = { ratio: 1 };
const plotOf = (page, name = "calibration") => page.locator(`[data-figure=${name}] .plot > svg`);
const sectionOf = (page, name: string) => page.locator(`[data-section=${name}]`);

test.describe("on a laptop", () => {
  test.use({ viewport: { width: 1366, height: 768 } });

  for (const kind of [
    "predictions",
    "twoModels",
    "bend",
    "interaction",
    "wardOff",
    "gradeOff",
    "noise",
    "firth",
  ]) {
    test(`the first screen holds the whole answer: ${kind}`, async ({ page }) => {
      const report = await showKind(page, kind);
      await expect(page.locator(".verdict h3")).toHaveText(
        report.models.map(({ verdict }) => verdict.headline),
      );
      // A note that the verdict quotes is not listed again.
      const { details } = report.models[0].verdict;
      const notes = report.notes.filter(({ message }) => !details.includes(message));
      const names = [
        "verdict",
        "key-measures",
        "advised-test",
        ...(notes.length > 0 ? ["notes"] : []),
      ];
      const isFinding = ["bend", "interaction", "wardOff"].includes(kind);
      const plot = plotOf(page, isFinding ? "finding-1" : "calibration");
      for (const part of [plot, ...names.map((name) => sectionOf(page, name))]) {
        await expect(part).toBeInViewport(wholly);
      }
      expect(await page.evaluate(() => scrollY)).toBe(0);
    });
  }

  test("each key measure keeps to one line beside a wide interval", async ({ page }) => {
    await showKind(page, "reversed");
    const rows = page.locator("[data-table=key-measures] tbody tr");
    await expect(rows.nth(1)).toContainText(/−\d\.\d{3} to −\d\.\d{3}/);
    const heights = await rows.evaluateAll((all) => all.map((row) => row.offsetHeight));
    expect(Math.max(...heights)).toBeLessThan(1.2 * Math.min(...heights));
  });

  test("a recalibrated model has that name in every table, and its figures fit", async ({
    page,
  }) => {
    await reportOnExample(page, "overconfident");
    await reportAfter(page, () => page.locator(".verdict").getByRole("button").click());
    await page.setViewportSize({ width: 1280, height: 768 });
    await expect(page.locator("[data-table=corrected-measures] tbody th")).toHaveText([
      "Recalibrated",
    ]);
    const heights = await page
      .locator("[data-table=key-measures] .interval")
      .evaluateAll((all) =>
        all.map((one) => one.offsetHeight / Number.parseFloat(getComputedStyle(one).fontSize)),
      );
    expect(Math.max(...heights)).toBeLessThan(2);
    await expect(page.locator("[data-table=key-measures] thead th").last()).toBeInViewport(wholly);
    await reportAfter(page, () =>
      page.locator("lack-fit").evaluate((element) => element.setAttribute("threshold", "0.2")),
    );
    await openEverything(page);
    for (const name of ["comparisons", "measures", "classification"])
      await expect(page.locator(`[data-table=${name}]`)).toContainText("Recalibrated");
    const named = page.locator(
      "[data-section=discrimination], [data-table=measures], [data-table=comparisons], .models summary",
    );
    await expect(named.filter({ hasText: "~" })).toHaveCount(0);
  });

  test("the test's reasons and the notes are each one click away", async ({ page }) => {
    const { models, notes } = await showKind(page, "predictions");
    const reason = page.getByText(models[0].advice.reasons[0]);
    await expect(reason.or(page.locator("[data-note]"))).toHaveCount(0);
    await page.getByText("Why this test?").click();
    await expect(reason).toBeVisible();
    await page.getByText(`${notes.length} notes`).click();
    await expect(page.locator("[data-note]")).toHaveCount(notes.length);
  });

  test("the contents open a section and go to it, and Save stays in view", async ({ page }) => {
    await showKind(page, "fitted");
    await goTo(page, "For a paper");
    await expect(page.getByText(/^The analysis included 189/)).toBeInViewport(wholly);
    await expect(page.locator(".verdict")).not.toBeInViewport();
    const save = page.getByRole("button", { name: "Save", exact: true });
    await expect(save).toBeInViewport(wholly);
    await openSaveMenu(page);
    await expect(page.locator(".menu")).toBeInViewport(wholly);
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(page.locator(".menu")).toBeHidden();
    await expect(save).toBeFocused();
  });
});

test("on a phone the verdict and the plot come first", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 812 });
  await reportOnExample(page, "overconfident");
  await expect(page.locator(".verdict")).toBeInViewport(wholly);
  await expect(plotOf(page)).toBeInViewport({ ratio: 0.5 });
  const tops = await Promise.all(
    [plotOf(page), sectionOf(page, "key-measures")].map(
      async (part) => (await part.boundingBox()).y,
    ),
  );
  expect(tops[0]).toBeLessThan(tops[1]);
  await expectNoSidewaysScroll(page);
});

test("one click goes from a bend to the spline that mends it", async ({ page }) => {
  const [straight, bent] = ["lwg", "rcs(lwg, 4)"].map(
    (term) => `lfp ~ k5 + age + wc + ${term} + inc`,
  );
  await reportOn(page, "mroz.csv", { formula: straight });
  const verdict = page.locator(".verdict");
  await expect(verdict.getByRole("heading")).toHaveText("The effect of lwg is not a straight line");
  await expect(verdict).toContainText("chosen on these data");
  await expect(page.locator("[data-figure=finding-1] [data-mark='x-axis label']")).toHaveText(
    "lwg",
  );

  const mended = await reportAfter(page, () => verdict.getByRole("button").click());
  expect(mended.models.map(({ name }) => name)).toEqual([straight, bent]);
  await expect(verdict.first().getByRole("button")).toHaveCount(0);
  await expect(verdict.last().locator("th")).toHaveText(`Model 2, ${bent} chosen on these data`);
  await expect(verdict.last()).not.toContainText("not a straight line");
  await expect(page.locator("[data-table=comparisons] thead")).toContainText("AIC");
  await goTo(page, "For a paper");
  await expect(sectionOf(page, "paper")).toContainText(`"${bent}" was chosen on these data`);
});

test("a model of pure noise is called overfitted, and its AUC is corrected", async ({ page }) => {
  await reportOn(page, "noise.csv", { formula: "y ~ ." });
  const verdict = page.locator(".verdict");
  await expect(verdict).toHaveAttribute("data-finding", "overfitted");
  await expect(verdict.getByRole("heading")).toHaveText(
    /^Overfitted: expect an AUC .* on new data, not 0\.7\d$/,
  );
  const auc = page.locator("[data-table=key-measures] tbody tr", { hasText: "AUC" });
  const [apparent, corrected] = (await auc.locator("td").allTextContents()).map(Number);
  expect(apparent).toBeGreaterThan(0.7);
  expect(corrected).toBeLessThan(apparent - 0.1);
  await expect(plotOf(page).locator("[data-mark=corrected] path")).toHaveCount(1);
  await expect(sectionOf(page, "validation")).toContainText("tried and dropped");
});

test("one click goes from separation to Firth's fit", async ({ page }) => {
  await reportOn(page, "all-exposed-fell-ill.csv", { formula: "y ~ dose + exposed" });
  const verdict = page.locator(".verdict");
  await expect(verdict.getByRole("heading")).toHaveText(
    "No verdict: the model could not be fitted",
  );
  await expect(page.locator("[data-note=separation]")).toContainText('"exposed"');
  const report = await reportAfter(page, () =>
    verdict.getByRole("button", { name: "Firth" }).click(),
  );
  expect(report.settings.firth).toBe(true);
  await expect(plotOf(page)).toBeVisible();
  // The intercept of tests/data/cases.
  await expect(page.locator("[data-table=coefficients] tbody tr").first()).toContainText("−0.847");
  await expect(sectionOf(page, "coefficients")).toContainText("Firth's penalised likelihood");
});
