import type { Options } from "../api/options.ts";
import type { Pooled, Site } from "../api/pooling.ts";
import type { Report } from "../api/report.ts";
import type { SimulationOptions, SimulationReport } from "../api/simulation.ts";
import type { SizeOptions, SizeReport } from "../api/size.ts";
import type { Input, Preview } from "../api/table.ts";
import type { ByteSource } from "../input/byte_source.ts";
import type { Stage } from "./native.ts";

export interface Progress {
  stage: Stage;
  /** Of this stage, from 0 to 1. */
  fraction: number;
}

/** Results of some runs, which only the core can read. */
export type RunResult = unknown;

/**
 * One WebAssembly instance, with one table. Every method may reject with a Refusal, and the engine
 * works on afterwards. Arguments and results are plain data, so an Engine can live in a worker.
 */
export interface Engine {
  /** Takes a new table, or none. Nothing is read until it is needed. */
  setInput(input: Input | ByteSource | null): Promise<void>;
  preview(options: Options): Promise<Preview>;
  /** Reads and computes only what the last call has not left behind. */
  analyze(options: Options, batches?: Record<string, RunResult[]>): Promise<Report>;
  /** Runs first … first + count − 1 of a job: "simulation", or an option that `isJob`. */
  runBatch(
    job: string,
    options: Options | SimulationOptions,
    first: number,
    count: number,
  ): Promise<RunResult>;
  /** Each row's fit, residuals and influence as CSV, from row `first`; "" past the end. */
  rowsCsv(options: Options, first: number, count: number): Promise<string>;
  summarizeRuns(options: SimulationOptions, runs: RunResult[]): Promise<SimulationReport>;
  /** It needs no table, and keeps the one that is there. */
  poolSites(sites: Site[], alpha: number): Promise<Pooled>;
  planSize(options: SizeOptions): Promise<SizeReport>;
  /** For a pooled result that an earlier release saved without one. */
  conclude(pooled: Pooled, alpha: number): Promise<Pooled["conclusion"]>;
}

const methods = [
  "setInput",
  "preview",
  "analyze",
  "runBatch",
  "rowsCsv",
  "summarizeRuns",
  "poolSites",
  "conclude",
  "planSize",
] as const;

/** An Engine that lives elsewhere, and is reached through `call`. */
export function remoteEngine(
  call: (method: keyof Engine, values: unknown[]) => Promise<unknown>,
): Engine {
  const entries = methods.map((method) => [method, (...values: unknown[]) => call(method, values)]);
  return Object.fromEntries(entries);
}
