import { expect, test } from "vitest";
import { csvCell, csvText } from "../../wasm/words/csv.ts";
import {
  curveRows,
  numberColumn,
  riskRangeColumn,
  tableCsv,
  textColumn,
} from "../../web/document/table.ts";
import { fileNameFor } from "../../web/export/save_file.ts";

test.each([
  ["=1+1", "'=1+1"],
  ["+1", "'+1"],
  ["-1", "'-1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  ["  =1", "'  =1"],
  ["＝1", "'＝1"],
  ["\t1", `"'\t1"`],
  ['=A("b")', `"'=A(""b"")"`],
  ["a;=1", '"a;=1"'],
  ["a\n=1", '"a\n=1"'],
  ["a=1", "a=1"],
])("the text %j is saved as %j", (text, cell) => {
  expect(csvCell(text)).toBe(cell);
});

test("numbers keep their sign and every digit, and gaps are empty", () => {
  expect(csvText([[-0.1 - 0.2, null, undefined, true]])).toBe("-0.30000000000000004,,,true\r\n");
});

test("a table is saved unrounded, with an interval's ends apart and its headings harmless", () => {
  const rows = [{ name: "-a", low: 0.012345, high: 0.5 }];
  const columns = [
    textColumn("=who", (row) => row.name),
    riskRangeColumn("CI", (row) => [row.low, row.high]),
  ];
  expect(tableCsv({ name: "t", caption: "", rows, columns })).toBe(
    `'=who,"CI, from","CI, to"\r\n'-a,0.012345,0.5\r\n`,
  );
});

test("a curve shows a few points with both its ends, and saves them all", () => {
  const points = Array.from({ length: 200 }, (_, index) => index);
  const table = {
    name: "t",
    caption: "",
    ...curveRows([points]),
    columns: [numberColumn("x", (x) => x, String)],
  };
  expect(table.rows.length).toBeLessThan(20);
  expect([table.rows[0], table.rows.at(-1)]).toEqual([0, 199]);
  expect(tableCsv(table).trim().split("\r\n")).toHaveLength(201);
});

test.each([
  ["ward 3.csv.gz", "ward-3-roc.svg"],
  ["données.xlsx", "données-roc.svg"],
  ["../<b>x</b>.csv", "b-x-b-roc.svg"],
  [undefined, "lackfit-roc.svg"],
])("a plot of %s is named %s", (dataName, name) => {
  expect(fileNameFor(dataName, "roc.svg")).toBe(name);
});
