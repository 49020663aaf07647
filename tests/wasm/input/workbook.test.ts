import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import { noteOf, previewOf, read, refusalOf, typedFile, workbook } from "./reading.ts";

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

test("a sheet that would unpack to more than 1 GB is refused unopened, and blocks no other", async () => {
  const huge = Buffer.from(book);
  const sizeInLastDirectoryEntry = huge.lastIndexOf("PK\x01\x02") + 24;
  huge.writeUInt32LE(1.2e9, sizeInLastDirectoryEntry);
  expect((await refusalOf(read(huge, { sheet: "Faulty" }))).message).toMatch(
    /1\.20 GB; the limit is 1 GB/,
  );
  expect((await analyze(huge)).data.n).toBe(12);
});

test("a cell in the last column is refused, and one in the last row costs nothing", async () => {
  const cellAt = (column: string, row: number) =>
    workbook({ A: `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>` });
  expect((await refusalOf(analyze(cellAt("XFD", 1)))).code).toBe("column-limit");
  expect((await previewOf(cellAt("A", 1_048_576))).lines).toEqual([1_048_576]);
});

const untidy = typedFile("ward-untidy.xlsx");

test("a hidden sheet and a chart are passed over, and hidden rows are used and counted", async () => {
  const report = await analyze(untidy);
  expect(report.source).toMatchObject({ sheet: "R&D", sheets: ["Old", "R&D"] });
  expect(report.data).toMatchObject({ rowsRead: 80, events: 30 });
  expect(noteOf(report, "hidden-rows").message).toMatch(/hides 7 of its 80 rows/);
  expect(noteOf(report, "units-row").message).toMatch(/^Line 2,/);
  expect(noteOf(report, "footnote").message).toMatch(/^Line 84,/);
  expect((await analyze(untidy, { sheet: "Old" })).data.n).toBe(20);
});

test("a label that is merged down a column stands in all its rows", async () => {
  const { subgroups } = (await analyze(untidy, { by: "team" })).models[0];
  expect(subgroups.map(({ level, n }) => [level, n])).toEqual([
    ["Blue", 20],
    ["Green", 10],
    ["Red", 50],
  ]);
});

test.each([
  ["ward-untidy.xlsx", 3],
  ["ward.xlsx", 2],
])("formulas that %s never calculated are refused where they are used", async (name, line) => {
  const refusal = await refusalOf(analyze(typedFile(name), { prob: "doubled" }));
  expect(refusal).toMatchObject({ code: "not-calculated", column: "doubled", line });
});

test("a calculated formula gives its value, be that 0 or empty", async () => {
  const results = ["<><f>1-1</f><v>0</v>", '<t="str"><f>""</f><v></v>'];
  const sheet = workbook({ A: [["y", "p"], ...rows, ...results.map((cell) => [false, cell])] });
  expect((await analyze(sheet)).data).toMatchObject({ n: 13, rowsDropped: 1 });
});

test("addresses are optional, and tags may have a prefix", async () => {
  const parts = unzipSync(workbook({ A: [["y", "p"], ...rows] }));
  const name = "xl/worksheets/sheet1.xml";
  const bare = Buffer.from(parts[name])
    .toString()
    .replace(/ r="\w+"/g, "")
    .replace(/<(\/?)/g, "<$1x:");
  expect((await analyze(zipSync({ ...parts, [name]: strToU8(bare) }))).data).toMatchObject({
    n: 12,
    events: 4,
  });
});

test("text is decoded, and its runs are joined without their phonetic guides", async () => {
  const texts = [
    "<t>R&amp;D &#233;&#x1F600; a_x0020_b _x005F_x0020_</t>",
    "<r><rPr><b/></rPr><t>two </t></r><r><t><![CDATA[<runs>]]></t></r><rPh><t>guide</t></rPh>",
  ];
  const cells = texts.map((text) => `<t="inlineStr"><is>${text}</is>`);
  const { columns } = await previewOf(workbook({ A: [cells, ...rows] }));
  expect(columns.map(({ name }) => name)).toEqual(["R&D é😀 a b _x0020_", "two <runs>"]);
});

test("a sheet longer than its head is read whole", async () => {
  const many = Array.from({ length: 40_000 }, (_, at) => [
    at % 4 === 0,
    at === 39_999 ? "late" : 0.25,
  ]);
  const long = workbook({ A: [["y", "p"], ...many] });
  expect(await refusalOf(analyze(long))).toMatchObject({ line: 40_001, value: "late" });
  expect((await analyze(long, { missing: "late" })).data).toMatchObject({
    n: 39_999,
    events: 10_000,
  });
});
