import { type CsvValue, csvText } from "../../wasm/words/csv.ts";
import { formatRiskPoints } from "../../wasm/words/digits.ts";
import type { Content } from "./content.ts";

/** A column as it is read, rounded and worded; and as it is saved, one plain value a field. */
export interface Column<Row> {
  heading: string;
  numeric: boolean;
  show(row: Row): Content;
  fields: Field<Row>[];
}

// As a method, so that a table of any rows is a table of unknown rows.
type Reader<Row> = { read(row: Row): CsvValue }["read"];
export type Field<Row> = [heading: string, value: Reader<Row>];

/** The first column names the rows. */
export interface Table<Row> {
  /** Names its file. */
  name: string;
  caption: string;
  rows: readonly Row[];
  /** For the saved file, where `rows` are only some of a curve's points. */
  allRows?: readonly Row[];
  columns: Column<Row>[];
  /** Words beneath a row, across the table's whole width; and the same for the saved file. */
  remark?(row: Row): Content;
  remarkFields?: Field<Row>[];
  /** What the columns mean. */
  footnote?: Content;
  /** Its heading already says what the caption does, which is then left to screen readers. */
  untitled?: boolean;
  /** A digest of other tables, which needs no file of its own. */
  digest?: boolean;
}

export type Maybe = number | null | undefined;

export const noValue = "–";

export function textColumn<Row>(heading: string, text: (row: Row) => string): Column<Row> {
  return { heading, numeric: false, show: text, fields: [[heading, text]] };
}

export function numberColumn<Row>(
  heading: string,
  value: (row: Row) => Maybe,
  format: (value: number) => string,
): Column<Row> {
  const show = (row: Row) => {
    const number = value(row);
    return typeof number === "number" ? format(number) : noValue;
  };
  return { heading, numeric: true, show, fields: [[heading, value]] };
}

export function rangeColumn<Row>(
  heading: string,
  ends: (row: Row) => [Maybe, Maybe],
  format: (value: number) => string,
): Column<Row> {
  const show = (row: Row) => {
    const [from, to] = ends(row);
    if (typeof from !== "number" || typeof to !== "number") return noValue;
    return [...new Set([from, to].map(format))].join(" to ");
  };
  const fields: Field<Row>[] = [
    [`${heading}, from`, (row) => ends(row)[0]],
    [`${heading}, to`, (row) => ends(row)[1]],
  ];
  return { heading, numeric: true, show, fields };
}

/** Risks, which are shown in per cent and saved as they are. */
export function riskColumn<Row>(heading: string, risk: (row: Row) => Maybe): Column<Row> {
  return { ...numberColumn(heading, risk, formatRiskPoints), heading: `${heading} (%)` };
}

export function riskRangeColumn<Row>(
  heading: string,
  ends: (row: Row) => [Maybe, Maybe],
): Column<Row> {
  return { ...rangeColumn(heading, ends, formatRiskPoints), heading: `${heading} (%)` };
}

/** Evenly spaced points of a curve, with both its ends: few enough to read. */
export function fewPoints<Row>(points: readonly Row[]): Row[] {
  const stride = Math.ceil((points.length - 1) / 15) || 1;
  return points.filter((_, index) => index % stride === 0 || index === points.length - 1);
}

/** The rows of a table of several curves. */
export function curveRows<Row>(curves: readonly (readonly Row[])[]) {
  return { rows: curves.flatMap(fewPoints), allRows: curves.flat() };
}

export function tableCsv<Row>(table: Table<Row>): string {
  const { allRows = table.rows, columns, remarkFields = [] } = table;
  const fields = [...columns.flatMap((column) => column.fields), ...remarkFields];
  return csvText([
    fields.map(([heading]) => heading),
    ...allRows.map((row) => fields.map(([, value]) => value(row))),
  ]);
}
