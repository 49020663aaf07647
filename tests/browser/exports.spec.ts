import { markup, tableOfMarkup } from "../web/kinds.ts";
import { chooseFile, currentReport, expect, test } from "./helpers.ts";
import {
  download,
  goTo,
  openEverything,
  openSaveMenu,
  openWith,
  showKind,
} from "./report_helpers.ts";

test("a plot is saved as SVG and PNG, on white even from the dark theme", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await showKind(page, "predictions");
  const svg = await download(page, "Save as SVG: Calibration plot");
  expect(svg.name).toBe("pima-validation-calibration.svg");
  expect(svg.text).toContain("Observed risk (%)");
  expect(svg.text).not.toContain("var(");

  const png = await download(page, "Save as PNG: Calibration plot");
  const picture = await page.evaluate(async (base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const blue = data.filter((red, at) => at % 4 === 0 && red < 40 && data[at + 2] > 140).length;
    return { width: image.width, corner: [...data.slice(0, 4)], blue };
  }, png.bytes.toString("base64"));
  expect(picture).toMatchObject({ width: 2240, corner: [255, 255, 255, 255] });
  expect(picture.blue).toBeGreaterThan(10_000);
});

test("the table of groups is saved with terms that sum to R's statistic", async ({ page }) => {
  await showKind(page, "predictions");
  await goTo(page, "Tests");
  const { text } = await download(page, "Save as CSV: Observed and expected events");
  const [headings, ...rows] = text
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  const sum = (heading: string) =>
    rows.reduce((all, row) => all + Number(row[headings.indexOf(heading)]), 0);
  expect([sum("Size"), sum("Observed")]).toEqual([332, 109]);
  expect(sum("Term of C")).toBeCloseTo(6.299, 3);
});

test("single rows are saved only on request", async ({ page }) => {
  const report = await showKind(page, "fitted");
  expect((await download(page, "All numbers (JSON)")).text).not.toContain("leverage");
  expect((await download(page, "Report (HTML)")).text).not.toContain("Leverage");
  await page.getByLabel("Include single rows").check();
  expect(JSON.parse((await download(page, "All numbers (JSON)")).text)).toEqual(report);
  expect((await download(page, "Report (HTML)")).text).toContain("The most influential rows");
  const rows = await download(page, "Each row's figures (CSV)");
  expect(rows.text.trim().split("\r\n")).toHaveLength(1 + 189);
});

test("the HTML report stands alone", async ({ page, site }) => {
  await showKind(page, "predictions");
  site.pages["/saved.html"] = (await download(page, "Report (HTML)")).text;
  await page.goto(`${site.url}/saved.html`);
  await expect(page.locator(".statistic").first()).toHaveText("C = 6.299 on 8 df, p = 0.614");
  await expect(page.locator("[data-figure=roc] [data-mark=curve]")).toHaveCSS(
    "stroke",
    "rgb(11, 95, 165)",
  );
  await expect(page.locator("script, button")).toHaveCount(0);
  expect(site.requests.filter((path) => path !== "/favicon.ico")).toEqual(["/saved.html"]);
});

test("a page that includes two HTML reports keeps its own look, and they keep theirs", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const reports = [];
  for (const kind of ["predictions", "fitted"]) {
    await showKind(page, kind);
    reports.push((await download(page, "Report (HTML)")).text);
  }
  const host = `<!doctype html><html lang="de"><div id="host"><h1>A</h1><h2>B</h2><p class="printed">C</p>
    <div class="report"><h3>D</h3><table><tr><td class="number">1</td></tr></table></div></div>`;
  const looks = async (html: string) => {
    site.pages["/host.html"] = html;
    await page.goto(`${site.url}/host.html`);
    // Sizes grow with what the page holds.
    return page.locator("html, body, #host *").evaluateAll((all) =>
      all.map((one) => {
        const style = getComputedStyle(one);
        const names = [...style].filter((name) => !/^(height|block-size)|origin$/.test(name));
        return names.map((name) => `${name}: ${style.getPropertyValue(name)}`);
      }),
    );
  };
  const plain = await looks(host);
  expect(await looks(host + reports.join(""))).toEqual(plain);
  const curves = page.locator("[data-figure=roc] [data-mark=curve]");
  await expect(curves.last()).toHaveCSS("stroke", "rgb(11, 95, 165)");
  const ids = await page.locator("svg [id]").evaluateAll((all) => all.map(({ id }) => id));
  expect(new Set(ids).size).toBe(ids.length);
  const clips = await page
    .locator("[clip-path]")
    .evaluateAll((all) => all.map((one) => one.getAttribute("clip-path").slice(5, -1)));
  expect(new Set(clips)).toEqual(new Set(ids));

  // Alone, a report follows the reader's theme.
  await looks(reports[0]);
  await expect(page.locator("html")).toHaveCSS("background-color", "rgb(20, 24, 29)");
  await expect(curves).toHaveCSS("stroke", "rgb(125, 184, 240)");
});

const pagesOf = (pdf: Buffer) => pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length;

for (const kind of ["predictions", "bend", "nested", "wardOff", "noise", "ordinal"]) {
  test(`print is two pages at most, with the figure on the first: ${kind}`, async ({ page }) => {
    await showKind(page, kind);
    const margin = { top: "10mm", bottom: "10mm", left: "10mm", right: "10mm" };
    for (const format of ["A4", "Letter"])
      expect(pagesOf(await page.pdf({ format, margin }))).toBeLessThanOrEqual(2);
    // Laid out as on the shorter page, within those margins.
    await page.setViewportSize({ width: 740, height: 980 });
    await page.emulateMedia({ media: "print" });
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await expect(page.locator(".printed [data-figure=figure] svg")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".printed [data-section=methods]")).toBeVisible();
    await expect(page.locator(".contents")).toBeHidden();
  });
}

test("the figure for a paper is saved as it was edited, and the edits outlast a change", async ({
  page,
}) => {
  await showKind(page, "subgroups");
  await goTo(page, "For a paper");
  await page.getByLabel("Title of B").fill("Northern clinic");
  await page.getByLabel("Horizontal axis").fill("Predicted diabetes (%)");
  await expect(page.locator("[data-mark=title]")).toHaveText(["A. site: A", "B. Northern clinic"]);
  await page.locator("lack-fit").evaluate((element) => element.setAttribute("groups", "5"));
  await expect(page.locator("[data-figure=figure] [data-mark=groups] circle")).toHaveCount(10);
  for (const file of ["Figure (SVG)", "Report (HTML)"]) {
    expect((await download(page, file)).text).toMatch(/Northern clinic.*Predicted diabetes/s);
  }
  expect((await download(page, "Figure (PNG)")).bytes.readUInt32BE(16)).toBe(4 * 720);
});

test("printing everything draws the folded plots, but no single rows, and then folds them again", async ({
  page,
}) => {
  await showKind(page, "fitted");
  await page.locator(".report").evaluate((report) => {
    const drawn = () =>
      [...report.querySelectorAll("[data-figure]:has(svg)")].map((each) => each.dataset.figure);
    addEventListener("beforeprint", () => Object.assign(window, { printed: drawn() }));
    // There is no dialog here: the PDF below stands for it.
    window.print = () => {};
  });
  await openSaveMenu(page);
  await page.getByRole("button", { name: "Print everything" }).click();
  await page.pdf();
  const printed = await page.evaluate(() => window.printed);
  expect(printed).toEqual(expect.arrayContaining(["calibration", "tolerance", "roc", "forest"]));
  expect(printed).not.toContain("leverage");
  await expect(page.locator("[data-figure=roc]")).toHaveCount(0);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".report").getByRole("button")).toHaveCount(0);
});

test("the results are copied, and the methods with their references", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await showKind(page, "predictions");
  await goTo(page, "For a paper");
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await page.getByRole("button", { name: "Copy the results" }).click();
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await copied()).toMatch(/^The analysis included 332 observations/);
  await page.getByRole("button", { name: "Copy the paragraph" }).click();
  await expect.poll(copied).toMatch(/used lackfit [\d.]+\n\n.*Hosmer/s);
});

test("markup and formulas in the data stay text in the page and in every file", async ({
  page,
}) => {
  const { text, outcome, prob, by } = tableOfMarkup();
  await openWith(page, { outcome, prob: [prob, "q"], by });
  await chooseFile(page, `${markup}.csv`, text);
  await currentReport(page);
  await openEverything(page);
  await expect(page.locator(".report img")).toHaveCount(0);
  await expect(page.locator("[data-table$=subgroups]").first()).toContainText(`=1${markup}`);

  const parsed = async (button: string, type: string) =>
    page.evaluate(
      ([text, type]) => {
        const file = new DOMParser().parseFromString(text, type);
        return {
          foreign: file.querySelectorAll("img, parsererror").length,
          words: file.documentElement.textContent,
        };
      },
      [(await download(page, button)).text, type],
    );
  const asText = { foreign: 0, words: expect.stringContaining(`=1${markup}`) };
  expect(await parsed("Report (HTML)", "text/html")).toEqual(asText);
  expect(await parsed("Save as SVG: =1", "image/svg+xml")).toEqual(asText);

  const csv = await download(page, "Save as CSV: Each subgroup");
  expect(csv.name).toMatch(/^[\w.-]+$/);
  expect(
    csv.text
      .trim()
      .split("\r\n")
      .map((line) => line.slice(0, 4)),
  ).toEqual([`"'=s`, `"'=0`, `"'=1`, `"'=2`]);
});
