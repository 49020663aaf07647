import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import { read, refusalOf } from "./reading.ts";

const text = `y,p\n${"0,0.25\n1,0.75\n".repeat(50)}`;
const bytesOf = (letters: string) => Buffer.from(letters, "latin1");

test.each([
  ["PDF", bytesOf("%PDF-1.7\n")],
  ["xls", bytesOf("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")],
  ["CPORT", bytesOf("**COMPRESSED** **COMPRESSED**")],
  ["ARFF", bytesOf(`${"% About the data\n".repeat(400)}\n@RELATION ward\n@attribute y {0,1}\n`)],
  ["R data", gzipSync(bytesOf("X\n\0\0\0\x03"))],
  ["JSON", bytesOf('[{"y": 0}]')],
  ["OpenDocument", zipSync({ "content.xml": strToU8("<a/>") })],
  ["compressed twice", gzipSync(gzipSync(text))],
  ["binary data", Uint8Array.from({ length: 999 }, (_, at) => (at * 7) % 251)],
])("%s is refused by name", async (name, bytes) => {
  expect(await refusalOf(read(bytes))).toMatchObject({
    code: "unsupported-format",
    message: expect.stringContaining(name),
  });
});

test.each(["PAR1,PAR2\n", "PK,dose\n", "[id],[p]\n", "X\n0\n"])("%j is a table", async (table) => {
  expect((await read(bytesOf(table))).text).toBe(table);
});

describe("gzip", () => {
  test("is read in any encoding, and in several members", async () => {
    const packed = gzipSync(Buffer.from(text, "utf16le"));
    expect(await read(new Blob([packed, packed]))).toEqual({
      text: text + text,
      format: "gzip",
      encoding: "utf-16le",
    });
  });

  test.each([4, 12])("cut off by %i bytes is refused", async (lost) => {
    expect((await refusalOf(read(gzipSync(text).subarray(0, -lost)))).message).toMatch(/cut off/);
  });

  test("cannot get past the limit on rows", async () => {
    const million = gzipSync("0,1\n".repeat(1e6));
    const file = new Blob([gzipSync("y,p\n"), ...Array(51).fill(million)]);
    const { code } = await refusalOf(analyze(file, { outcome: "y", prob: "p" }));
    expect(code).toBe("row-limit");
  });
});

describe("an object of columns", () => {
  test("counts its empty rows as dropped, and never takes 1.234 for a thousand", async () => {
    const y = [0, 1, 0, 1, 1, 0, null, Number.NaN];
    const x = [1.234, 1.234, 1.234, 2, 2, 2, undefined, 2];
    const { data, models } = await analyze({ y, 'a "b", c': x }, { formula: "y ~ ." });
    expect(data).toMatchObject({ n: 6, rowsDropped: 2 });
    // The odds go from 1:2 to 2:1.
    expect(models[0].fit.coefficients[1].estimate).toBeCloseTo(Math.log(4) / (2 - 1.234), 6);
  });

  test("keeps its types: strings are labels, unless all of them spell numbers", async () => {
    const y = [0, 1, 0, 1, 1, 0];
    const p = ["0.2", "0.7", "0.4", "0.6", "0.5", "0.3"];
    for (const by of [
      ["NA", "EU"],
      ["1.1", "1.10"],
    ]) {
      const region = y.map((_, row) => by[row < 3 ? 0 : 1]);
      const { data, models } = await analyze(
        { y, p, region },
        { prob: "p", outcome: "y", by: "region" },
      );
      expect(data.n).toBe(6);
      expect(models[0].subgroups.map(({ level }) => level).sort()).toEqual(by.sort());
      expect(models[0].measures.oeRatio.estimate).toBeCloseTo(3 / 2.7, 12);
    }
  });

  test("may come as rows, which need not all have every column", async () => {
    const rows = [{ y: 0, p: 0.2 }, { y: 1, p: 0.7 }, { y: 1 }];
    expect(await analyze(rows)).toEqual(await analyze({ y: [0, 1, 1], p: [0.2, 0.7, null] }));
  });

  test("has no infinite numbers", async () => {
    const refusal = await refusalOf(
      analyze({ y: [0, 1, 1], x: [1, 2, 1 / 0] }, { formula: "y ~ x" }),
    );
    expect(refusal).toMatchObject({ code: "not-a-number", value: "Infinity", line: 4 });
  });

  test.each([
    [{ y: [0, 1], p: [0.5] }, /"p" has 1 values, but "y" has 2/],
    [{ y: "01" }, /"y" must be an array/],
    [[[0, 0.5]], /object of columns/],
  ])("%j is refused", async (input, message) => {
    expect((await refusalOf(read(input as never))).message).toMatch(message);
  });
});
