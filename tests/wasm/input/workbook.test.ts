import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import { uniforms } from "../support/tables.ts";
import { read, refusalOf, workbook } from "./reading.ts";

const rows = Array.from({ length: 12 }, (_, at) => [at % 3 === 0, (at + 1) / 16]);
const book = workbook({
  Notes: [["Ward audit"], ["By", "Ann"]],
  Data: [["Title"], [], ["y", "p"], ...rows, [true, '<t="e"><v>#DIV/0!</v>'], [true]],
  Faulty: [[], [], ["y", "p"], ...rows, [], [false, "two\nlines"]],
});

test("the first sheet with a table is read, and error values are missing", async () => {
  const { source, data } = await analyze(book);
  expect(source).toMatchObject({
    format: "xlsx",
    sheet: "Data",
    sheets: ["Notes", "Data", "Faulty"],
    headerRow: 3,
  });
  expect(data).toMatchObject({ n: 12, events: 4, rowsDropped: 2 });
});

test.each(["Faulty", " faulty", "3"])("sheet %j is found, and a line is its row", async (sheet) => {
  const refusal = await refusalOf(analyze(book, { sheet }));
  expect(refusal).toMatchObject({ line: 17, column: "p", value: "two lines" });
});

test("an unknown sheet is refused with the others on offer", async () => {
  const { remedies } = await refusalOf(read(book, { sheet: "Dta" }));
  expect(remedies.map(({ options }) => options.sheet)).toEqual(["Notes", "Data", "Faulty"]);
  expect((await refusalOf(read("y,p\n", { sheet: "Data" }))).message).toMatch(/not a workbook/);
});

test("numbers typed as text with commas sit beside true numbers", async () => {
  const mixed = workbook({ A: [["y", "p"], ...rows, [true, "0,5"]] });
  expect((await analyze(mixed, { decimal: "," })).data.n).toBe(13);
});

test("a cut-off workbook is refused", async () => {
  expect((await refusalOf(read(book.subarray(0, -30)))).code).toBe("damaged-file");
});

test("a workbook that would unpack to more than 1 GB is refused unopened", async () => {
  // Deflate shrinks by a thousand at most, so the part must be this large to be believed.
  const uniform = uniforms(1);
  const noise = Uint8Array.from({ length: 1.3e6 }, () => 256 * uniform());
  const huge = Buffer.from(zipSync({ "xl/workbook.xml": noise }));
  const sizeInLastDirectoryEntry = huge.lastIndexOf("PK\x01\x02") + 24;
  huge.writeUInt32LE(1.2e9, sizeInLastDirectoryEntry);
  expect((await refusalOf(read(huge))).message).toMatch(/1\.20 GB; the limit is 1 GB/);
});

test.each([
  ["XFD", 1, "column-limit"],
  ["ZZ", 1_000_000, "workbook-limit"],
])("one far cell, in %s%i, is refused before the sheet is filled in", async (column, row, code) => {
  const far = workbook({ A: `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>` });
  expect((await refusalOf(read(far))).code).toBe(code);
});
