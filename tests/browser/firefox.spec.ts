import { mkdirSync } from "node:fs";
import { launch } from "puppeteer-core";
import { findProgram } from "./browsers.ts";
import { dataFile, expect, pageUrl, test } from "./helpers.ts";
import { expectTour } from "./tour.ts";

// Playwright drives only its own build of Firefox; Puppeteer drives the system's.
test("the main path, the set-ups, saving and pooling work in Firefox, from a disk and with no way out", async ({
  site,
}, info) => {
  const userDataDir = info.outputPath("profile");
  mkdirSync(userDataDir, { recursive: true });
  const executablePath = findProgram("FIREFOX", ["firefox-esr", "firefox"]);
  const browser = await launch({
    browser: "firefox",
    executablePath,
    userDataDir,
    timeout: 90_000,
  });
  try {
    const page = await browser.newPage();
    await page.goto(pageUrl);
    const shown = () => page.$eval("lack-fit", ({ shadowRoot }) => shadowRoot.textContent);
    await (await page.waitForSelector("lack-fit >>> input[type=file]")).uploadFile(
      dataFile("pima-validation.csv"),
    );
    await expect.poll(shown).toMatch(/6\.299 on 8\sdf/);
    await page.click("lack-fit >>> .question label:last-child input");
    await expect.poll(shown).toMatch(/6\.299 on 10\sdf/);
    await page.waitForSelector("lack-fit >>> [data-figure] svg[role=img]");
    await expectTour((expression) => page.evaluate(expression));

    const fate = await page.evaluate(
      (url) =>
        fetch(url, { mode: "no-cors" }).then(
          () => "sent",
          () => "blocked",
        ),
      site.url,
    );
    expect([fate, site.requests]).toEqual(["blocked", []]);
  } finally {
    await browser.close();
  }
});
