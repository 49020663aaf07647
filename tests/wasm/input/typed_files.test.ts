// Expected values are R's, as tests/reference/typed_files.R prints them, or what it wrote.

import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import {
  estimatesOf,
  noteOf,
  previewOf,
  refusalOf,
  typedFile,
  wardCoefficients,
} from "./reading.ts";

const labelled = ["ward.sav", "ward-plain.sav", "ward.zsav", "ward.dta", "ward-old.dta"];
const unlabelled = [
  ...["ward.sas7bdat", "ward.xpt", "ward-8.xpt", "ward.xlsx", "ward-untidy.xlsx"],
  ...["snappy", "zstd", "gzip", "delta"].map((kind) => `ward-${kind}.parquet`),
];
const sav = typedFile("ward.sav");

describe.each([...labelled, ...unlabelled])("%s", (name) => {
  const file = typedFile(name);

  test("gives R's fit, with its missing values left out", async () => {
    const stage = labelled.includes(name) ? "stage" : "factor(stage)";
    const report = await analyze(file, { formula: `died ~ age + ${stage} + pain` });
    expect(report.source.format).toBe(name.split(".")[1]);
    expect(report.data).toMatchObject({ rowsRead: 80, n: 75 });
    expect(estimatesOf(report)).toEqual(wardCoefficients);
  });

  test("shows its text, dates and times", async () => {
    const { cellsOf, named, guess, headRows, whole } = await previewOf(file);
    expect(cellsOf("site").slice(0, 4)).toEqual(["Zürich", "Bern", "Genève", ""]);
    expect(named.site.levels).toEqual(["Bern", "Genève", "Zürich"]);
    expect(cellsOf("admitted").slice(0, 2)).toEqual(["2024-02-27", "2024-03-01"]);
    expect(cellsOf("seen")[1]).toBe("2024-02-29 14:05:00");
    if (!name.endsWith("dta")) expect(cellsOf("clock")[1]).toBe("08:31:00");
    expect([named.admitted.kind, named.age.kind, named.pain.range]).toEqual([
      "date",
      "number",
      [0, 10],
    ]);
    expect({ guess, headRows, whole }).toEqual({
      guess: { outcome: "died", prob: ["risk"] },
      headRows: 80,
      whole: true,
    });
  });

  test("has a date as days from 1970 in a formula", async () => {
    expect(estimatesOf(await analyze(file, { formula: "died ~ admitted" }))).toEqual([
      expect.closeTo(-79.0196497158558, 3),
      expect.closeTo(0.0039449970869, 8),
    ]);
  });
});

test.each([
  ["a portable file", typedFile("ward.por")],
  ["a Blob", new Blob([sav])],
  ["a gzipped file", gzipSync(sav)],
])("%s keeps its labels and missing codes", async (_, input) => {
  const report = await analyze(input, { formula: "died ~ age + stage + pain" });
  expect(estimatesOf(report)).toEqual(wardCoefficients);
});

describe("labels", () => {
  test("make a factor only where every value has one, in the order of the codes", async () => {
    const { named, lines } = await previewOf(sav);
    expect(named.stage).toMatchObject({ kind: "labelled", levels: ["Low", "Medium", "High"] });
    expect(named.pain.kind).toBe("number");
    expect(named.died.label).toBe("Died in hospital");
    expect(lines.slice(0, 2)).toEqual([1, 2]);
  });

  test("of variables are in the report, for the columns in use", async () => {
    expect((await analyze(sav)).source.labels).toEqual({ died: "Died in hospital" });
  });

  test.each([
    [undefined, "Died", 30],
    ["died", "Died", 30],
    ["1", "Died", 30],
    ["0", "Alive", 50],
  ])("the event %s is %s", async (event, label, events) => {
    const { settings, data } = await analyze(sav, { event });
    expect([settings.event, data.events]).toEqual([label, events]);
  });

  test.each([
    ["factor01", undefined, 30],
    ["factor01", "1", 30],
    ["yes_first", undefined, 30],
    ["yes_first", "2", 50],
    ["survived", undefined, 50],
  ])("the outcome %s, with the event %s, has %i events", async (outcome, event, events) => {
    const report = await analyze(typedFile("outcomes.sav"), { outcome, event });
    expect(report.data.events).toBe(events);
    expect(Boolean(noteOf(report, "event-assumed"))).toBe(outcome === "survived");
  });

  test("order an ordinal outcome, which may be listed by label or by code", async () => {
    const levelsOf = async (level?: string[]) =>
      (await analyze(sav, { formula: "stage ~ age", family: "ordinal", level })).settings.level;
    expect(await levelsOf()).toEqual(["Low", "Medium", "High"]);
    expect(await levelsOf(["3", "medium", "1"])).toEqual(["High", "Medium", "Low"]);
  });

  test("give way to their numbers as frequencies", async () => {
    // Stages 1, 2 and 3 occur 27, 24 and 26 times.
    expect((await analyze(sav, { freq: "stage" })).data.n).toBe(27 + 2 * 24 + 3 * 26);
  });

  test("that two codes share are told apart", async () => {
    const { named } = await previewOf(typedFile("outcomes.sav"));
    expect(named.twice.levels).toEqual(["Other (1)", "Main", "Other (3)"]);
  });

  test.each([
    [{ missing: ["High"] }, ["Low", "Medium"]],
    [{ missing: ["1"] }, ["Medium", "High"]],
    [{ notMissing: ["9"] }, ["Low", "Medium", "High", "Unknown"]],
    [{ notMissing: ["unknown"] }, ["Low", "Medium", "High", "Unknown"]],
  ])("follow %j", async (options, levels) => {
    expect((await previewOf(sav, options)).named.stage.levels).toEqual(levels);
  });
});

test("a file's weight is pointed out until it is used", async () => {
  const weighted = Buffer.from(typedFile("ward-plain.sav"));
  // The header's weight index: the fourth variable.
  weighted.writeInt32LE(4, 76);
  const { remedies } = noteOf(await analyze(weighted), "unused-frequencies");
  expect(remedies.map(({ options }) => options)).toEqual([{ freq: "pain" }, { weight: "pain" }]);
  expect(noteOf(await analyze(weighted, { freq: "pain" }), "unused-frequencies")).toBeUndefined();
});

test("another encoding can be named", async () => {
  const { cellsOf } = await previewOf(sav, { encoding: "windows-1252" });
  expect(cellsOf("site")[0]).toBe("ZÃ¼rich");
});

test("a SAS data set with deleted rows is refused", async () => {
  const file = Buffer.from(typedFile("ward.sas7bdat"));
  file.writeUInt32LE(5, file.indexOf(Buffer.from("f7f7f7f7", "hex")) + 56);
  expect(await refusalOf(analyze(file))).toMatchObject({
    code: "deleted-rows",
    message: expect.stringContaining("(5)"),
  });
});

test("a transport file with two data sets is refused", async () => {
  const one = typedFile("ward.xpt");
  const { message } = await refusalOf(analyze(Buffer.concat([one, one.subarray(240)])));
  expect(message).toMatch(/several data sets/);
});

describe("Parquet", () => {
  const types = typedFile("ward-types.parquet");

  test("has truths, decimals and wide integers", async () => {
    const { rows, guess } = await previewOf(types);
    expect(rows[1].slice(0, 6)).toEqual(["", "false", "0.51", "-1099511627777", "4294967294", ""]);
    expect(guess).toEqual({ outcome: "died", prob: ["risk"] });
    expect((await analyze(types)).models[0].measures.oeRatio.estimate).toBeCloseTo(
      30 / 31.1991,
      10,
    );
  });

  test("has a nested column refused only when it is used", async () => {
    expect(await refusalOf(analyze(types, { prob: "probability" }))).toMatchObject({
      code: "nested-column",
      column: "probability",
    });
    expect((await refusalOf(analyze(types, { formula: "died ~ probability" }))).code).toBe(
      "nested-column",
    );
  });

  test("in Brotli is refused by name", async () => {
    expect((await refusalOf(analyze(typedFile("ward-brotli.parquet")))).message).toMatch(/BROTLI/);
  });
});
