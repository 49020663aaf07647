// Expected figures are R's, or the paper's where one is named.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import {
  chooseFile,
  currentRefusal,
  currentReport,
  dataFile,
  expect,
  fromRoot,
  openPage,
  pageUrl,
  reportOn,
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
  textOf,
  type,
} from "./steps.ts";

for (const origin of ["a disk", "a server"]) {
  test(`from ${origin}, a chosen file gives its report with no further click`, async ({
    page,
    site,
  }) => {
    await page.goto(origin === "a disk" ? pageUrl : `${site.url}/lackfit.html`);
    await expect(page.locator("input[type=file]")).toHaveCount(1);
    expect(page.workers()).toHaveLength(0);
    await chooseFile(page, "pima-validation.csv");
    const { statistic, df } = classicTest(await currentReport(page));
    expect([statistic.toFixed(3), df]).toEqual(["6.299", 8]);
    await expect(resultOf(page)).toContainText(/6\.299 on 8\sdf/);
    await expect(field(page, "Outcome")).toHaveValue("y");
    await expect(field(page, "Predictions")).toHaveValue("p");
    await expect(setupOf(page)).toContainText("0.76840395");
    expect(site.requests).toEqual(origin === "a disk" ? [] : ["/lackfit.html"]);
  });
}

test("the engine starts at the reader's first move, and its rehearsal shows nowhere", async ({
  page,
}) => {
  await page.goto(pageUrl);
  await page.mouse.move(200, 200);
  await expect.poll(() => page.workers().length).toBe(1);
  await chooseFile(page, "pima-validation.csv");
  expect((await currentReport(page)).data.n).toBe(332);
  expect(await page.evaluate(() => window.heard.length)).toBe(1);
  expect(page.workers()).toHaveLength(1);
});

test("the page is at most 950 kB gzipped", () => {
  expect(gzipSync(readFileSync(fromRoot("dist/lackfit.html"))).length).toBeLessThanOrEqual(950_000);
});

test("the report follows each change of the set-up", async ({ page }) => {
  await reportOn(page, "pima-validation.csv");
  const external = await reportAfter(page, () => field(page, "No, on other data").check());
  expect(classicTest(external).df).toBe(10);
  await openFold(page, "Groups");
  const stata = await reportAfter(page, () => field(page, "Grouping rule").selectOption("stata"));
  expect(classicTest(stata).statistic).toBeCloseTo(6.794, 3);
  // No Enter here: a pause in the typing is enough.
  const fewer = await reportAfter(page, () => field(page, "Number of groups").fill("6"));
  expect(classicTest(fewer).groups).toHaveLength(6);
  const switched = await reportAfter(page, () => field(page, "0").check());
  expect([external.data.events, switched.data.events]).toEqual([109, 332 - 109]);
});

test("a table can be dropped anywhere, pasted or typed", async ({ page }) => {
  const text = textOf("pima-validation.csv");
  await openPage(page);
  const dataTransfer = await page.evaluateHandle((csv) => {
    const data = new DataTransfer();
    data.items.add(new File([csv], "dropped.csv"));
    return data;
  }, text);
  const paste = () =>
    page.getByLabel("Paste a table").evaluate(
      (box, cells) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", cells);
        box.dispatchEvent(
          new ClipboardEvent("paste", {
            clipboardData,
            bubbles: true,
            composed: true,
            cancelable: true,
          }),
        );
      },
      text.replaceAll(",", "\t"),
    );
  const ways = [
    () => page.locator(".drop").dispatchEvent("drop", { dataTransfer }),
    () => page.locator("footer").dispatchEvent("drop", { dataTransfer }),
    paste,
    () =>
      page
        .getByLabel("Paste a table")
        .fill(text)
        .then(() => buttonNamed(page, "Use this table").click()),
  ];
  for (const way of ways) {
    expect(classicTest(await reportAfter(page, way)).statistic).toBeCloseTo(6.299, 3);
    await buttonNamed(page, "Start over").click();
  }
});

test("a published statistic gives the large-sample test of Nattino et al.", async ({ page }) => {
  await openPage(page);
  await buttonNamed(page, "I only have a published statistic").click();
  await expect(resultOf(page)).toContainText("One more step");
  await refusalAfter(page, () => type(page, "Hosmer–Lemeshow statistic", "25.35"));
  const report = await reportAfter(page, () => type(page, "Number of observations", "315,828"));
  expect(report.models[0].tests.largeSample.epsilon).toBeCloseTo(0.00741, 5);
  expect(report.models[0].tests.largeSample.p).toBeCloseTo(0.01, 2);
});

test("a refusal keeps the file and the set-up, and its remedy is one click", async ({ page }) => {
  const clean = await reportOn(page, "inputs/clean.csv", {
    outcome: "died",
    prob: "risk",
    groups: "5",
  });
  await chooseFile(page, "inputs/percent-unsaid.csv");
  const refusal = await currentRefusal(page);
  await expect(page.getByRole("alert")).toContainText(refusal.message);
  await expect(page.locator(".report")).toHaveCount(0);
  const mended = await reportAfter(page, () =>
    resultOf(page)
      .getByRole("button", { name: /percent/i })
      .click(),
  );
  expect(classicTest(mended).statistic).toBeCloseTo(classicTest(clean).statistic, 8);
  await expect(field(page, "Written as")).toHaveValue("percent");
  await expect(resultOf(page)).toBeFocused();

  // Still read as percentages, these probabilities would give a report a hundred times too low.
  await chooseFile(page, "inputs/clean.csv");
  expect(classicTest(await currentReport(page))).toEqual(classicTest(clean));
  await expect(setupOf(page)).toContainText(/Not kept.*scale/);
});

test("a new file keeps the set-up that still fits", async ({ page }) => {
  await reportOn(page, "pima-two-models.csv", { outcome: "y", prob: "p" });
  await reportAfter(page, () => field(page, "No, on other data").check());
  await buttonNamed(page, "Compare with another model").click();
  await field(page, "Subgroups by").selectOption("site");
  const both = await reportAfter(page, () =>
    field(page, "Predictions of model 2").selectOption("p2"),
  );
  expect(both.models.map(({ name, subgroups }) => [name, subgroups.length > 1])).toEqual([
    ["p", true],
    ["p2", true],
  ]);

  await chooseFile(page, "pima-validation.csv");
  const { settings } = await currentReport(page);
  expect([settings.prob, settings.sample, settings.by]).toEqual([["p"], "external", undefined]);
  await expect(setupOf(page)).toContainText(/Not kept.*subgroups/);
});

test("the detected format is shown and can be overridden", async ({ page }) => {
  await reportOn(page, "inputs/french-excel.csv");
  await expect(setupOf(page)).toContainText("semicolons, decimal comma, Windows-1252");
  await expect(field(page, "Outcome")).toHaveValue("décès");
  await openFold(page, "File format");
  await refusalAfter(page, () => field(page, "Cells split by").selectOption("pipes"));
  const report = await reportAfter(page, () =>
    field(page, "Cells split by").selectOption("semicolons"),
  );
  expect(report.data.n).toBe(120);
});

test("workbooks and gzip files are read in the worker", async ({ page }) => {
  const clean = classicTest(await reportOn(page, "inputs/clean.csv"));
  for (const name of ["workbook.xlsx", "zipped.csv.gz"]) {
    const report = await reportAfter(page, () =>
      page.locator("input[type=file]").setInputFiles(dataFile(`inputs/${name}`)),
    );
    expect(classicTest(report).statistic).toBeCloseTo(clean.statistic, 8);
  }
});
