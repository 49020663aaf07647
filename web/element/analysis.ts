import type { Options } from "../../wasm/api/options.ts";
import type { Report } from "../../wasm/api/report.ts";
import type { Preview } from "../../wasm/api/table.ts";
import type { Engine } from "../../wasm/engine/engine.ts";
import { analyzeOver, jobsOf } from "../../wasm/engine/pool.ts";
import { carryOver, readingOf, sameHeadings, withoutReading } from "../setup/carry_over.ts";
import { checkComplete } from "../setup/check_complete.ts";
import { type Changes, changed, withoutBlanks } from "../setup/choices.ts";
import type { Runner } from "../workers/runner.ts";
import type { TableSource } from "./sources.ts";

const rowsPerCall = 50_000;

export interface Start {
  /** Absent for a published statistic. */
  source?: TableSource;
  options: Options;
  /** The head of the file for which the options were chosen, if that was another. */
  chosenFor?: Preview;
}

/** One table or published statistic, its set-up, and the report that follows the set-up. */
export class Analysis {
  readonly source?: TableSource;
  options: Options;
  preview?: Preview;
  report?: Report;
  /** What was set for the last file and does not fit this one. */
  leftBehind: (keyof Options)[] = [];

  readonly #runner: Runner;
  readonly #onReport: (report: Report) => void;
  #chosenFor?: Preview;
  #table: Blob | null = null;
  #reportedOptions: Options = {};

  constructor(start: Start, runner: Runner, onReport: (report: Report) => void) {
    this.source = start.source;
    this.options = start.options;
    this.#chosenFor = start.chosenFor;
    this.#runner = runner;
    this.#onReport = onReport;
  }

  /** The head of the last file that could be read. */
  get chosenFor(): Preview | undefined {
    return this.#chosenFor ?? this.preview;
  }

  change(changes: Changes): void {
    this.options = changed(this.options, changes);
    this.leftBehind = [];
    this.run();
  }

  run(): void {
    this.#runner.run(async (signal) => {
      try {
        const report = await this.#analyze(signal);
        return () => {
          this.report = report;
          this.#reportedOptions = withoutBlanks(this.options);
          this.#onReport(report);
        };
      } catch (error) {
        if (!signal.aborted) this.report = undefined;
        throw error;
      }
    });
  }

  /** Each row's figures under the report that is showing. */
  async rowsCsv(): Promise<Blob> {
    const options = this.#reportedOptions;
    const parts: Blob[] = [];
    const { workers } = this.#runner;
    const engine = await workers.holding(this.#table);
    for (let first = 0; ; first += rowsPerCall) {
      if (!workers.holds(this.#table))
        throw new Error("The table was closed before its rows were saved.");
      const text = await engine.rowsCsv(options, first, rowsPerCall);
      if (!text) return new Blob(parts, { type: "text/csv" });
      parts.push(new Blob([text]));
    }
  }

  async #analyze(signal: AbortSignal): Promise<Report> {
    const { workers } = this.#runner;
    workers.warmUp();
    if (this.source) this.#table ??= await this.source.read(signal);
    signal.throwIfAborted();
    const engine = await workers.holding(this.#table);
    if (!this.source) return this.#compute(engine, signal);
    if (this.#chosenFor) await this.#carryOver(engine, this.#chosenFor, signal);
    // Both are asked at once, so that the worker need not wait while the set-up is drawn.
    const looking = this.#look(engine, signal);
    const computing = this.#compute(engine, signal);
    await Promise.allSettled([looking, computing]);
    await looking;
    return computing;
  }

  async #compute(engine: Engine, signal: AbortSignal): Promise<Report> {
    checkComplete(this.options, this.source !== undefined);
    const options = withoutBlanks(this.options);
    if (jobsOf(options).length === 0) return engine.analyze(options);
    return this.#runner.workers.pooled(this.#table, (pool) =>
      analyzeOver(pool, options, { signal, onUpdate: (now) => this.#runner.countRuns(now) }),
    );
  }

  async #look(engine: Engine, signal: AbortSignal): Promise<void> {
    const options = withoutBlanks(this.options);
    // A faulty option must not hide the set-up in which it can be mended.
    const preview = await engine.preview(options).catch(() => engine.preview(readingOf(options)));
    signal.throwIfAborted();
    this.preview = preview;
    this.#runner.redraw();
  }

  /** Overrides of the format stay only if they give the last file's headings again. */
  async #carryOver(engine: Engine, last: Preview, signal: AbortSignal): Promise<void> {
    const before = withoutBlanks(this.options);
    const alike = await engine.preview(readingOf(before)).catch(() => undefined);
    signal.throwIfAborted();
    const isAlike = alike && sameHeadings(alike, last);
    if (!isAlike) this.options = withoutReading(before);
    const preview = isAlike ? alike : await engine.preview({});
    signal.throwIfAborted();
    this.options = carryOver(withoutBlanks(this.options), last, preview);
    this.leftBehind = (Object.keys(before) as (keyof Options)[]).filter(
      (name) => String(before[name]) !== String(this.options[name]),
    );
    this.#chosenFor = undefined;
  }
}
