import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { findProgram } from "./browsers.ts";
import {
  chooseFile,
  currentRefusal,
  currentReport,
  dataFile,
  expect,
  fromRoot,
  test,
} from "./helpers.ts";
import {
  buttonNamed,
  classicTest,
  field,
  inline,
  openFold,
  openHost,
  refusalAfter,
  reportAfter,
  resultOf,
  setupOf,
  textOf,
  type,
} from "./steps.ts";

const pima = textOf("pima-validation.csv");
const set = (page, name: string, value: string | null) => () =>
  page
    .locator("lack-fit")
    .evaluate(
      (element, [key, text]) =>
        text === null ? element.removeAttribute(key) : element.setAttribute(key, text),
      [name, value],
    );

/** The first block of this language under a heading of the embedding guide. */
function snippet(heading: string, language: string): string {
  const guide = readFileSync(fromRoot("docs/embedding.md"), "utf8");
  return guide.split(`# ${heading}\n`)[1].split(`\`\`\`${language}\n`)[1].split("```")[0];
}

test("attributes and inline data can change while it runs", async ({ page, site }) => {
  await openHost(
    page,
    site,
    `<lack-fit grouping="stata">${inline(pima.replace(/^/gm, "\t\t"))}</lack-fit>`,
  );
  expect(classicTest(await currentReport(page)).statistic).toBeCloseTo(6.794, 3);
  await reportAfter(page, () => field(page, "No, on other data").check());
  const plain = classicTest(await reportAfter(page, set(page, "grouping", null)));
  expect([plain.statistic.toFixed(3), plain.df]).toEqual(["6.299", 10]);
  expect(classicTest(await reportAfter(page, set(page, "df-reduce", "1"))).df).toBe(9);
  expect((await refusalAfter(page, set(page, "groups", "ten"))).message).toMatch(
    /groups.*whole number.*"ten"/,
  );
  await reportAfter(page, set(page, "groups", "10"));

  const afresh = await reportAfter(page, () => buttonNamed(page, "Start over").click());
  expect([afresh.data.n, afresh.settings.sample]).toEqual([332, "development"]);

  const replace = () =>
    page
      .locator("lack-fit > script")
      .evaluate((script, text) => script.replaceChildren(text), textOf("titanic-scored.csv"));
  expect((await reportAfter(page, replace)).data.n).toBe(2201);
});

test("src loads a table, and says when it cannot", async ({ page, site }) => {
  site.pages["/pima.csv"] = pima;
  await openHost(page, site, '<lack-fit src="absent.csv"></lack-fit>');
  expect((await currentRefusal(page)).message).toMatch(/absent\.csv.*404/);
  expect(classicTest(await reportAfter(page, set(page, "src", "pima.csv"))).statistic).toBeCloseTo(
    6.299,
    3,
  );
});

test("sections choose what shows, down to one plot", async ({ page, site }) => {
  await openHost(page, site, `<lack-fit sections="roc">${inline(pima)}</lack-fit>`);
  await currentReport(page);
  await expect(page.locator("figure")).toHaveCount(1);
  await expect(page.getByRole("img")).toHaveAccessibleName(/ROC/);
  await expect(setupOf(page)).toHaveCount(0);
  await set(page, "sections", "setup verdict")();
  await expect(setupOf(page)).toBeVisible();
  await expect(page.locator("figure")).toHaveCount(0);
  expect((await refusalAfter(page, set(page, "sections", "verdcit"))).message).toMatch(
    /verdcit.*verdict/,
  );
});

test("several on a page keep apart, from each other and from the host's styles", async ({
  page,
  site,
}) => {
  const styles = `<style>html { font-size: 10px } body { letter-spacing: 3px; text-transform: uppercase }
    button, select, table, p { display: none } #two { --lackfit-accent: rgb(128, 0, 64) }</style>`;
  const body = `<h2>Host</h2><lack-fit id="one">${inline(pima)}</lack-fit><lack-fit id="two" statistic="25.35" n="315828"></lack-fit>`;
  await openHost(page, site, body, styles);
  const [one, two] = [page.locator("#one"), page.locator("#two")];
  await expect(one).toContainText(/6\.299 on 8\sdf/);
  await expect(two).toContainText(/25\.350 on 8\sdf/);
  await two.getByLabel("No, on other data").check();
  await one.getByLabel("Yes", { exact: true }).check();
  await expect(two).toContainText(/25\.350 on 10\sdf/);
  await expect(one).toContainText(/6\.299 on 8\sdf/);
  await expect(two.locator("input:checked + span")).toHaveCSS("color", "rgb(128, 0, 64)");
  const button = one.getByRole("button", { name: "Start over" });
  await expect(button).toHaveCSS("font-size", "14px");
  await expect(one.getByRole("heading", { level: 2 })).toHaveCSS("text-transform", "none");
  await expect(page.locator("body > h2")).toHaveCSS("font-size", "15px");
});

test("it follows the host's theme, not the system's, unless told", async ({ page, site }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openHost(
    page,
    site,
    "<lack-fit></lack-fit>",
    "<style>.night { background: #111; color: #eee }</style>",
  );
  const frame = page.locator("[part=frame]");
  await expect(frame).toHaveCSS("color-scheme", "light");
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(frame).toHaveCSS("color-scheme", "dark");
  await set(page, "theme", "light")();
  await expect(frame).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("its worker starts when needed and ends on removal, and it can be put back", async ({
  page,
  site,
}) => {
  await openHost(page, site, "<lack-fit></lack-fit>");
  await expect(page.getByText("Drop a table here")).toBeVisible();
  expect(page.workers()).toHaveLength(0);
  await chooseFile(page, "pima-validation.csv");
  await currentReport(page);
  expect(page.workers()).toHaveLength(1);
  const element = await page.locator("lack-fit").elementHandle();
  await element.evaluate((one) => one.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await element.evaluate((one) => document.body.append(one));
  await openFold(page, "Groups");
  expect(classicTest(await reportAfter(page, () => type(page, "Number of groups", "5"))).df).toBe(
    3,
  );
});

test("the guide's policy is all that a host needs", async ({ page, site }) => {
  const policy = `default-src 'none'; ${snippet("The policy that a host needs", "text").replaceAll("\n", " ")}`;
  const complaints: string[] = [];
  page.on(
    "console",
    (message) => /Content Security Policy/i.test(message.text()) && complaints.push(message.text()),
  );
  site.pages["/pima.csv"] = pima;
  await openHost(
    page,
    site,
    '<lack-fit src="pima.csv"></lack-fit>',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
  );
  await currentReport(page);
  await expect(resultOf(page).getByRole("img").first()).toBeVisible();
  expect(complaints).toEqual([]);
});

test("the guide's first example and its iframe work as written", async ({ page, site }) => {
  site.pages["/guide.html"] =
    `<!doctype html>${snippet("Embedding", "html")}${snippet("In an iframe", "html")}`;
  await page.goto(`${site.url}/guide.html`);
  expect((await currentReport(page)).data.n).toBe(1400);
  const frame = page.frameLocator("iframe");
  await frame.locator("input[type=file]").setInputFiles(dataFile("pima-validation.csv"));
  await expect(frame.locator("lack-fit")).toContainText(/6\.794 on 10\sdf/);
});

test("the guide's first example is under 1,000 pixels tall in a narrow column", async ({
  page,
  site,
}) => {
  site.pages["/guide.html"] =
    `<!doctype html><div style="width: 480px">${snippet("Embedding", "html")}</div>`;
  await page.goto(`${site.url}/guide.html`);
  await currentReport(page);
  await expect(page.getByRole("img").first()).toBeVisible();
  expect((await page.locator("lack-fit").boundingBox()).height).toBeLessThan(1000);
  await page.locator("summary .title").getByText("Set-up").click();
  await expect(field(page, "Group size")).toHaveValue("loans");
});

test("a Sphinx site built from the guide's snippets shows the report in a subfolder too", async ({
  page,
  site,
}, info) => {
  const docs = info.outputPath("docs");
  for (const folder of ["_static", "models/heart"])
    mkdirSync(`${docs}/${folder}`, { recursive: true });
  writeFileSync(`${docs}/conf.py`, snippet("Sphinx", "python"));
  const pages = ["index", "models/heart/validation"];
  for (const name of pages)
    writeFileSync(`${docs}/${name}.rst`, `Title\n=====\n\n${snippet("Sphinx", "rst")}`);
  copyFileSync(fromRoot("dist/lackfit.js"), `${docs}/_static/lackfit.js`);
  copyFileSync(dataFile("pima-validation.csv"), `${docs}/_static/validation.csv`);
  // Below the server's root, as a versioned site is.
  execFileSync(findProgram("SPHINX", ["sphinx-build"]), [
    "-Q",
    docs,
    info.outputPath("site/latest"),
  ]);
  site.folder = info.outputPath("site");
  for (const name of pages) {
    await page.goto(`${site.url}/latest/${name}.html`);
    expect(classicTest(await currentReport(page))).toMatchObject({
      statistic: expect.closeTo(6.299, 3),
      df: 10,
    });
  }
});

test("a MkDocs site built from the guide's snippets shows the report", async ({
  page,
  site,
}, info) => {
  const docs = info.outputPath("docs");
  mkdirSync(docs, { recursive: true });
  writeFileSync(
    info.outputPath("mkdocs.yml"),
    `site_name: Models\ntheme: { name: mkdocs, highlightjs: false }\n${snippet("MkDocs", "yaml")}`,
  );
  writeFileSync(`${docs}/index.md`, `# Validation\n\n${snippet("MkDocs", "markdown")}`);
  copyFileSync(fromRoot("dist/lackfit.js"), `${docs}/lackfit.js`);
  copyFileSync(dataFile("pima-validation.csv"), `${docs}/validation.csv`);
  execFileSync(findProgram("MKDOCS", ["mkdocs"]), ["build", "--quiet"], { cwd: info.outputPath() });
  site.folder = info.outputPath("site");
  // A theme may ask another site for fonts.
  await page.route(
    (url) => url.origin !== site.url && url.protocol.startsWith("http"),
    (route) => route.abort(),
  );
  await page.goto(site.url);
  expect(classicTest(await currentReport(page))).toMatchObject({
    statistic: expect.closeTo(6.299, 3),
    df: 10,
  });
  await expect(page.locator("lack-fit").getByRole("img").first()).toBeVisible();
});
