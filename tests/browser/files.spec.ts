// Expected figures are R's, as tests/reference/typed_files.R prints them.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import {
  currentRefusal,
  currentReport,
  dataFile,
  expect,
  openPage,
  reportOn,
  test,
} from "./helpers.ts";
import { buttonNamed, reportAfter, resultOf, setupOf } from "./steps.ts";

const bytesOf = (name: string) => readFileSync(dataFile(`typed/${name}`));

async function give(page, name: string, bytes: Uint8Array) {
  await openPage(page);
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
}

function expectWard({ data, models }) {
  expect([data.n, data.events]).toEqual([80, 30]);
  expect(models[0].measures.oeRatio.estimate).toBeCloseTo(30 / 31.1991, 10);
}

test("a labelled SPSS file is fitted by its labels, without its missing codes", async ({
  page,
}) => {
  const { data, models } = await reportOn(page, "typed/ward.sav", {
    formula: "died ~ age + stage + pain",
  });
  expect(data.n).toBe(75);
  expect(models[0].fit.coefficients[2].estimate).toBeCloseTo(1.5468501730784, 6);
  await expect(resultOf(page)).toContainText(/stage.*Medium/);
  await expect(setupOf(page)).toContainText("Died");
});

for (const name of [
  "ward-snappy.parquet",
  "ward-zstd.parquet",
  "ward-gzip.parquet",
  "ward.zsav",
  "ward.sas7bdat",
  "ward.xlsx",
]) {
  test(`${name} gives its report with no further click`, async ({ page }) => {
    expectWard(await reportOn(page, `typed/${name}`));
  });
}

test("gzip in several members is read whole", async ({ page }) => {
  const text = bytesOf("ward.csv");
  await give(
    page,
    "ward.csv.gz",
    Buffer.concat([gzipSync(text.subarray(0, 2000)), gzipSync(text.subarray(2000))]),
  );
  expectWard(await currentReport(page));
});

test("a zip of two tables asks which, and one click answers", async ({ page }) => {
  await give(
    page,
    "both.zip",
    zipSync({ "a.sav": bytesOf("outcomes.sav"), "b.dta": bytesOf("ward.dta") }),
  );
  expect((await currentRefusal(page)).code).toBe("sheet-needed");
  expectWard(await reportAfter(page, () => buttonNamed(page, /b\.dta/).click()));
});
