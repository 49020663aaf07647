import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import { calendarOf } from "../../../wasm/input/readstat/date_formats.ts";
import { unitsOfStyles } from "../../../wasm/input/workbook/date_styles.ts";
import { dataBytes } from "../support/paths.ts";
import { previewOf, read, typedFile, workbook } from "./reading.ts";

test("Stata's %tC counts leap seconds", () => {
  // There had been 27 by 2017.
  const days = Date.UTC(2020, 0, 1) / 86_400_000;
  expect(calendarOf("dta", "%tC").days((days + 3653) * 86_400_000 + 27_000)).toBe(days);
});

test.each([
  ["DOWNAME9.", "date"],
  ["QTRR4.", "date"],
  ["DTWKDATX29.", "date"],
  ["E8601LX.", "date"],
  ["E8601LZ.", "time"],
])("SAS's %s shows a %s", (format, unit) => expect(calendarOf("xpt", format).unit).toBe(unit));

test("[mm] is a duration", () => {
  expect(
    unitsOfStyles(
      '<numFmts><numFmt numFmtId="164" formatCode="[mm]"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs>',
    ),
  ).toEqual(["time"]);
});

test("a workbook is found by its package's links, with times and errors in its cells", async () => {
  const parts = unzipSync(
    workbook({
      data: [
        ["y", "at", "x"],
        [1, '<t="d"><v>13:05:00</v>', '<t="e"><v>#GETTING_DATA</v>'],
        [0, '<t="d"><v>09:00:00</v>', 2],
      ],
    }),
  );
  const links = new TextDecoder()
    .decode(parts["xl/_rels/workbook.xml.rels"])
    .replace('"worksheets/', '"./worksheets/');
  const preview = await previewOf(
    zipSync({
      "_rels/.rels": strToU8('<Relationship Type="a/officeDocument" Target="./book/main.xml"/>'),
      "book/main.xml": parts["xl/workbook.xml"],
      "book/_rels/main.xml.rels": strToU8(links),
      "book/worksheets/sheet1.xml": parts["xl/worksheets/sheet1.xml"],
    }),
  );
  expect(preview.cellsOf("at")).toEqual(["13:05:00", "09:00:00"]);
  expect(preview.named.x.kind).toBe("number");
});

test("code page 949 has syllables that EUC-KR lacks", async () => {
  // As Python encodes them.
  const bytes = Uint8Array.of(0x8c, 0x63, 0x2c, 0xb0, 0xa1, 0x2c, 0xc6, 0x52, 0x0a);
  expect((await read(bytes, { encoding: "cp949" })).text).toBe("똠,가,힣\n");
});

test("a labelled string answers to its label and to its code", async () => {
  const file = dataBytes("inputs/string-labels.sav");
  const rowsWhere = async (where: string) =>
    (await analyze(file, { outcome: "ys", prob: "p", where })).data.n;
  expect([await rowsWhere('ys == "Dead"'), await rowsWhere('ys == "1"')]).toEqual([21, 21]);
  expect(await rowsWhere('g == "a"')).toBe(await rowsWhere('g == "Alpha"'));
});

test("an ordered category keeps its order", async () => {
  expect((await previewOf(typedFile("ordered.parquet"))).named.stage.levels).toEqual([
    "low",
    "mid",
    "high",
  ]);
});

test("the long strings of Stata's format 119 are read", async () => {
  expect((await previewOf(typedFile("strl119.dta"))).cellsOf("note")).toEqual([
    "first",
    "second",
    "third",
  ]);
});

test("a portable file keeps letters outside ASCII apart", async () => {
  expect((await previewOf(typedFile("accents.por"))).cellsOf("TOWN")).toEqual(["Malmö", "Malmø"]);
});
