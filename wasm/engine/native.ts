import type { RefusalDetail } from "../api/refusal.ts";

/** What every native function that returns a string has written into it, as JSON. */
export type Answer<T> = { value: T } | { refusal: RefusalDetail };

export type Stage = "reading" | "fitting" | "testing" | "calibrating" | "resampling" | "simulating";

/**
 * The Embind layer. An instance holds one table and what was computed from it, so there are no
 * handles to free. Options and results cross as JSON; repeatable options are always arrays.
 */
export interface Native {
  HEAPU8: Uint8Array;
  /** The address of room for so many bytes of UTF-8, which `openTable` and `feed` then read. */
  chunkAddress(length: number): number;
  onProgress(listener: (stage: Stage, fraction: number) => void): void;

  /** Forgets the last table. `totalBytes` is 0 if unknown. → null */
  openTable(length: number, whole: boolean, totalBytes: number, options: string): string;
  /** The same for typed columns. `shape` is { names, rows, firstLine }. → null */
  openColumns(shape: string, options: string): string;
  /** → the indices of the typed columns that these options use, and that must yet be put. */
  columnsWanted(options: string): string;
  /** Takes `rows` doubles and then `codes` integers from the chunk. Index −1 is the next head. → null */
  putColumn(index: number, rows: number, codes: number, words: string): string;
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
}
