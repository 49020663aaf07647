import { deflateSync, gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { analyze } from "../../../wasm/index.ts";
import { gunzipAtOnce, unzlibAtOnce } from "../../../wasm/input/packing/inflate.ts";
import { dataText } from "../support/paths.ts";
import { read, refusalOf, typedFile } from "./reading.ts";

const csv = strToU8(dataText("typed/ward.csv"));
const flipped = (bytes: Uint8Array, at: number) =>
  Uint8Array.from(bytes, (byte, i) => (i === at ? byte ^ 1 : byte));

describe("a zip archive", () => {
  test.each([
    ["text", csv, 6],
    ["text", csv, 0],
    ["gzip", gzipSync(csv), 0],
    ["dta", typedFile("ward.dta"), 6],
    ["parquet", typedFile("ward-zstd.parquet"), 6],
    ["xlsx", typedFile("ward.xlsx"), 6],
  ] as const)(
    "gives its one table, in %s, whatever lies beside it",
    async (format, table, level) => {
      const beside = {
        "README.txt": strToU8("About, the data"),
        "__MACOSX/._t": csv,
        "paper.pdf": strToU8("%PDF-1.7"),
      };
      const { source, data } = await analyze(zipSync({ ...beside, "data/t": table }, { level }));
      expect(source).toMatchObject({
        format,
        zipped: true,
        sheet: expect.stringMatching(/^data\/t/),
      });
      expect(data).toMatchObject({ n: 80, events: 30 });
    },
  );

  const several = zipSync({
    "a.csv": strToU8("y,p\n0,0.2\n1,0.7\n"),
    "b.xlsx": typedFile("ward-untidy.xlsx"),
  });

  test("with several asks which", async () => {
    const { code, remedies } = await refusalOf(analyze(several));
    expect([code, remedies.map(({ options }) => options.sheet)]).toEqual([
      "sheet-needed",
      ["a.csv", "b.xlsx"],
    ]);
  });

  test.each([
    ["a.csv", "a.csv", 2],
    ["2", "b.xlsx/R&D", 80],
    ["b.xlsx/Old", "b.xlsx/Old", 20],
  ])("gives the table %s", async (sheet, chosen, n) => {
    const { source, data } = await analyze(several, { sheet });
    expect([source.sheet, data.n]).toEqual([chosen, n]);
  });

  test("with no table says what it has", async () => {
    const { message } = await refusalOf(read(zipSync({ "a.pdf": strToU8("%PDF-1.7") })));
    expect(message).toMatch(/no table.*"a.pdf" is a PDF/);
  });

  test.each([0, 6] as const)("with one bit changed is refused, at level %i", async (level) => {
    expect((await refusalOf(read(flipped(zipSync({ t: csv }, { level }), 900)))).code).toBe(
      "damaged-file",
    );
  });

  test("never gives more than it declares", async () => {
    const archive = Buffer.from(zipSync({ t: csv }));
    archive.writeUInt32LE(100, archive.lastIndexOf("PK\x01\x02") + 24);
    expect((await refusalOf(read(archive))).code).toBe("damaged-file");
  });
});

describe("gzip of several members, where the platform stops at the second", () => {
  const texts = ["y,p\n", "0,0.25\n".repeat(99_999), "", "1,0.75\n"];
  const members = texts.map((text) => gzipSync(text));

  /** As a browser's: it gives the first member, and then fails. */
  function stopAfter(first: string) {
    class OneMember extends TransformStream {
      constructor() {
        super({
          start: (stream) => stream.enqueue(strToU8(first)),
          transform() {},
          flush: (stream) => stream.error(new TypeError("Junk")),
        });
      }
    }
    vi.stubGlobal("DecompressionStream", OneMember);
    onTestFinished(() => void vi.unstubAllGlobals());
  }

  test.each([0, 1])("is read on from the end of member %i", async (first) => {
    stopAfter(texts[first]);
    expect((await read(Buffer.concat(members.slice(first)))).text).toBe(
      texts.slice(first).join(""),
    );
  });

  test("is refused if a checksum is wrong, or it is cut off", async () => {
    stopAfter(texts[0]);
    const whole = Buffer.concat(members);
    for (const bytes of [
      flipped(whole, members[0].length + members[1].length - 6),
      whole.subarray(0, -3),
      whole.subarray(0, -15),
    ]) {
      expect((await refusalOf(read(bytes))).code).toBe("damaged-file");
    }
  });
});

test("without Node's zlib, pages and blocks are inflated and checked alike", () => {
  const builtIn = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  onTestFinished(() => builtIn.mockRestore());
  const twoMembers = Buffer.concat([gzipSync(csv.subarray(0, 999)), gzipSync(csv.subarray(999))]);
  const zlib = deflateSync(csv);
  expect(gunzipAtOnce(twoMembers, csv.length)).toEqual(csv);
  expect(unzlibAtOnce(zlib, csv.length)).toEqual(csv);
  expect(() => gunzipAtOnce(flipped(twoMembers, twoMembers.length - 6), csv.length)).toThrow();
  expect(() => unzlibAtOnce(flipped(zlib, zlib.length - 1), csv.length)).toThrow();
});
