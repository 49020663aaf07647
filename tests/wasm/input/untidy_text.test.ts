import { describe, expect, test } from "vitest";
import { createEngine } from "../../../wasm/engine/session.ts";
import { analyze } from "../../../wasm/index.ts";
import { noteOf, previewOf, refusalOf, workbook } from "./reading.ts";

const count = 60;
const lines = (rowOf: (at: number) => unknown[]) =>
  Array.from({ length: count }, (_, at) => `${rowOf(at).join(",")}\n`).join("");
const outcomeAt = (at: number) => Number(at % 3 === 0);
const riskAt = (at: number) => (at + 10) / 100;
const rows = lines((at) => [outcomeAt(at), riskAt(at), 40 + at]);
const named = `name,y,p\n${lines((at) => [`Mr No ${at}x`, outcomeAt(at), riskAt(at)])}`;

describe("a footnote", () => {
  test.each([
    "\nSource: ward audit; risks as of admission\n",
    "Source: ward audit, 2019",
    "Risks as of admission,,\n",
    "* provisional,,\n** revised,,\n",
    ",,\nAge in years, risk as a fraction, both on admission\n",
    `"Note: n = 60, of whom 20 died",,\n${"and so on for a while,,\n".repeat(9)}`,
  ])("%j is skipped with a note", async (footnote) => {
    const report = await analyze(`y,p,age\n${rows}${footnote}`);
    expect(report.data).toMatchObject({ rowsRead: count, n: count });
    expect(noteOf(report, "footnote").message).toMatch(/^Lines? 6[23]\b/);
  });

  test.each([
    ["a remark among the rows", `y,p,age\n${rows}Source: ward audit\n${rows}`, "ragged-row"],
    ["a padded one", `y,p,age\n${rows}Second ward from here,0.5,\n${rows}`, "not-binary"],
    ["a word in the last row", `y,p,age\n${rows}1,not yet known,\n`, "not-a-number"],
    ["a row of totals", `y,p,age\n${rows}\nTotal of all,0.4,3\n`, "not-binary"],
    ["a name that is cut off", `${named}Mr John Smi`, "cut-off"],
  ])("is not %s", async (_, text, code) => {
    expect(await refusalOf(analyze(text, { outcome: "y", prob: "p" }))).toMatchObject({ code });
  });

  test("is not a last patient with no values", async () => {
    const report = await analyze(`${named}Mr John Smith,,\n`);
    expect([report.data.rowsDropped, noteOf(report, "footnote")]).toEqual([1, undefined]);
  });
});

describe("a row of units", () => {
  test.each([",,years", "0/1,probability,(yr)", "[-],%,years"])(
    "%j is skipped with a note",
    async (units) => {
      for (const headerRow of [undefined, 2]) {
        const report = await analyze(`Ward audit\ny,p,age\n${units}\n${rows}`, { headerRow });
        expect([report.data.rowsRead, report.source.headerRow]).toEqual([count, 2]);
        expect(noteOf(report, "units-row").message).toMatch(/^Line 3/);
      }
    },
  );

  test("is not the lower of two rows of headings, nor a faulty first row", async () => {
    expect((await previewOf(`Outcome,Model,Patient\ny,p,age\n${rows}`)).source.headerRow).toBe(2);
    const text = `y,p\nyes,pending\n${lines((at) => [at % 3 ? "no" : "yes", riskAt(at)])}`;
    expect(await refusalOf(analyze(text))).toMatchObject({ line: 2, value: "pending" });
  });
});

test("? is missing among numbers and beside yes and no, and a label among labels", async () => {
  const orAsk = (at: number, cell: unknown) => (at % 10 === 5 ? "?" : cell);
  const text = `x,y,job\n${lines((at) => [at, at % 2 ? "yes" : "no", at % 2 ? "cook" : "vet"].map((cell) => orAsk(at, cell)))}`;
  const { named: columns } = await previewOf(text);
  expect([columns.y.levels, columns.job.levels]).toEqual([
    ["no", "yes"],
    ["?", "cook", "vet"],
  ]);
  expect((await analyze(text, { formula: "y ~ x" })).data.rowsDropped).toBe(6);
  expect((await refusalOf(analyze(text, { formula: "y ~ x", notMissing: "?" }))).value).toBe("?");
});

describe("missing and notMissing", () => {
  const table = Array.from({ length: count }, (_, at) => [
    outcomeAt(at),
    at < 4 ? 999 : 20 + at,
    ["NA", "EU", "EU", "unk"][at % 4],
  ]);
  const inputs = {
    text: `y,age,region\n${lines((at) => table[at])}`,
    workbook: workbook({ A: [["y", "age", "region"], ...table] }),
  };

  test.each(Object.entries(inputs))("read an open %s again", async (_, input) => {
    const engine = await createEngine();
    await engine.setInput(input);
    const dropped = async (options: object) =>
      (await engine.analyze({ formula: "y ~ age + region", ...options })).data.rowsDropped;
    expect(await dropped({})).toBe(15);
    expect(await dropped({ notMissing: ["NA"] })).toBe(0);
    expect(await dropped({ notMissing: ["NA"], missing: ["999.0"] })).toBe(4);
    expect(await dropped({ missing: ["UNK", "999"] })).toBe(32);
    expect(await dropped({})).toBe(15);
  });

  test("serve an object too", async () => {
    const rows = table.map(([y, age, region]) => ({ y, age, region }));
    expect(
      (await analyze(rows, { formula: "y ~ age + region", missing: ["999", "unk"] })).data
        .rowsDropped,
    ).toBe(18);
  });

  test.each([
    ["1,pending,3", ["pending"]],
    ["9,0.5,3", ["9"]],
    ["1,<0.001,3", undefined],
    ["2,0.5,3", undefined],
  ])("are offered for the row %s: %j", async (row, missing) => {
    const { remedies } = await refusalOf(
      analyze(`y,p,age\n${rows}${row}\n`, { outcome: "y", prob: "p" }),
    );
    expect(remedies.find(({ options }) => options.missing)?.options.missing).toEqual(missing);
  });

  test("cannot name the same value", async () => {
    expect((await refusalOf(analyze(inputs.text, { missing: "NA", notMissing: "na" }))).code).toBe(
      "conflicting-options",
    );
  });
});

describe("a likely code", () => {
  const noteOn = async (codes: number[], valueAt: (at: number) => number, missing?: string) => {
    const text = `y,x\n${lines((at) => [outcomeAt(at), codes[at] ?? valueAt(at)])}`;
    return noteOf(await analyze(text, { formula: "y ~ x", missing }), "likely-code");
  };
  const age = (at: number) => 30 + at;
  const answer = (at: number) => 1 + (at % 4);

  test.each([
    [[999], age, ["999"]],
    [[-99, -99], age, ["-99"]],
    [[-1], age, ["-1"]],
    [[998, 999, -9], age, ["-9", "998", "999"]],
    [[9, 9], answer, ["9"]],
    [[99], answer, ["99"]],
  ])("%j is noted", async (codes, valueAt, missing) => {
    expect((await noteOn(codes, valueAt)).remedies[0].options).toEqual({ missing });
  });

  test.each([
    [[99], age],
    [[999], (at: number) => 15 * at],
    [[-1, -1], (at: number) => at % 5],
    [[-9], (at: number) => (at % 17) - 8],
    [[9], answer],
    [[99, 99, 99], () => 1],
  ])("%j among its like is not", async (codes, valueAt) => {
    expect(await noteOn(codes, valueAt)).toBeUndefined();
  });

  test("adds to the codes that were given", async () => {
    expect((await noteOn([999, -99], age, "999")).remedies[0].options).toEqual({
      missing: ["999", "-99"],
    });
  });
});

test.each([undefined, "probability"])(
  "Spark's vectors are refused by name, with prob %s",
  async (prob) => {
    const text = `label,probability\n${lines((at) => [outcomeAt(at), `"[${1 - riskAt(at)},${riskAt(at)}]"`])}`;
    expect((await refusalOf(analyze(text, { prob }))).message).toMatch(/Spark/);
  },
);
