// Saved and pooled reports, and how a report looks to those it is shown to.
import { readFileSync } from "node:fs";
import { analyze } from "../../dist/api/index.js";
import {
  currentReport,
  expect,
  openAllFolds,
  openPage,
  reportOn,
  reportOnExample,
  test,
} from "./helpers.ts";
import { buttonNamed, field, openHost, resultOf, textOf, type } from "./steps.ts";

const choose = (page, files: Record<string, string>) =>
  page.locator("input[type=file]").setInputFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: "application/json",
      buffer: Buffer.from(text),
    })),
  );
const sectionsShown = (page) =>
  page
    .locator("[data-section]:visible")
    .evaluateAll((all) => all.map(({ dataset }) => dataset.section));

test("reports that come one by one open by name, then pool under the model and names chosen", async ({
  page,
}) => {
  const saved = async (where: string) =>
    JSON.stringify(
      await analyze(textOf("pima-two-models.csv"), {
        outcome: "y",
        prob: ["p", "p2"],
        sample: "external",
        where,
      }),
    );
  await openPage(page);
  for (const [name, where] of [
    ["north-report.json", "p < 0.8"],
    ["south-summary.json", "p < 0.9"],
  ]) {
    await choose(page, { [name]: await saved(where) });
    await expect(page.getByRole("heading", { level: 2 })).toHaveText(name);
    await expect(resultOf(page).locator(".facts")).toContainText(`where ${where}`);
  }
  await choose(page, { "east.json": await saved("p > 0.05") });
  await field(page, "Model to pool").selectOption("p2");
  const long = "Royal Victoria Infirmary, Newcastle upon Tyne";
  await type(page, "Name of the site in east.json", long);
  await choose(page, { "west.json": await saved("p > 0.1") });
  await expect(page.locator("[data-table=sites] tbody th")).toHaveText([
    "north",
    "south",
    long,
    "west",
  ]);
  await expect(field(page, "Model to pool")).toHaveValue("p2");
  await expect(page.locator(".facts")).toContainText("model: p2");
  const label = page.locator("[data-figure=pooled-oe-ratio] [data-mark=labels] text").nth(2);
  expect((await label.locator("tspan").allTextContents()).join(" ")).toBe(long);
});

test("a host shows a saved report, with its plots and without a set-up", async ({ page, site }) => {
  site.pages["/saved.json"] = textOf("saved/site1.json");
  await openHost(page, site, '<lack-fit report="saved.json"></lack-fit>');
  expect((await currentReport(page)).data).toMatchObject(
    JSON.parse(site.pages["/saved.json"]).data,
  );
  await expect(page.locator("[data-figure=calibration] svg[role=img]")).toBeVisible();
  await expect(page.locator(".setup, .bar")).toHaveCount(0);
  const set = (name: string, value: string) =>
    page
      .locator("lack-fit")
      .evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
  await set("layout", "compact");
  await expect.poll(() => sectionsShown(page)).toEqual(["verdict", "calibration"]);
  await set("sections", "measures");
  await expect.poll(() => sectionsShown(page)).toEqual(["measures"]);
  await set("report", "absent.json");
  await expect(resultOf(page)).toContainText(/The report at “absent.json”.*404/);
  await set("example", "calibrated");
  await expect(page.getByText('"report" does not go with "example"')).toBeVisible();
});

test("a pooled report obeys layout and sections", async ({ page, site }) => {
  await openHost(
    page,
    site,
    '<lack-fit example="sites" sections="verdict sites downloads"></lack-fit>',
  );
  await expect.poll(() => sectionsShown(page)).toEqual(["verdict", "sites"]);
  const download = page.waitForEvent("download");
  await buttonNamed(page, "Save as JSON").click();
  site.pages["/pooled.json"] = readFileSync(await (await download).path());
  await openHost(page, site, '<lack-fit report="pooled.json" layout="compact"></lack-fit>');
  await expect(page.locator("[data-figure] svg[role=img]")).toHaveCount(4);
  await expect(page.locator("table:visible")).toHaveCount(0);
  await openHost(page, site, '<lack-fit report="pooled.json" sections="measures"></lack-fit>');
  await expect(page.locator("[data-table=pooled]")).toBeVisible();
  await expect(page.locator("[data-figure], .verdict, .ui button:visible")).toHaveCount(0);
});

const crowded = {
  "two models in subgroups": (page) =>
    reportOn(page, "pima-two-models.csv", {
      outcome: "y",
      prob: '["p","p2"]',
      sample: "external",
      by: "site",
      threshold: "0.2",
    }),
  "a recalibrated equation": (page) =>
    reportOn(page, "cohort.csv", {
      outcome: "died",
      equation: "-4.9 + 0.06*age + 0.8*log(creat)",
      formula: "died ~ I(-4.9 + 0.06*age + 0.8*log(creat))",
      threshold: "0.2",
      validate: "20",
    }),
  "three fits": (page) =>
    reportOn(page, "birthwt.csv", {
      formula: '["low ~ age", "low ~ age + lwt + race + smoke", "low ~ rcs(age, 4) + lwt * race"]',
      threshold: "0.3",
      validate: "20",
    }),
  grades: (page) => reportOnExample(page, "ratings"),
  "an ordered outcome": (page) => reportOnExample(page, "ordinal"),
};

for (const [name, open] of Object.entries(crowded)) {
  test(`the tables of ${name} fit at 1,280 px`, async ({ page }) => {
    await open(page);
    // Opening a fold draws those within it.
    await expect(async () => {
      await openAllFolds(page);
      expect(await page.locator("lack-fit details:not([open])").count()).toBe(0);
    }).toPass();
    const excess = await page
      .locator("[data-table] .scroll")
      .evaluateAll((all) =>
        all.map((box) => [box.parentElement.dataset.table, box.scrollWidth - box.clientWidth]),
      );
    expect(excess.length).toBeGreaterThan(5);
    expect(excess.filter(([, pixels]) => pixels > 0)).toEqual([]);
  });
}

test("a tooltip stays on a phone's screen", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await reportOnExample(page, "overconfident");
  const plot = page.locator("[data-figure=calibration] svg[role=img]");
  await plot.scrollIntoViewIfNeeded();
  const points = await plot.locator("[data-mark=groups] circle").all();
  expect(points).toHaveLength(10);
  for (const point of points) {
    await point.hover({ force: true });
    const { x, width } = await plot.locator(".tip path").boundingBox();
    expect([x >= 0, x + width <= 360]).toEqual([true, true]);
  }
});
