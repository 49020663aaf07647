import { html, nothing } from "lit";
import type { Source } from "../../wasm/api/table.ts";
import { delimiterNames } from "../../wasm/words/glossary.ts";
import { asChoices, type Choice, fold, selectField, textField } from "../controls/fields.ts";
import type { Form } from "./form.ts";

const delimiters = Object.entries(delimiterNames);
const decimals: Choice[] = [
  [".", "point"],
  [",", "comma"],
];
const encodings: Choice[] = [
  ["utf-8", "UTF-8"],
  ["windows-1252", "Windows-1252"],
  ["utf-16le", "UTF-16 LE"],
  ["utf-16be", "UTF-16 BE"],
  ["windows-1250", "Windows-1250"],
  ["windows-1251", "Windows-1251"],
];

const wordFor = (choices: Choice[], value: string) =>
  choices.find(([one]) => one === value)?.[1] ?? value;

const programs: Partial<Record<Source["format"], string>> = {
  sav: "SPSS",
  zsav: "SPSS, compressed",
  por: "SPSS portable",
  dta: "Stata",
  sas7bdat: "SAS",
  xpt: "SAS transport",
  parquet: "Parquet",
};

function described(source: Source): string {
  const { format, zipped, sheet, delimiter, decimal, encoding, headerRow } = source;
  const program = programs[format];
  const ofText = [
    format === "gzip" && "gzip",
    format === "xlsx" ? `workbook, sheet “${sheet}”` : wordFor(delimiters, delimiter),
    decimal === "," && "decimal comma",
    format !== "xlsx" && wordFor(encodings, encoding),
    headerRow === 0 && "no headings",
    headerRow > 1 && `headings on line ${headerRow}`,
  ];
  return [zipped && "zip", ...(program ? [program] : ofText)].filter(Boolean).join(", ");
}

/** How the file was read. `source` is absent when it could not be, and then the fold starts open. */
export function formatFold({ options, field }: Form, source: Source | undefined) {
  const overridable = (
    name: "delimiter" | "decimal" | "encoding",
    label: string,
    choices: Choice[],
  ) => {
    const found =
      source && options[name] === undefined ? `Auto: ${wordFor(choices, source[name])}` : "Auto";
    return selectField(field(name, label), [["", found], ...choices]);
  };
  const format = source?.format ?? "text";
  const isTyped = format in programs;
  const headings = () => field("headerRow", "Headings on line", "0 if there are none.");
  const body = html`<div class="pairs">
    ${isTyped || format === "xlsx" ? nothing : overridable("delimiter", "Cells split by", delimiters)}
    ${isTyped ? nothing : overridable("decimal", "Decimal mark", decimals)}
    ${format === "xlsx" || format === "parquet" ? nothing : overridable("encoding", "Encoding", encodings)}
    ${isTyped ? nothing : textField(headings(), String(source?.headerRow ?? ""))}
  </div>
  ${isTyped ? html`<p class="hint">The file itself gives each column's type and missing values.</p>` : nothing}`;
  return fold("File format", source ? described(source) : "", body, !source);
}

/** In plain sight, since the wrong sheet gives a sound-looking report. */
export function sheetField({ options, field, change }: Form, source: Source | undefined) {
  const sheets = source?.sheets ?? [];
  if (sheets.length < 2) return nothing;
  const value = options.sheet ?? source?.sheet ?? "";
  const label = source?.zipped ? "Table in the zip" : "Sheet";
  const set = (sheet: string) => change({ sheet, headerRow: null });
  return selectField({ ...field("sheet", label), value, set }, asChoices(sheets));
}
