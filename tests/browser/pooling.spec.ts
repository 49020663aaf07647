import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  currentReport,
  dataFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openAllFolds,
  openPage,
  reportOn,
  test,
} from "./helpers.ts";
import { buttonNamed, reportAfter, resultOf } from "./steps.ts";

const fileOf = (name: string, buffer: Buffer) => ({ name, mimeType: "application/json", buffer });
const site = (number: number) =>
  fileOf(`site${number}.json`, readFileSync(dataFile(`saved/site${number}.json`)));
const choose = (page: Page, ...files: ReturnType<typeof site>[]) =>
  page.locator("input[type=file]").setInputFiles(files);
const external = { outcome: "y", prob: "p", sample: "external" };

async function downloaded(page: Page, name: string): Promise<Buffer> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name }).click();
  return readFileSync(await (await download).path());
}

test("five saved reports are pooled as metafor pools them", async ({ page }) => {
  await openPage(page);
  await choose(page, ...[1, 2, 3, 4, 5].map(site));
  await expect(page.locator(".verdict h3")).toHaveText("Calibration differs between the 5 sites");
  const row = page.locator("[data-table=pooled] tr", { hasText: "AUC" });
  await expect(row).toContainText("0.662 0.592 to 0.727");
  await expect(row).toContainText("0.529 to 0.774");
  for (const name of ["oe-ratio", "intercept", "slope", "auc"]) {
    const figure = page.locator(`[data-figure=pooled-${name}]`);
    await figure.scrollIntoViewIfNeeded();
    await expect(figure.locator("[data-mark=estimates] circle")).toHaveCount(5);
  }
  await expectAccessible(page);
  const { pooled } = JSON.parse(String(await downloaded(page, "Save as JSON")));
  expect(pooled.intercept.tau).toBeCloseTo(0.405351, 4);
  await page.setViewportSize({ width: 375, height: 700 });
  await expectNoSidewaysScroll(page);
});

test("a summary saved in the page pools, and what cannot is refused by name", async ({ page }) => {
  await reportOn(page, "pima-validation.csv", external);
  await page.getByText("Save", { exact: true }).click();
  const summary = fileOf("pima.json", await downloaded(page, "Summary for sharing"));
  await page.reload();
  await choose(page, summary, site(1));
  await expect(resultOf(page)).toContainText("at least three sites");
  await choose(page, site(2));
  await expect(page.locator("[data-table=sites] tbody th")).toHaveText(["pima", "site1", "site2"]);
  await choose(page, { ...site(1), name: "copy.json" });
  await expect(resultOf(page)).toContainText(/"site1.json" and "copy.json".*twice/);
  await buttonNamed(page, "Remove copy.json").click();
  await expect(page.locator("[data-table=sites] tbody th")).toHaveCount(3);
});

test("a report of the release opens whole, and its text stays text", async ({ page }) => {
  const report = JSON.parse(String(site(1).buffer));
  const markup = "<img src=x onerror=alert(1)>";
  report.settings.outcome = markup;
  report.notes[0].message = markup;
  await openPage(page);
  await choose(page, fileOf("site1.json", Buffer.from(JSON.stringify(report))));
  expect(await currentReport(page)).toMatchObject(report);
  await openAllFolds(page);
  await expect(page.locator("[data-figure=calibration] svg[role=img]")).toBeVisible();
  await expect(page.locator("[data-table=groups] tbody tr")).toHaveCount(10);
  await expect(page.locator("[data-note=sparse-groups]")).toContainText(markup);
  await expect(page.locator("lack-fit img")).toHaveCount(0);
  // There is no table for them to act on.
  await expect(buttonNamed(page, "Use 6 groups")).toHaveCount(0);
  await expect(page.getByRole("slider", { name: "Classify" })).toHaveCount(0);
});

test("the decision curve's slider classifies the rows, and keeps the focus", async ({ page }) => {
  await reportOn(page, "pima-validation.csv", { ...external, threshold: "0.49" });
  const slider = page.getByRole("slider", { name: "Classify" });
  const report = await reportAfter(page, () => slider.press("ArrowRight"));
  expect(report.settings.threshold).toEqual([0.5]);
  // R's table(p >= 0.5, y).
  await expect(page.locator("[data-table=classification] td")).toHaveText([
    "66",
    "23",
    "43",
    "200",
  ]);
  await expect(slider).toBeFocused();
});

test("the subgroups' table fits a laptop's screen", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await reportOn(page, "pima-two-models.csv", { ...external, by: "site" });
  const table = page.locator("[data-table=subgroups] .scroll");
  expect(await table.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
