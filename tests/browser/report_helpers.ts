import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { optionPairs } from "../../wasm/api/option_table.ts";
import { kinds } from "../web/kinds.ts";
import { chooseFile, currentReport, pageUrl } from "./helpers.ts";

export async function openWith(page: Page, options: object) {
  await page.goto(`${pageUrl}#${new URLSearchParams([["v", "1"], ...optionPairs(options)])}`);
}

export async function showKind(page: Page, kind: string) {
  const [file, options] = kinds[kind];
  await openWith(page, options);
  if (file) await chooseFile(page, file);
  return currentReport(page);
}

/**
 * 50 classes of 400 rows, whose true logits are even steps within ± 2.5 of `centre`. Each has just
 * the events that its true risk gives, so any misfit is that of `predict`, with no chance in it.
 */
export async function chooseRisks(page: Page, { centre = 0, predict }) {
  const risk = (logit: number) => 1 / (1 + Math.exp(-logit));
  const lines = Array.from({ length: 50 }, (_, index) => {
    const logit = centre + (index - 24.5) / 10;
    return `${Math.round(400 * risk(logit))},400,${risk(predict(logit))}`;
  });
  await openWith(page, { outcome: "events", trials: "n", prob: "p", sample: "external" });
  await chooseFile(page, "risks.csv", ["events,n,p", ...lines].join("\n"));
  return currentReport(page);
}

/** Opening a fold draws the folds within it. */
export async function openEverything(page: Page, folds = "details") {
  const report = page.locator(".report");
  const unfinished = report.locator(`${folds}:not([open]), details[open]:not(:has(> summary + *))`);
  await expect(async () => {
    await report.locator(folds).evaluateAll((all) => {
      for (const fold of all) fold.open = true;
    });
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))),
    );
    expect(await unfinished.count()).toBe(0);
  }).toPass();
}

export async function openSaveMenu(page: Page) {
  const save = page.getByRole("button", { name: "Save", exact: true });
  if ((await save.getAttribute("aria-expanded")) === "false") await save.click();
}

/** Follows a link in the report's contents. */
export const goTo = (page: Page, name: string) =>
  page.getByRole("group", { name: "Contents" }).getByRole("button", { name, exact: true }).click();

/** Presses the button, beneath a table or a plot or else in the menu, and gives the file that it saves. */
export async function download(page: Page, button: string) {
  if (button.startsWith("Save as")) await page.keyboard.press("Escape");
  else await openSaveMenu(page);
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: button }).first().click();
  const file = await started;
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}
