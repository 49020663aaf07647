import { leak } from "../web/kinds.ts";
import {
  currentReport,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  openPage,
  reportOn,
  reportOnExample,
  test,
} from "./helpers.ts";
import { chooseRisks, goTo, openEverything, showKind } from "./report_helpers.ts";

import { buttonNamed, field, type } from "./steps.ts";

const figure = (page, name: string) => page.locator(`[data-figure=${name}] .plot > svg`);

/** For each grouped point, low risk first: how far it lies above the diagonal, as a share of the axis. */
function gaps(page): Promise<number[]> {
  return figure(page, "calibration").evaluate((svg) => {
    const { x, y, width, height } = svg.querySelector("[data-mark=square] rect").getBBox();
    return [...svg.querySelectorAll("[data-mark=groups] circle")].map(
      ({ cx, cy }) => (y + height - cy.baseVal.value) / height - (cx.baseVal.value - x) / width,
    );
  });
}

test("a well calibrated model lies on the diagonal, and is not said to fit", async ({ page }) => {
  await chooseRisks(page, { predict: (logit) => logit });
  const verdict = page.locator(".verdict");
  await expect(verdict.getByRole("heading")).toHaveText(/^No evidence of misfit/);
  await expect(verdict).not.toContainText(/too high|too low|model fits|recalibrate/);
  const found = await gaps(page);
  expect(found).toHaveLength(10);
  expect(Math.max(...found.map(Math.abs))).toBeLessThan(0.02);
  for (const mark of ["band", "curve", "diagonal", "intervals", "events", "nonEvents"]) {
    await expect(
      figure(page, "calibration").locator(`[data-mark=${mark}] > *`).first(),
    ).toBeAttached();
  }
});

test("an overconfident model is too low at the bottom and too high at the top", async ({
  page,
}) => {
  await chooseRisks(page, { predict: (logit) => 2 * logit });
  const verdict = page.locator(".verdict");
  await expect(verdict).toHaveAttribute("data-finding", "misfit");
  await expect(verdict.getByRole("heading")).toContainText("too extreme");
  await expect(verdict).toContainText(/slope\D+0\.50/);
  const found = await gaps(page);
  expect(found[1]).toBeGreaterThan(0.05);
  expect(found[8]).toBeLessThan(-0.05);
});

test("a shifted model is too high throughout, and gets its recalibration", async ({ page }) => {
  await chooseRisks(page, { predict: (logit) => logit + 0.7 });
  const verdict = page.locator(".verdict");
  await expect(verdict.getByRole("heading")).toContainText("Risks are too high");
  await expect(verdict).not.toContainText(/too low|too extreme/);
  expect(Math.max(...(await gaps(page)))).toBeLessThan(-0.03);
  await goTo(page, "Measures");
  await expect(page.locator("lack-fit").getByText(/^To recalibrate/)).toContainText(
    /new log-odds = −0\.(69|70)\d \+ 1\.00\d × old/,
  );
});

test("at 1 % prevalence the points still fill the square", async ({ page }) => {
  const { data } = await chooseRisks(page, { centre: -5.3, predict: (logit) => logit });
  expect(data.events / data.n).toBeCloseTo(0.01, 2);
  const svg = figure(page, "calibration");
  const square = await svg.locator("[data-mark=square] rect").boundingBox();
  const points = await svg.locator("[data-mark=groups]").boundingBox();
  expect(square.height).toBeCloseTo(square.width, 0);
  expect(points.width).toBeGreaterThan(0.5 * square.width);
});

test("pointing gives a group's numbers, and the isotonic fit can be added", async ({ page }) => {
  await reportOnExample(page, "calibrated");
  const svg = figure(page, "calibration");
  await svg.locator("[data-mark=groups] circle").last().hover();
  await expect(svg.locator(".tip")).toContainText(/Group 10.*Predicted.*Observed.*interval/);
  await expect(svg.locator("[data-mark=isotonic] path")).toHaveCount(0);
  await page.getByLabel("Show the isotonic fit").check();
  await expect(svg.locator("[data-mark=isotonic] path")).toHaveCount(1);
});

test("a change of G keeps folds open, and redraws only the plots that it changes", async ({
  page,
}) => {
  await reportOn(page, "pima-validation.csv");
  await expect(figure(page, "roc")).toHaveCount(0);
  await page.getByText("ROC and decision curves").click();
  const roc = await figure(page, "roc").elementHandle();
  await page.locator("lack-fit").evaluate((element) => element.setAttribute("groups", "6"));
  await expect(figure(page, "calibration").locator("[data-mark=groups] circle")).toHaveCount(6);
  expect(await roc.evaluate((svg) => svg.isConnected)).toBe(true);
});

test("a note's remedy takes one click", async ({ page }) => {
  await reportOn(page, "inputs/other-sample.csv");
  const note = page.locator("[data-note=looks-external]");
  await page.getByText(/^\d+ notes?$/).click();
  await expect(note).toBeVisible();
  await page.locator(".verdict, [data-note=looks-external]").getByRole("button").first().click();
  await expect(note).toHaveCount(0);
  expect((await currentReport(page)).settings.sample).toBe("external");
});

test("one plot can be shown alone, with no controls", async ({ page }) => {
  for (const name of ["calibration", "group-count", "tolerance", "decision", "forest"]) {
    await page.goto("about:blank");
    await reportOn(page, "birthwt.csv", {
      formula: "low ~ lwt + smoke",
      sections: `setup ${name}`,
    });
    await expect(figure(page, name)).toBeVisible();
    await expect(
      page.locator(".report").locator("[data-figure], table, h3, button, input, summary"),
    ).toHaveCount(1);
  }
});

test("a long table shows its head, and the rest on request", async ({ page }) => {
  await showKind(page, "lowess");
  await goTo(page, "Tests");
  const rows = page.locator("[data-table=groups] tbody tr");
  await expect(rows).toHaveCount(60);
  await page.getByRole("button", { name: "Show all 70 rows" }).click();
  await expect(rows).toHaveCount(70);
});

test("several models share one plot and one table, and are compared", async ({ page }) => {
  await showKind(page, "twoModels");
  await expect(figure(page, "calibration").locator("[data-mark=curve] path")).toHaveCount(2);
  await expect(page.locator(".verdicts th")).toHaveText(["p", "p2"]);
  await goTo(page, "Measures");
  await expect(page.locator("[data-table=measures] thead th")).toHaveText(["Measure", "p", "p2"]);
  await expect(page.locator("[data-table=comparisons] thead th")).toHaveText([
    "Model",
    "AUC gain",
    "DeLong's p",
  ]);
});

test("subgroups have a row and a panel each", async ({ page }) => {
  await showKind(page, "subgroups");
  await expect(page.locator("[data-table=subgroups] tbody th")).toHaveText(["A", "B"]);
  await expect(page.locator("[data-figure^=subgroup] [data-mark=groups] circle")).toHaveCount(20);
});

test("the laboratory shows rates, histograms and coverage", async ({ page }) => {
  await openPage(page);
  await buttonNamed(page, /^Simulation laboratory/).click();
  await field(page, "Every test").check();
  await type(page, "Data sets", "40");
  await expect(page.locator(".report")).toContainText("40 of 40 runs");
  const tests = await page.locator("[data-table=tests] tbody th").count();
  expect(tests).toBeGreaterThan(3);
  await expect(figure(page, "rejection").locator("[data-mark=estimates] circle")).toHaveCount(
    tests,
  );
  await expect(
    figure(page, "statistic-hosmerLemeshow").locator("[data-mark=reference]"),
  ).toBeVisible();
  await expect(figure(page, "statistic-largeSample")).toHaveCount(0);
  await expect(page.locator("[data-table=coverage] tbody th")).toHaveText([
    "A coefficient",
    "Epsilon",
  ]);
  expect((await page.locator(".report").innerHTML()).match(leak)?.[0]).toBeUndefined();
});

for (const [kind, headline] of Object.entries({
  hardClasses: "No verdict: these are classes, not probabilities",
  noEvents: "No verdict: the outcome takes only one value",
  separated: "No verdict: the model could not be fitted",
  constant: /^No verdict/,
  saturated: /^No verdict/,
  reversed: "The predictions run the wrong way",
})) {
  test(`awkward data gets no false verdict: ${kind}`, async ({ page }) => {
    await showKind(page, kind);
    await expect(page.locator(".verdict h3")).toHaveText(headline);
    await openEverything(page);
    expect((await page.locator(".report").innerHTML()).match(leak)?.[0]).toBeUndefined();
    await expect(page.locator(".plot:not(:has(svg))")).toHaveCount(0);
  });
}

test("an outcome that was predicted to be impossible is not passed", async ({ page }) => {
  await showKind(page, "impossible");
  await expect(page.locator(".verdict")).toHaveAttribute("data-finding", /^(misfit|mixed)$/);
  await openEverything(page);
  expect((await page.locator(".report").innerHTML()).match(leak)?.[0]).toBeUndefined();
});

for (const kind of ["nested", "ordinal", "survey", "bend"]) {
  test(`with everything open, ${kind} is accessible and fits a phone`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 700 });
    await showKind(page, kind);
    await openEverything(page, kind === "nested" ? "section > details" : "details");
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}
