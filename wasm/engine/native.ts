import type { Parser } from "../input/readstat/host.ts";

export type Stage = "reading" | "fitting" | "testing" | "calibrating" | "resampling" | "simulating";

/**
 * The Embind layer. An instance holds one table and what was computed from it, so there are no
 * handles to free. Options cross as JSON, and so does each result, as an `Answer`. Repeatable options
 * are always arrays.
 */
export interface Native extends Parser {
  /** The address of room for so many bytes of UTF-8, which `openTable` and `feed` then read. */
  chunkAddress(length: number): number;
  /** The address of room for so many doubles, which `putColumn` takes. */
  numbersAddress(rows: number): number;
  onProgress(listener: (stage: Stage, fraction: number) => void): void;

  /** Forgets the last table. `totalBytes` is 0 if unknown. → null */
  openTable(length: number, whole: boolean, totalBytes: number, options: string): string;
  /** The same for a sheet's XML, which follows its workbook's shared strings in the chunk. → null */
  openSheet(
    workbook: string,
    stringsLength: number,
    length: number,
    whole: boolean,
    totalBytes: number,
    options: string,
  ): string;
  /** The same for typed columns. `shape` is TypedColumns without `read`. → null */
  openColumns(shape: string, options: string): string;
  /** → { used, lacking, mostRows }: the columns of these options, and those that must yet be put. */
  columnsWanted(options: string): string;
  /**
   * Takes the numbers, and `codes` integers from the chunk; `about` is the rest of TypedValues. With
   * `headRows` above 0 it is the head of the next column, of which so many were asked for. → null
   */
  putColumn(index: number, headRows: number, codes: number, about: string): string;
  /** → { dialect: Dialect } and the rest of Preview but `source` */
  preview(options: string): string;
  /** → true if these options need a pass over the whole text; ask again after each pass. */
  startPass(options: string): string;
  /** → null */
  feed(length: number): string;
  /** → null */
  finishPass(): string;

  /**
   * → Report, with `source` holding the Dialect alone. `batches` has, by job, what
   * `runBatch` returned for all its runs; a job that is not there is run here.
   */
  analyze(options: string, batches: string): string;
  /** → an opaque batch; of a simulation, an array with a result for each run. */
  runBatch(job: string, options: string, first: number, count: number): string;
  /** → { headings: string[], rows: (number | string | null)[][] }; no rows past the end. */
  rowFigures(options: string, first: number, count: number): string;

  /** `runs` is a simulation's results, joined in order of run. → SimulationReport */
  summarizeRuns(options: string, runs: string): string;
  /** Takes { parts: Site[], alpha }. → Pooled */
  poolParts(request: string): string;
  /** → SizeReport, without its words */
  planSize(options: string): string;
}
