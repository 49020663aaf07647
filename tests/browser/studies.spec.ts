// Each kind of study, from a dropped file to its verdict by the buttons that the file prompts.
import type { Page } from "@playwright/test";
import { counted } from "../../wasm/words/format.ts";
import {
  chooseFile,
  currentRefusal,
  currentReport,
  expect,
  openAllFolds,
  openPage,
  reportOn,
  test,
} from "./helpers.ts";
import {
  buttonNamed,
  field,
  openFold,
  reportAfter,
  resultOf,
  setupOf,
  textOf,
  type,
} from "./steps.ts";

const studies: [study: string, file: string, clicks: (string | RegExp)[], settings: object][] = [
  [
    "censoring",
    "followed.csv",
    ['Allow for follow-up in "time"', "Risk by time 60"],
    { time: "time", horizon: 60 },
  ],
  [
    "a third status",
    "third-status.csv",
    [/^Take "status" as the status/, "Risk by time 60", /^Take "1" as the event, "0" as censored/],
    { time: "time", event: "1", competing: ["2"] },
  ],
  [
    "statuses in words",
    "competing.csv",
    [/^Take "status" as the status/, "Risk by 5 years", /^Take "relapse" as the event/],
    { horizon: 5, event: "relapse", competing: ["death"] },
  ],
  [
    "clusters",
    "visits-scored.csv",
    ['Use "p" as the predictions', 'Allow for rows that share "id"'],
    { cluster: "id" },
  ],
  ["weights", "sampled.csv", ['Weight the rows by "weight"'], { weight: "weight" }],
  ["imputed copies", "imputed.csv", ["Assess each copy, and pool them"], { imputation: ".imp" }],
  ["other columns", "sound-for-all.csv", ["Check the other columns"], { across: ["all"] }],
  ["dates", "drift-period.csv", ['Check over "seen"'], { over: "seen" }],
  [
    "dates that read both ways",
    "dated-both-ways.csv",
    ['Check over "seen"', "The day comes first"],
    { over: "seen", dateOrder: "dmy" },
  ],
  [
    "grades in a moving economy",
    "book.csv",
    [/^Count "defaults" out of/, "Allow for an asset correlation of 0.12", 'Check over "year"'],
    { groupBy: "grade", correlation: 0.12, over: "year" },
  ],
];

for (const [study, file, clicks, settings] of studies) {
  test(`${study}: from the file to the verdict in ${counted(clicks.length, "click")}`, async ({
    page,
  }) => {
    await openPage(page);
    await chooseFile(page, file);
    for (const name of clicks) {
      const prompt = page.locator(".verdict, .notice").getByRole("button", { name, exact: true });
      await expect(prompt).toBeInViewport();
      await page.evaluate(() => window.heard.splice(0).length);
      await prompt.click();
    }
    const report = await currentReport(page);
    expect(report.settings).toMatchObject(settings);
    expect(report.models[0].verdict.headline).not.toMatch(/^(No verdict|If )/);
    await expect(setupOf(page)).not.toContainText("Also set");
  });
}

const timed = { outcome: "status", prob: "risk", time: "years", horizon: "5" };
const inUse = (page: Page) => page.locator(".first-rows th.used");

test("in print, a drift has its plot", async ({ page }) => {
  await reportOn(page, "dated-both-ways.csv", { over: "seen", "date-order": "dmy" });
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".printed [data-figure=periods] svg")).toBeVisible();
});

test("a file of two columns has no field for any of them", async ({ page }) => {
  const names =
    "time horizon competing censoring cluster weight strata imputation across over correlation";
  const fields = page.locator(
    names
      .split(" ")
      .map((name) => `#option-${name}`)
      .join(),
  );
  await reportOn(page, "followed.csv");
  await expect(fields).toHaveCount(7);
  await chooseFile(page, "two.csv", textOf("dated-1.csv").replace(/,[^,]*$/gm, ""));
  await currentReport(page);
  await expect(fields).toHaveCount(0);
  await expect(setupOf(page)).not.toContainText("How were these rows collected?");
});

test("the event and a competing one change places, and all goes with the time", async ({
  page,
}) => {
  await reportOn(page, "competing.csv", { ...timed, event: "relapse", competing: "death" });
  await expect(inUse(page)).toHaveText(["status", "risk", "years"]);
  await expect(field(page, "death")).toBeChecked();
  const { settings } = await reportAfter(page, () =>
    field(page, "The event is").selectOption("death"),
  );
  expect(settings).toMatchObject({ event: "death", competing: ["relapse"] });
  await openFold(page, "How were these rows collected?");
  await reportAfter(page, () => field(page, "Censoring curves").selectOption("groups"));
  await field(page, "Follow-up time").selectOption("");
  await expect(page).not.toHaveURL(/time|horizon|competing|censoring/);
});

test("a time can be typed as one date less another, and passes to the next file", async ({
  page,
}) => {
  const day = (days: number) => new Date(days * 864e5).toISOString().slice(0, 10);
  const text = textOf("followed.csv")
    .replace("time", "start,end")
    .replace(/^[\d.]+/gm, (time) => `${day(15e3)},${day(15e3 + Number(time))}`);
  const plain = await reportOn(page, "followed.csv", { time: "time", horizon: "60" });
  await chooseFile(page, "dates.csv", text);
  await currentReport(page);
  await expect(setupOf(page)).toContainText(/Not kept.*follow-up time and horizon/);
  await openFold(page, "How were these rows collected?");
  await type(page, "The time, written out", "end - start");
  await buttonNamed(page, "Type the horizon").click();
  await expect(field(page, "Horizon")).toBeFocused();
  const worked = await reportAfter(page, () => type(page, "Horizon", "60"));
  expect(worked.models[0].measures.oeRatio).toEqual(plain.models[0].measures.oeRatio);
  await expect(field(page, "Follow-up time")).toHaveValue("end - start");
  await expect(inUse(page)).toHaveText(["status", "risk", "end", "start"]);
  await chooseFile(page, "next.csv", text);
  expect((await currentReport(page)).settings).toMatchObject({ time: "end - start", horizon: 60 });
  await expect(setupOf(page)).toContainText(/Kept from the last file: follow-up time and horizon/);
});

test("columns can be searched singly or all, and go when the search does", async ({ page }) => {
  await reportOn(page, "pocket.csv");
  await openFold(page, "Further checks");
  await reportAfter(page, () => field(page, "Search bmi").check());
  const { settings } = await reportAfter(page, () => field(page, "Search sex").check());
  expect(settings.across).toEqual(["bmi", "sex"]);
  await reportAfter(page, () => field(page, "Search all other columns").check());
  await chooseFile(page, "clinic.csv");
  expect((await currentReport(page)).models[0].search.columns).toContain("cigs");
  await expect(inUse(page).filter({ hasText: "cigs" })).toHaveCount(1);
  await expect(setupOf(page)).toContainText("Kept from the last file: other columns.");
  await openAllFolds(page);
  const off = await reportAfter(page, () =>
    field(page, "Search for what the model misses").uncheck(),
  );
  expect(off.settings.across).toBeUndefined();
  await reportAfter(page, () => page.goBack());
  await expect(field(page, "Search all other columns")).toBeChecked();
});

test("a setting of a follow-up that has no time is in sight", async ({ page }) => {
  await openPage(page, { competing: "2" });
  await chooseFile(page, "followed.csv");
  await currentRefusal(page);
  await reportAfter(page, () => buttonNamed(page, "Remove competing events").click());
  await expect(page).toHaveURL(/#v=1$/);
});

test("with other columns, a large file is drawn before its search, and the slider keeps the findings", async ({
  page,
}) => {
  const text = textOf("pocket.csv");
  await openPage(page, { across: "all", threshold: "0.2" });
  await page.locator("lack-fit").evaluate(({ shadowRoot: root }) => {
    new MutationObserver(() => {
      window.drawnEarly ||= /The verdict follows/.test(root.textContent);
    }).observe(root, { childList: true, subtree: true });
  });
  await chooseFile(page, "large.csv", text + text.replace(/.*\n/, "").repeat(16));
  const before = await currentReport(page);
  expect(await page.evaluate(() => window.drawnEarly)).toBe(true);
  const slider = resultOf(page).getByRole("slider", { name: "Classify" });
  const { models, settings } = await reportAfter(page, () => slider.fill("29"));
  expect(models[0].thresholds[0].threshold).toBe(0.3);
  expect(settings.across).toEqual(before.settings.across);
  expect(models[0].search.findings[0].kind).toBe("pocket");
});
