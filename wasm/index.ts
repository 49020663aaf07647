import type { Options } from "./api/options.ts";
import type { Report } from "./api/report.ts";
import type { SimulationOptions, SimulationReport } from "./api/simulation.ts";
import type { Input } from "./api/table.ts";
import { simulateOver } from "./engine/pool.ts";
import { createEngine } from "./engine/session.ts";

export type { Curves } from "./api/curves.ts";
export type { Options, Remedy } from "./api/options.ts";
export { Refusal, type RefusalDetail } from "./api/refusal.ts";
export type { Finding, Model, Note, Report, Verdict } from "./api/report.ts";
export type { Measure, Measures, Result, Test, Tests, Unavailable } from "./api/results.ts";
export { isAvailable } from "./api/results.ts";
export type { SimulationOptions, SimulationReport } from "./api/simulation.ts";
export type { Input } from "./api/table.ts";

/**
 * The report on a table: CSV text, a file's bytes, a Blob, or an object of columns. For a published
 * statistic, the input is null. It computes in the calling thread, and rejects with a `Refusal` if
 * the input or the options cannot be analysed.
 */
export async function analyze(input: Input | null, options: Options = {}): Promise<Report> {
  const engine = await createEngine();
  await engine.setInput(input ?? null);
  return engine.analyze(options);
}

/** How the tests behave on many data sets drawn from a known model. The same seed repeats it. */
export async function simulate(options: SimulationOptions): Promise<SimulationReport> {
  return simulateOver([await createEngine()], options);
}
