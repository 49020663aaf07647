import {
  chooseFile,
  currentRefusal,
  dataFile,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openAllFolds,
  openPage,
  reportOn,
  reportOnExample,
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
  setupOf,
  type,
} from "./steps.ts";

const longBootstrap = { formula: "low ~ age + lwt", bootstrap: "1000000" };

/** Each brings the page to one of its states. The report's own folds have their own tests. */
const states = {
  "the start screen": async (page) => {
    await openPage(page);
    await page.getByLabel("Paste a table").fill("y,p");
    await buttonNamed(page, "Link to these settings").click();
  },
  "a report with the whole set-up open": async (page) => {
    await reportOn(page, "pima-two-models.csv", { outcome: "y", prob: '["p", "p2"]' });
    await page
      .locator(".setup details")
      .evaluateAll((folds) => folds.map((fold) => fold.toggleAttribute("open", true)));
  },
  "two formulas, one at fault": async (page) => {
    await reportOn(page, "birthwt.csv", { formula: '["low ~ age", "low ~ rcs(lwt, 4)"]' });
    await refusalAfter(page, () => type(page, "Formula of model 1", "low ~ age + )"));
    await openAllFolds(page);
  },
  "an ordered outcome": (page) => reportOnExample(page, "ordinal"),
  "an equation with a name to match, and a choice of rows": async (page) => {
    await openPage(page, {
      outcome: "died",
      equation: "0.1 * age + male",
      where: 'sex == "M" & age > 50',
      missing: "999",
    });
    await chooseFile(page, "cohort.csv");
    await currentRefusal(page);
    await openAllFolds(page);
  },
  "an equation's report": (page) => reportOnExample(page, "equation"),
  "a score with its risks": (page) =>
    reportOn(page, "cohort.csv", { outcome: "died", prob: "points", risks: "0-1=15%, 2+=40%" }),
  ...Object.fromEntries(
    ["pocket", "drift", "follow-up"].map((name) => [
      `the sample “${name}”`,
      (page) => reportOnExample(page, name),
    ]),
  ),
  "competing events, with their fields": async (page) => {
    const statuses = { outcome: "status", event: "relapse", competing: "death" };
    await reportOn(page, "competing.csv", { ...statuses, time: "years", horizon: "5" });
    await openFold(page, "How were these rows collected?");
    await openFold(page, "Further checks");
  },
  "counts by group": (page) => reportOnExample(page, "ratings"),
  "a validation on offer, and a reference level": async (page) => {
    await openPage(page, { formula: "low ~ race + factor(ftv)", validate: "1000000" });
    await chooseFile(page, "birthwt.csv");
    await expect(resultOf(page)).toContainText("Correcting for overfitting");
    await buttonNamed(page, "Cancel").click();
    await expect(buttonNamed(page, "Correct them for overfitting")).toBeVisible();
  },
  "pooled reports": async (page) => {
    await openPage(page, { example: "sites" });
    await expect(resultOf(page).getByRole("img").first()).toBeVisible();
  },
  "settings kept through a reload": async (page) => {
    await reportOn(page, "pima-validation.csv", { groups: "5" });
    await page.reload();
    await expect(buttonNamed(page, "Forget these settings")).toBeVisible();
  },
  "the compact layout": (page) => reportOn(page, "pima-validation.csv", { layout: "compact" }),
  "a step still to take": async (page) => {
    await openPage(page);
    await chooseFile(page, "birthwt.csv");
    await currentRefusal(page);
  },
  "a file that cannot be read": async (page) => {
    await openPage(page);
    await chooseFile(page, "inputs/empty.csv");
    await currentRefusal(page);
  },
  "a published statistic": async (page) => {
    await openPage(page, { statistic: "25.35", n: "315828" });
    await expect(resultOf(page)).toContainText("25.350");
  },
  "work under way": async (page) => {
    await page.addInitScript(() =>
      Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 }),
    );
    await openPage(page, longBootstrap);
    await chooseFile(page, "birthwt.csv");
    await expect(resultOf(page)).toContainText("Resampling");
  },
  "cancelled work": async (page) => {
    await openPage(page, longBootstrap);
    await chooseFile(page, "birthwt.csv");
    await buttonNamed(page, "Cancel").click();
  },
  "the laboratory": async (page) => {
    await openPage(page);
    await buttonNamed(page, /^Simulation laboratory/).click();
    await type(page, "Data sets", "50");
    await expect(resultOf(page)).toHaveAttribute("aria-busy", "false");
  },
};

for (const [name, reach] of Object.entries(states)) {
  test(`${name} passes axe, and fits a 375-pixel phone`, async ({ page }) => {
    await reach(page);
    await expectAccessible(page);
    await page.setViewportSize({ width: 375, height: 700 });
    await expect(() => expectNoSidewaysScroll(page)).toPass();
    for (const toggle of await page.locator(".toggle[aria-expanded=false]").all())
      await toggle.click();
    await expectNoSidewaysScroll(page);
  });
}

test("the main path takes only a keyboard", async ({ page }) => {
  async function tabTo(target) {
    for (let presses = 0; presses < 30; presses++) {
      if (await target.evaluate((element) => element.matches(":focus"))) return;
      await page.keyboard.press("Tab");
    }
    throw new Error(`Tab does not reach ${target}.`);
  }
  await openPage(page);
  const chooser = page.waitForEvent("filechooser");
  await tabTo(buttonNamed(page, "Choose a file"));
  await page.keyboard.press("Enter");
  await reportAfter(page, async () => (await chooser).setFiles(dataFile("pima-validation.csv")));
  await expect(page.getByRole("heading", { name: "pima-validation.csv" })).toBeFocused();

  await tabTo(field(page, "Yes"));
  await reportAfter(page, () => page.keyboard.press("ArrowRight"));
  await tabTo(page.locator(".setup summary", { hasText: /^\s*Groups/ }));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  const report = await reportAfter(page, () => page.keyboard.type("5\n"));
  expect(classicTest(report).df).toBe(5);
  await expect(field(page, "Number of groups")).toBeFocused();
});

test("on a phone the result comes first, and an open set-up leads back to it", async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 600 });
  await reportOn(page, "pima-validation.csv", { outcome: "y", prob: "p" });
  await expect(setupOf(page)).toBeHidden();
  await expect(page.locator("[data-section=verdict]")).toBeInViewport();

  await buttonNamed(page, "Set-up").click();
  await refusalAfter(page, () => field(page, "Outcome").selectOption("p"));
  await expect(buttonNamed(page, "See what is wrong")).toBeInViewport();
  await expect(page.getByRole("alert")).not.toBeInViewport();
  await buttonNamed(page, "See what is wrong").click();
  await expect(page.getByRole("alert")).toBeInViewport();
});

test("a 320-pixel phone shows the whole hint in the box for pasting", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  await openPage(page);
  const excess = await page.getByLabel("Paste a table").evaluate((box) => {
    // A touch screen's size.
    box.style.fontSize = "16px";
    box.value = box.placeholder;
    return box.scrollWidth - box.clientWidth;
  });
  expect(excess).toBe(0);
});
