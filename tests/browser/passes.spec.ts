// Slow work follows the first drawing, and can be cancelled without losing it.
import { chooseFile, currentReport, expect, openPage, reportOn, test } from "./helpers.ts";
import { buttonNamed, openFold, reportAfter, resultOf, textOf, type } from "./steps.ts";

const bends = "y ~ age + bmi + lab + sex + ward";

/** Over a megabyte, and too many rows for an unasked validation. */
function largeTable() {
  const [headings, ...rows] = textOf("bend.csv").trim().split("\n");
  return [headings, ...Array(50).fill(rows).flat()].join("\n");
}

/** Keeps from the workers each call whose arguments match, until `window.release()`. */
const holdCalls = (page, pattern: string) =>
  page.addInitScript((source) => {
    const send = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (...values) {
      const call = () => send.apply(this, values);
      if (window.release && new RegExp(source).test(JSON.stringify(values[0]))) held.push(call);
      else call();
    };
    window.release = () => {
      window.release = undefined;
      for (const call of held) call();
    };
  }, pattern);

test("a model of pure noise is validated unasked, and called overfitted", async ({ page }) => {
  const { models, settings } = await reportOn(page, "noise.csv", { formula: "y ~ ." });
  expect([settings.validate, models[0].verdict.finding]).toEqual([200, "overfitted"]);
  expect(models[0].validation.auc.corrected).toBeLessThan(models[0].validation.auc.apparent - 0.1);
  await expect(resultOf(page).getByRole("heading", { name: /^Overfitted/ })).toBeVisible();
  await openFold(page, "Further checks");
  const plain = await reportAfter(page, () => type(page, "Validation runs", "0"));
  expect(plain.models[0].validation).toBeUndefined();
});

test("a large table's plot comes first, and no verdict until the search has ended", async ({
  page,
}) => {
  await holdCalls(page, '^(?!.*"off").*"analyze"');
  await openPage(page, { formula: bends });
  await chooseFile(page, "large.csv", largeTable());
  await expect(resultOf(page).getByRole("img").first()).toBeVisible();
  await expect(resultOf(page)).toContainText("Searching for what the model misses");
  await expect(resultOf(page)).not.toContainText(
    /evidence of misfit|not a straight line|Risks are/i,
  );
  expect(await page.evaluate(() => window.heard)).toEqual([]);

  await buttonNamed(page, "Cancel").click();
  await expect(page.locator(".report")).toHaveCount(0);
  await expect(buttonNamed(page, "Go on without the search")).toBeVisible();
  await page.evaluate(() => window.release());
  const { models } = await reportAfter(page, () => buttonNamed(page, "Start again").click());
  await expect(resultOf(page)).toContainText(models[0].verdict.headline);
  expect(models[0].search.findings[0].kind).toBe("bend");
  expect(models[0].validation).toBeUndefined();
  await expect(buttonNamed(page, "Correct them for overfitting")).toBeVisible();
});

test("a cancelled validation leaves the report, and is offered again", async ({ page }) => {
  await holdCalls(page, '"runBatch"');
  await openPage(page, { formula: "y ~ rcs(age, 5) * sex + rcs(bmi, 5) + lab + ward" });
  await chooseFile(page, "bend.csv");
  await expect(resultOf(page)).toContainText("Correcting for overfitting");
  await expect(page.locator(".outdated")).toHaveCount(0);
  await buttonNamed(page, "Cancel").click();
  await expect(resultOf(page).getByRole("img").first()).toBeVisible();
  expect((await currentReport(page)).models[0].validation).toBeUndefined();
  await page.evaluate(() => window.release());
  const report = await reportAfter(page, () =>
    buttonNamed(page, "Correct them for overfitting").click(),
  );
  expect(report.models[0].validation.runs).toBe(200);
});

test("a validation that runs out of memory leaves the report too", async ({ page }) => {
  await page.addInitScript(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...values) {
      if (JSON.stringify(values[0]).includes('"runBatch"')) throw new RangeError("Out of memory");
      send.apply(this, values);
    };
  });
  await openPage(page, { formula: "low ~ age + lwt" });
  await chooseFile(page, "birthwt.csv");
  await expect(resultOf(page)).toContainText(/validation failed.*not enough memory/);
  await expect(resultOf(page).getByRole("img").first()).toBeVisible();
});

test("a new threshold gives the report that it would from the start, with no second validation", async ({
  page,
}) => {
  const formula = "low ~ age + lwt";
  const direct = await reportOn(page, "birthwt.csv", { formula, threshold: "0.3" });
  await page.goto("about:blank");
  await reportOn(page, "birthwt.csv", { formula });
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...values) {
      if (!JSON.stringify(values[0]).includes('"runBatch"')) send.apply(this, values);
    };
  });
  await openFold(page, "Further checks");
  expect(await reportAfter(page, () => type(page, "Decision threshold", "0.3"))).toEqual(direct);
});
