import { readFileSync } from "node:fs";
import { expect, fromRoot, pageUrl, test } from "./helpers.ts";

const versions = /Chrome or Edge 111, Firefox 121 or Safari 16\.4/;

test("a browser that lacks a feature is told which versions have it", async ({ page }) => {
  await page.goto(pageUrl);
  await expect(page.getByText("Drop a table here")).toBeVisible();
  await expect(page.getByText(versions)).toBeHidden();
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.reload();
  await expect(page.getByRole("alert")).toHaveText(versions);
  await expect(page.getByText("Drop a table here")).toHaveCount(0);
});

test("so is one in which the script does not run at all", async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(pageUrl);
  await expect(page.getByText(versions)).toBeInViewport();
  await page.close();
});

test("no style depends on light-dark(), which those versions lack", () => {
  for (const file of ["dist/lackfit.html", "dist/lackfit.js"]) {
    expect(readFileSync(fromRoot(file), "utf8").includes("light-dark("), file).toBe(false);
  }
});
