import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { analyze, pool, summarize } from "../../../wasm/index.ts";
import { isSavedReport, openSavedFiles } from "../../../wasm/saved/open_files.ts";
import { readSaved } from "../../../wasm/saved/read_saved.ts";
import { headlessHtmlReport } from "../../../web/export/headless.ts";
import { kinds, leak } from "../../web/kinds.ts";
import { fromRoot } from "../support/paths.ts";
import { refusalOf } from "../support/refusals.ts";
import { released } from "./sites.ts";

const ofTheRelease = JSON.parse(
  gunzipSync(readFileSync(fromRoot("tests/released/reports.json.gz"))).toString(),
).filter(([line]) => !line.startsWith("simulate"));

test.each(Object.keys(kinds))("%s: today's report opens as it was saved", async (kind) => {
  const [file, options] = kinds[kind];
  const report = await analyze(file && readFileSync(fromRoot(`tests/data/${file}`)), options);
  const text = JSON.stringify(report);
  expect(readSaved("a.json", text)).toEqual(JSON.parse(text));
});

test.each([...ofTheRelease, ["site1", released(1)]])(
  "%s: the release's opens whole",
  (_, saved) => {
    const report = readSaved("a.json", saved);
    expect(report).toMatchObject(saved);
    for (const { verdict } of report.models) expect(verdict.headline).toMatch(/\w/);
    expect(headlessHtmlReport(report, { rows: true }).match(leak)?.[0]).toBeUndefined();
  },
);

test("a pooled report and a summary open as they were saved", async () => {
  for (const saved of [await pool([1, 2, 3].map(released)), summarize(released(1))]) {
    expect(readSaved("a.json", JSON.stringify(saved))).toEqual(saved);
  }
});

test("a field of the wrong kind is named", async () => {
  const report = released(1);
  report.models[0].curves.groups[3].label = { kind: "code", text: "forged" };
  const { message } = await refusalOf(() => readSaved("a.json", report));
  expect(message).toContain("models[0].curves.groups[3].label should be text");
  const infinite = JSON.stringify(released(1)).replace('"n":205', '"n":1e999');
  expect((await refusalOf(() => readSaved("a.json", infinite))).message).toContain("data.n");
});

test("a report of no rows is refused, as N is drawn on a logarithmic axis", async () => {
  const report = released(1);
  report.data.n = 0;
  expect((await refusalOf(() => readSaved("a.json", report))).message).toContain("data.n");
});

test("unknown fields are left out, with a note, and reach no prototype", () => {
  const text = JSON.stringify(released(1)).replace(
    '"data":{',
    '"data":{"later":1,"__proto__":{"survey":1},"constructor":2,',
  );
  const { data, notes } = readSaved("a.json", text);
  expect(data).toEqual(released(1).data);
  expect(data.survey).toBeUndefined();
  expect(notes.at(-1).message).toContain("data.later, data.__proto__ and data.constructor");
});

const unneeded = () => {
  throw new Error("One report needs no engine.");
};
const noEngine = { poolSites: unneeded, conclude: unneeded };

test("a file is told by its content, and opens in UTF-8 or PowerShell's UTF-16", async () => {
  const text = `\ufeff${JSON.stringify(released(1), null, 2)}`;
  for (const encoding of ["utf8", "utf16le"] as const) {
    const file = new File([Buffer.from(text, encoding)], "report.txt");
    expect(await isSavedReport(file)).toBe(true);
    expect((await openSavedFiles([file], noEngine)).data.n).toBe(205);
  }
  for (const table of ["y,p\n1,0.5", "{id},y\n1,0", '"{a}",y\n1,0', ""]) {
    expect(await isSavedReport(new File([table], "report.json"))).toBe(false);
  }
});

test("a file over the limit is refused before it is read", async () => {
  const vast = { name: "vast.json", size: 50e6 + 1 } as File;
  const { message } = await refusalOf(() => openSavedFiles([vast], noEngine));
  expect(message).toMatch(/"vast.json" is too large.*50 MB/);
});
