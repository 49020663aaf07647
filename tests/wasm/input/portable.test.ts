// Expected values are those that tests/reference/typed_files.py gave to pyreadstat.

import { expect, test } from "vitest";
import { instantiate } from "../../../wasm/engine/instance.ts";
import { openInput } from "../../../wasm/input/open/open_input.ts";
import { refusalOf, typedFile } from "./reading.ts";

const text = Buffer.from(typedFile("long.por")).toString("latin1");
const counts = [...Array(900).keys()];

async function cellsOf(file: string, columns: number[], rows = 1e6) {
  const opened = await openInput(Buffer.from(file, "latin1"), {}, instantiate);
  const cells = [];
  for await (const { numbers, codes, words } of opened.columns.read(columns, rows))
    cells.push(codes ? Array.from(codes, (code) => words[code] ?? "") : Array.from(numbers));
  return cells;
}

test.each([
  ["as it was written", text],
  ["with Unix line endings", text.replaceAll("\r", "")],
  [
    "with the spaces trimmed from its lines",
    text.slice(0, 600) + text.slice(600).replace(/ +\r/g, "\r"),
  ],
])("a portable file gives its fractions, powers, gaps and text, %s", async (_, file) => {
  const [x, ward, whole] = await cellsOf(file, [0, 1, 2]);
  const expected = (k) => ((-1) ** k * k * 10 ** ((k % 15) - 7)) / 7;
  expect(x.map((value, k) => (k > 0 ? value / expected(k) : value + 1))).toEqual(
    counts.map((k) => (k % 50 === 7 ? Number.NaN : expect.closeTo(1, 13))),
  );
  expect(ward).toEqual(counts.map((k) => (k % 11 ? `Ward Z/${" ".repeat(k % 40)}${k % 13}` : "")));
  expect(whole).toEqual(counts.map((k) => 900 * k));
});

// By exact fractions, the file's digits round to 0.82. Summed digit by digit they give a bit more.
test("a fraction is rounded once", async () => {
  const [cents] = await cellsOf(text, [3]);
  expect(cents[82]).toBe(0.82);
  expect(cents).toEqual(counts.map((k) => expect.closeTo(k / 100, 14)));
});

test("only the columns and rows that are asked for are kept", async () => {
  expect(await cellsOf(text, [2], 3)).toEqual([[0, 900, 1800]]);
});

test.each([
  ["lacks its end mark", text.replace(/Z[Z\r\n]*$/, "")],
  ["has a stray end mark where a row starts", text.replace("/*.", "/Z.")],
  ["has two lines run together", text.slice(0, 40_000) + text.slice(40_000).replace("\r\n", "")],
])("one that %s is refused", async (_, file) => {
  expect((await refusalOf(cellsOf(file, [0]))).code).toBe("damaged-file");
});
