import type { Options } from "./options.ts";

export type Cell = string | number | boolean | null | undefined;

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

/** How a file was read: detected, unless an option said. */
export interface Source extends Dialect {
  format: "text" | "gzip" | "xlsx" | "columns";
  encoding: string;
  sheet?: string;
  sheets?: string[];
}

export interface ColumnPreview {
  name: string;
  kind: "number" | "text" | "empty";
  /** Its distinct values in the head of the file, in order, if there are at most 50. */
  levels?: string[];
}

/** What the head of a file shows. */
export interface Preview {
  source: Source;
  columns: ColumnPreview[];
  rows: string[][];
  /** The roles that have only one plausible reading. */
  guess: Pick<Options, "outcome" | "prob">;
}
