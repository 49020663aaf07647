import {
  chooseFile,
  currentRefusal,
  currentReport,
  expect,
  openPage,
  reportOn,
  test,
} from "./helpers.ts";
import {
  buttonNamed,
  classicTest,
  field,
  inline,
  openFold,
  openHost,
  reportAfter,
  resultOf,
  textOf,
  type,
} from "./steps.ts";

const withCores = (page, count: number) =>
  page.addInitScript(
    (value) =>
      Object.defineProperty(navigator, "hardwareConcurrency", { value, configurable: true }),
    count,
  );
const expectWorkers = (page, count: number) => expect.poll(() => page.workers().length).toBe(count);
const shareDone = (page) => async () =>
  Number(await page.getByRole("progressbar").getAttribute("value"));

test("a bootstrap spreads over workers, shows its progress and can be cancelled", async ({
  page,
}) => {
  await withCores(page, 2);
  await reportOn(page, "birthwt.csv", { formula: "low ~ age + lwt" });
  await openFold(page, "Bootstrap");
  await type(page, "Bootstrap runs", "1000000");
  await expect(resultOf(page)).toContainText("Resampling");
  const earlier = await shareDone(page)();
  await expect.poll(shareDone(page)).toBeGreaterThan(earlier);
  await expectWorkers(page, 2);

  await buttonNamed(page, "Cancel").click();
  await expectWorkers(page, 0);
  await expect(page.locator(".report")).toHaveCount(0);
  const report = await reportAfter(page, () =>
    buttonNamed(page, "Go on without the bootstrap").click(),
  );
  expect(report.data.n).toBe(189);
});

test("a change supersedes long work, and the number of workers changes no result", async ({
  page,
}) => {
  const pValues = [];
  for (const cores of [1, 3]) {
    await withCores(page, cores);
    await page.goto("about:blank");
    await openPage(page, { formula: "low ~ age + lwt", bootstrap: "1000000" });
    await chooseFile(page, "birthwt.csv");
    await openFold(page, "Bootstrap");
    await expect(resultOf(page)).toContainText("Resampling");
    pValues.push(
      classicTest(await reportAfter(page, () => type(page, "Bootstrap runs", "300"))).bootstrapP,
    );
    await expectWorkers(page, 1);
  }
  expect(pValues[0]).toBeGreaterThan(0);
  expect(pValues[1]).toBe(pValues[0]);
});

test("the laboratory shows results as they come, and keeps them when cancelled", async ({
  page,
}) => {
  await withCores(page, 2);
  await openPage(page);
  await buttonNamed(page, /^Simulation laboratory/).click();
  await type(page, "Data sets", "100000");
  await expect(resultOf(page)).toContainText("Simulating");
  await expect(resultOf(page).getByRole("img").first()).toBeVisible();
  // The bar follows the whole job, not the batch that one worker has in hand.
  const shares = [];
  for (let look = 0; look < 10; look++) shares.push(await shareDone(page)());
  expect(shares[0]).toBeGreaterThan(0);
  expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  await buttonNamed(page, "Cancel").click();
  await expectWorkers(page, 0);
  await expect(resultOf(page)).toContainText(/results of the first [\d,]+ data set/);

  await field(page, "Large samples").check();
  await type(page, "Rows in each set", "2000");
  await field(page, "What the model gets wrong").selectOption("It lacks an interaction");
  await field(page, "Large").check();
  await expect(resultOf(page)).toHaveAttribute("aria-busy", "false");
  await expect(resultOf(page)).toContainText(/scenario 15/i);
});

test("running out of memory gives the SQL recipe, and the page works on", async ({ page }) => {
  await reportOn(page, "pima-validation.csv");
  await page.workers()[0].evaluate(() => {
    WebAssembly.instantiate = () =>
      Promise.reject(new RangeError("WebAssembly.Memory(): could not allocate memory"));
  });
  await chooseFile(page, "pima-rounded.csv");
  expect((await currentRefusal(page)).code).toBe("out-of-memory");
  await expect(resultOf(page).locator("pre")).toContainText("GROUP BY");
  await chooseFile(page, "pima-validation.csv");
  expect(classicTest(await currentReport(page)).statistic).toBeCloseTo(6.299, 3);
});

const table = `<lack-fit>${inline(textOf("pima-validation.csv"))}</lack-fit>`;
const policies = {
  workers: "script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'",
  WebAssembly: "script-src 'self'; worker-src blob:",
};

for (const [what, policy] of Object.entries(policies)) {
  test(`where ${what} may not run, the element says why it cannot start`, async ({
    page,
    site,
  }) => {
    await openHost(
      page,
      site,
      table,
      `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    );
    expect((await currentRefusal(page)).code).toBe("engine-unavailable");
    await expect(page.getByRole("alert")).toContainText(
      /cannot start.*wasm-unsafe-eval.*worker-src blob:/s,
    );
  });
}
