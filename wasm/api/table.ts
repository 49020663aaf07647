import type { Options } from "./options.ts";

export type Cell = string | number | boolean | Date | null | undefined;

/** CSV text, a file's bytes, columns by name, or row objects. */
export type Input =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | Record<string, ArrayLike<Cell>>
  | readonly Record<string, Cell>[];

export interface Dialect {
  /** " " stands for runs of spaces. */
  delimiter: string;
  decimal: "." | ",";
  /** The line that holds the headings; 0 if there is none. */
  headerRow: number;
}

/** The files of SPSS, Stata and SAS. */
export type StatisticalFormat = "sav" | "zsav" | "por" | "dta" | "sas7bdat" | "xpt";

/** How a file was read: detected, unless an option said. */
export interface Source extends Dialect {
  /** Of a zip archive, that of the table in it. Only "text" and "gzip" have a true delimiter. */
  format: "text" | "gzip" | "xlsx" | "columns" | "parquet" | StatisticalFormat;
  encoding: string;
  /** The table was in a zip archive. */
  zipped?: boolean;
  /** A workbook's sheets, or a zip archive's tables, and the one that was read. */
  sheet?: string;
  sheets?: string[];
  /** In a report: the variable labels of the columns in use that have one, by name. */
  labels?: Record<string, string>;
}

export interface ColumnPreview {
  name: string;
  /** What the file calls the variable, at more length than its name. */
  label?: string;
  /** "labelled" is numbers that all have a value label: a factor, which also serves as numbers. */
  kind: "number" | "text" | "empty" | "labelled" | "date";
  /** Its distinct values in the head of the file, in order, if there are at most 50. */
  levels?: string[];
  /** The least and the greatest of its numbers in the head of the file. */
  range?: [least: number, most: number];
}

/** What the head of a file shows. */
export interface Preview {
  source: Source;
  columns: ColumnPreview[];
  rows: string[][];
  /** The line of each of those rows. */
  lines: number[];
  /** How many rows the levels and ranges rest on, and whether they are all that the table has. */
  headRows: number;
  whole: boolean;
  /** The roles that have only one plausible reading. */
  guess: Pick<Options, "outcome" | "prob">;
}
