import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { expect } from "vitest";
import type { Options } from "../../../wasm/api/options.ts";
import type { Input } from "../../../wasm/api/table.ts";
import { instantiate } from "../../../wasm/engine/instance.ts";
import { createEngine } from "../../../wasm/engine/session.ts";
import { type Chunks, takeHead } from "../../../wasm/input/byte_source.ts";
import { openInput } from "../../../wasm/input/open/open_input.ts";
import { fromRoot } from "../support/paths.ts";

export { refusalOf } from "../support/refusals.ts";

export async function joinedText(chunks: Chunks): Promise<string> {
  const { bytes } = await takeHead(chunks, () => false);
  return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
}

/** The text that the core would be given, and how it was had. */
export async function read(input: Input, options: Options = {}) {
  const opened = await openInput(input, options, instantiate);
  return { text: await joinedText(opened.chunks()), ...opened.source };
}

/** One of the files that tests/reference/typed_files.R and .py wrote. */
export const typedFile = (name: string) => readFileSync(fromRoot(`tests/data/typed/${name}`));

export async function previewOf(input: Input, options: Options = {}) {
  const engine = await createEngine();
  await engine.setInput(input);
  const preview = await engine.preview(options);
  const cellsOf = (name: string) => {
    const column = preview.columns.findIndex((one) => one.name === name);
    return preview.rows.map((row) => row[column]);
  };
  return {
    ...preview,
    cellsOf,
    named: Object.fromEntries(preview.columns.map((one) => [one.name, one])),
  };
}

export const noteOf = (report, code: string) => report.notes.find((note) => note.code === code);

/** R's glm(died ~ age + factor(stage) + pain) on ward.csv. */
export const wardCoefficients = [
  -3.4408539674349, 0.0268617580077, 1.5468501730784, 1.3932498989386, 0.0619178752938,
].map((value) => expect.closeTo(value, 6));

export const estimatesOf = (report) =>
  report.models[0].fit.coefficients.map(({ estimate }) => estimate);

/** A string that starts with < is the rest of a cell's XML. */
type SheetCell = string | number | boolean | null;

function cellXml(cell: SheetCell, address: string): string {
  const start = `<c r="${address}"`;
  if (cell === null) return "";
  if (typeof cell === "number") return `${start}><v>${cell}</v></c>`;
  if (typeof cell === "boolean") return `${start} t="b"><v>${Number(cell)}</v></c>`;
  if (cell.startsWith("<")) return `${start} ${cell.slice(1)}</c>`;
  return `${start} t="inlineStr"><is><t>${cell}</t></is></c>`;
}

function sheetXml(rows: SheetCell[][] | string): string {
  const rowXml = (cells: SheetCell[], at: number) => {
    const xml = cells.map((cell, i) => cellXml(cell, `${String.fromCharCode(65 + i)}${at + 1}`));
    return cells.length > 0 ? `<row r="${at + 1}">${xml.join("")}</row>` : "";
  };
  const data = typeof rows === "string" ? rows : rows.map(rowXml).join("");
  return `<worksheet><sheetData>${data}</sheetData></worksheet>`;
}

/** The least that ECMA-376 asks of a workbook. A sheet is rows of cells, or their XML. */
export function workbook(sheets: Record<string, SheetCell[][] | string>): Uint8Array {
  const kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const each = (xml: (name: string, n: number) => string) =>
    Object.keys(sheets)
      .map((name, at) => xml(name, at + 1))
      .join("");
  const list = each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`);
  const links = each(
    (_, n) =>
      `<Relationship Id="r${n}" Type="${kinds}/worksheet" Target="worksheets/sheet${n}.xml"/>`,
  );
  const parts = [
    ["xl/workbook.xml", `<workbook xmlns:r="${kinds}"><sheets>${list}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links}</Relationships>`],
    ...Object.values(sheets).map((rows, at) => [
      `xl/worksheets/sheet${at + 1}.xml`,
      sheetXml(rows),
    ]),
  ];
  return zipSync(Object.fromEntries(parts.map(([name, xml]) => [name, strToU8(xml)])));
}
