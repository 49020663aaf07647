import type { Options } from "./api/options.ts";
import type { PoolOptions } from "./api/pool_options.ts";
import type { PooledReport, Summary } from "./api/pooling.ts";
import { refuse } from "./api/refusal.ts";
import type { Report } from "./api/report.ts";
import { isObject } from "./api/shape.ts";
import type { SimulationOptions, SimulationReport } from "./api/simulation.ts";
import type { SizeOptions, SizeReport } from "./api/size.ts";
import type { Input } from "./api/table.ts";
import { simulateOver } from "./engine/pool.ts";
import { createEngine } from "./engine/session.ts";
import { poolReports } from "./saved/pool_reports.ts";
import { summaryOf } from "./saved/summary.ts";

export type { Curves } from "./api/curves.ts";
export type { Options, Remedy } from "./api/options.ts";
export type { PoolOptions } from "./api/pool_options.ts";
export type { Pooled, PooledMeasure, PooledReport, Site, Summary } from "./api/pooling.ts";
export { Refusal, type RefusalDetail } from "./api/refusal.ts";
export type { Finding, Model, Note, Report, Verdict } from "./api/report.ts";
export type { Measure, Measures, Result, Test, Tests, Unavailable } from "./api/results.ts";
export { isAvailable } from "./api/results.ts";
export type { SimulationOptions, SimulationReport } from "./api/simulation.ts";
export type { SizeOptions, SizeReport } from "./api/size.ts";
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

/** The rows that an external validation needs, from the share of events and the AUC that are expected. */
export async function size(options: SizeOptions): Promise<SizeReport> {
  return (await createEngine()).planSize(options);
}

/** A report or a summary, or its JSON text. */
type SiteReport = Report | Summary | string;

/**
 * One model's calibration across three or more sites, from their reports on external data: a list,
 * or an object whose keys name the sites. It rejects with a `Refusal` that names any that cannot be
 * pooled.
 */
export async function pool(
  reports: readonly SiteReport[] | Record<string, SiteReport>,
  options: PoolOptions = {},
): Promise<PooledReport> {
  const isNamed = isObject(reports) && typeof reports.schema !== "number";
  if (!isNamed && !Array.isArray(reports)) {
    refuse("bad-input", "Give the reports as a list, or as an object whose keys name the sites.");
  }
  const given = Object.entries(reports).map(([key, value]) => ({
    name: isNamed ? key : `Site ${Number(key) + 1}`,
    value,
  }));
  return poolReports(await createEngine(), given, options);
}

/** Only what `pool` needs of a report: its totals and four measures. It throws a `Refusal` if the report cannot be pooled. */
export const summarize = (report: Report): Summary => summaryOf(report);
