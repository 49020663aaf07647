import type { Options } from "../../wasm/api/options.ts";
import type { Report } from "../../wasm/api/report.ts";
import type { Preview } from "../../wasm/api/table.ts";
import type { Engine } from "../../wasm/engine/engine.ts";
import { listed } from "../../wasm/words/format.ts";
import { carryOver, hasColumnsFor, sameHeadings } from "../setup/carry_over.ts";
import { checkComplete } from "../setup/check_complete.ts";
import type { Changes } from "../setup/choices.ts";
import { changed, finished, ofReading, only, without, withoutBlanks } from "../setup/choices.ts";
import { firstOptions, Shelf, type Way, wayOf } from "../setup/modes.ts";
import { groupColumn } from "../setup/offers.ts";
import { promoted, rolesOf } from "../setup/roles.ts";
import type { Runner } from "../workers/runner.ts";
import { reportInPasses, type Shown } from "./passes.ts";
import type { TableSource } from "./sources.ts";

const rowsPerCall = 50_000;

export interface Start {
  /** Absent for a published statistic. */
  source?: TableSource;
  options: Options;
  /** The head of the file for which the options were chosen, if that was another, or may have been. */
  chosenFor?: Preview | "unknown";
}

interface AnalysisListener {
  onReport(report: Report): void;
  /** The options have changed: by a step of the reader's, or to suit the file. */
  onOptions(isStep: boolean): void;
}

/** One table or published statistic, its set-up, and the report that follows the set-up. */
export class Analysis {
  readonly source?: TableSource;
  readonly shelf = new Shelf();
  options: Options;
  preview?: Preview;
  shown?: Shown;
  /** What was set for the last file and does not fit this one. */
  leftBehind: (keyof Options)[] = [];
  /** What was set for the last file and holds for this one. */
  broughtAlong: (keyof Options)[] = [];
  /** What the last change did besides what was asked. */
  sideEffect?: string;
  readonly inSight = new Map<keyof Options, string>();
  /** The last report that lacked nothing, and the set-up that gave it. */
  last?: { shown: Shown; options: Options };
  /** Once the reader has cancelled a validation that nobody asked for, it is only offered. */
  validatesUnasked = true;
  offersValidation = true;

  readonly #runner: Runner;
  readonly #listener: AnalysisListener;
  #chosenFor: Start["chosenFor"];
  #table: Blob | null = null;

  constructor(start: Start, runner: Runner, listener: AnalysisListener) {
    this.source = start.source;
    this.options = start.options;
    this.#chosenFor = start.chosenFor;
    this.#runner = runner;
    this.#listener = listener;
  }

  /** The head of the last file that could be read. */
  get chosenFor(): Start["chosenFor"] {
    return this.#chosenFor ?? this.preview;
  }

  /** A change by the reader. A predictor that is given another job leaves the formulas. */
  change(changes: Changes): void {
    const { columns = [], formula } = this.preview
      ? promoted(this.options, changes, this.preview)
      : {};
    const isPromoted = columns.length > 0;
    this.replace(changed(this.options, isPromoted ? { ...changes, formula } : changes));
    if (isPromoted) this.sideEffect = `Taken out of the predictors: ${listed(columns)}.`;
  }

  replace(options: Options): void {
    if (wayOf(options) !== wayOf(this.options)) this.shelf.put(this.options);
    this.options = options;
    this.leftBehind = [];
    this.broughtAlong = [];
    this.sideEffect = undefined;
    this.run();
    this.#listener.onOptions(true);
  }

  /** Goes over to another way of giving the model, as it was left. */
  goTo(way: Way): void {
    this.replace(this.shelf.take(way, this.options) ?? this.#firstOptions(way));
  }

  run(): void {
    // What was to follow for the last options will not come.
    if (this.shown?.awaits === "validation") this.shown = { ...this.shown, awaits: undefined };
    this.#runner.run(async (signal) => {
      try {
        const shown = await this.#analyze(signal);
        return () => this.#show(shown);
      } catch (error) {
        if (!signal.aborted && this.shown?.awaits !== "validation") this.shown = undefined;
        throw error;
      }
    });
  }

  /** Each row's figures under the report that is showing. */
  async rowsCsv(): Promise<Blob> {
    const options = this.shown?.options ?? {};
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

  #firstOptions(way: Way): Options {
    const { preview } = this;
    const options = firstOptions(
      way,
      this.options,
      preview ? rolesOf(this.options, preview).outcome : "",
    );
    if (!preview || (way !== "rates" && way !== "table")) return options;
    // The engine may have seen which columns count events out of trials.
    const counts = this.#runner.refusal?.remedies.find((remedy) => remedy.options.trials);
    const groupBy = this.options.groupBy || (groupColumn(preview) ?? (way === "rates" ? "" : null));
    return changed(options, { ...counts?.options, groupBy });
  }

  #show(shown: Shown): void {
    this.shown = shown;
    if (!shown.awaits) this.last = { shown, options: this.options };
    if (shown.awaits !== "search") this.#listener.onReport(shown.report);
  }

  async #analyze(signal: AbortSignal): Promise<Shown> {
    const { workers } = this.#runner;
    workers.warmUp();
    if (this.source) this.#table ??= await this.source.read(signal);
    signal.throwIfAborted();
    const engine = await workers.holding(this.#table);
    if (!this.source) return this.#compute(engine, signal);
    if (this.#chosenFor) await this.#carryOver(engine, signal);
    // Both are asked at once, so that the worker need not wait while the set-up is drawn.
    const looking = this.#look(engine, signal);
    const computing = this.#compute(engine, signal);
    await Promise.allSettled([looking, computing]);
    await looking;
    return computing;
  }

  async #compute(engine: Engine, signal: AbortSignal): Promise<Shown> {
    checkComplete(this.options, this.source !== undefined);
    return reportInPasses(finished(this.options), {
      engine,
      table: this.#table,
      runner: this.#runner,
      signal,
      validatesUnasked: this.validatesUnasked,
      last: this.last?.shown,
      showEarly: (shown) => {
        signal.throwIfAborted();
        this.#runner.refine();
        this.#show(shown);
      },
    });
  }

  async #look(engine: Engine, signal: AbortSignal): Promise<void> {
    const options = finished(this.options);
    // A faulty option must not hide the set-up in which it can be mended.
    const preview = await engine
      .preview(options)
      .catch(() => engine.preview(only(options, ofReading)));
    signal.throwIfAborted();
    this.preview = preview;
    this.#runner.redraw();
  }

  /** Overrides of the format stay only if they give the last file's headings again. */
  async #carryOver(engine: Engine, signal: AbortSignal): Promise<void> {
    const last = this.#chosenFor === "unknown" ? undefined : this.#chosenFor;
    const before = withoutBlanks(this.options);
    const alike = await engine.preview(only(before, ofReading)).catch(() => undefined);
    signal.throwIfAborted();
    const isAlike = alike && (last ? sameHeadings(alike, last) : hasColumnsFor(before, alike));
    // After a reload, a file with all the right columns is taken to be the same one.
    if (last || !isAlike) {
      if (!isAlike) this.options = without(before, ofReading);
      const preview = isAlike ? alike : await engine.preview({});
      signal.throwIfAborted();
      this.options = carryOver(withoutBlanks(this.options), last, preview);
      this.leftBehind = (Object.keys(before) as (keyof Options)[]).filter(
        (name) => String(before[name]) !== String(this.options[name]),
      );
      this.broughtAlong = Object.keys(this.options) as (keyof Options)[];
      this.#listener.onOptions(false);
    }
    this.#chosenFor = undefined;
  }
}
