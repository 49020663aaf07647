import { simulateOver } from "../engine/pool.ts";
import { createEngine } from "../engine/session.ts";
import type { Options } from "./options.ts";
import type { Report } from "./report.ts";
import type { SimulationOptions, SimulationReport } from "./simulation.ts";
import type { Input } from "./table.ts";

export type { Curves } from "./curves.ts";
export type { Options, Remedy } from "./options.ts";
export { Refusal, type RefusalDetail } from "./refusal.ts";
export type { Finding, Model, Note, Report, Verdict } from "./report.ts";
export type { Measure, Measures, Result, Test, Tests, Unavailable } from "./results.ts";
export { isAvailable } from "./results.ts";
export type { SimulationOptions, SimulationReport } from "./simulation.ts";
export type { Input } from "./table.ts";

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
