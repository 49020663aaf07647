import type { Dialect, Source } from "../api/table.ts";
import type { Chunks, Head } from "./byte_source.ts";
import type { TypedColumns, Unit } from "./typed_columns.ts";

export type OpenedInput = OpenedRows | OpenedColumns;

interface Opened {
  /** `encoding` may change as the file is read, when a late byte puts the guess right. */
  source: Omit<Source, keyof Dialect>;
}

export interface OpenedColumns extends Opened {
  columns: TypedColumns;
}

/** What a sheet's XML needs from the rest of its workbook. */
export interface Workbook {
  /** The XML of the shared strings. */
  strings: Uint8Array;
  /** What each cell style shows a number as. */
  styles: (Unit | null)[];
  /** The number of 1 January 1970 in the workbook's calendar. */
  epoch: number;
  /** Its writer asks for every formula to be calculated on opening. */
  isUncalculated: boolean;
}

/** Rows that the core reads as they stream by: delimited text, or the XML of a workbook's sheet. */
export interface OpenedRows extends Opened {
  workbook?: Workbook;
  /** Of the UTF-8 text. An estimate unless the input is that text itself; 0 if unknown. */
  totalBytes: number;
  /** UTF-8 with no mark, from the start. Can be called again. */
  chunks(): Chunks;
  /** Enough of the start to tell the layout from. */
  head(): Promise<Head>;
}
