import { expect as baseExpect, dataFile, pageUrl, test } from "./helpers.ts";
import { expectTour } from "./tour.ts";
import { withWebKit } from "./webkit.ts";

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a test's needs from this pattern.
test("the main path, the set-ups, saving and pooling work in WebKit, from a disk", async ({}, info) => {
  test.slow();
  // With no display hardware, it draws slowly.
  const expect = baseExpect.configure({ timeout: 90_000 });
  await withWebKit(info.outputPath("home"), async (send) => {
    const inElement = (expression: string) =>
      send("execute/sync", {
        script: `return document.querySelector("lack-fit").shadowRoot.${expression}`,
        args: [],
      });
    const find = (selector: string) => inElement(`querySelector(${JSON.stringify(selector)})`);
    const act = async (selector: string, action: string, body?: object) =>
      send(`element/${Object.values(await find(selector))[0]}/${action}`, body);
    const choose = (name: string) => act("input[type=file]", "value", { text: dataFile(name) });
    const shown = () => inElement("textContent");

    await send("url", { url: pageUrl });
    await choose("pima-validation.csv");
    await expect.poll(shown).toMatch(/6\.299 on 8\sdf/);
    await act(".question label:last-child input", "click");
    await expect.poll(shown).toMatch(/6\.299 on 10\sdf/);
    await expect.poll(() => find("[data-figure] svg[role=img]")).toBeTruthy();
    await inElement("ownerDocument.defaultView.history.back()");
    await expect.poll(shown).toMatch(/6\.299 on 8\sdf/);

    // Each kind of reader gets its bytes from the page here, and not from the file itself.
    for (const name of ["workbook.xlsx", "zipped.csv.gz"]) {
      await choose(`inputs/${name}`);
      await expect.poll(shown).toContain(name);
      await expect.poll(shown).toMatch(/120 rows.* on 8\sdf/s);
    }

    await send("timeouts", { script: 240_000 });
    await expectTour((expression) =>
      send("execute/sync", { script: `return ${expression}`, args: [] }),
    );
  });
});
