// A report is made in passes, so that slow work does not keep the plot waiting.

import { optionPairs } from "../../wasm/api/option_table.ts";
import type { Options } from "../../wasm/api/options.ts";
import type { Report } from "../../wasm/api/report.ts";
import type { Engine } from "../../wasm/engine/engine.ts";
import { analyzeOver, jobsOf } from "../../wasm/engine/pool.ts";
import { paragraphsOf } from "../../wasm/words/paragraphs.ts";
import { validationRuns } from "../report/validation.ts";
import { changed, hasManyLevels, without, withoutSearch } from "../setup/choices.ts";
import type { Runner } from "../workers/runner.ts";

/** From this size on, the search may take long enough to be worth a drawing before it. */
const largeTableBytes = 1e6;
/** A validation within the first is not worth a drawing or more workers; within the second, it runs unasked. */
const instantSeconds = 0.25;
const unaskedSeconds = 4;

/**
 * Roughly the seconds that a laptop's one core needs to validate the report's fitted models; none
 * if it has none that can be. It rests on sizes and not on a clock, so a page always does the same.
 */
export function validationSeconds({ models, data }: Report): number | undefined {
  const fits = models.flatMap(({ fit }) => (fit?.status === "converged" ? fit : []));
  if (fits.length === 0 || data.events === null) return undefined;
  const perRow = fits.reduce((sum, { parameters }) => sum + 300 + parameters ** 2, 0);
  return (data.n * (data.imputations ?? 1) * perRow) / 2.5e6;
}

/** A report on show. */
export interface Shown {
  report: Report;
  /** As the engine took them. */
  options: Options;
  /** What it still lacks. Until the search has ended, its verdict must not be shown. */
  awaits?: "search" | "validation";
}

interface Work {
  /** It holds the table. */
  engine: Engine;
  table: Blob | null;
  runner: Runner;
  signal: AbortSignal;
  validatesUnasked: boolean;
  /** The last whole report on this table. */
  last?: Shown;
  showEarly(shown: Shown): void;
}

function overWorkers(options: Options, { runner, table, signal }: Work, most?: number) {
  return runner.workers.pooled(
    table,
    (pool) => analyzeOver(pool, options, { signal, onUpdate: (now) => runner.countRuns(now) }),
    most,
  );
}

function hasLongSearch(options: Options, table: Blob | null): boolean {
  const { search, formula, equation, firth, across } = options;
  const isSearched = search !== "off" && !hasManyLevels(options) && !firth;
  return (
    isSearched &&
    (formula ?? equation ?? across) !== undefined &&
    (table?.size ?? 0) > largeTableBytes
  );
}

function movesOnlyThreshold(asked: Options, last: Options): boolean {
  const ignored = asked.validate === undefined ? (["validate"] as const) : [];
  const rest = (options: Options) =>
    JSON.stringify(optionPairs(without(options, ["threshold", ...ignored])));
  return String(asked.threshold) !== String(last.threshold) && rest(asked) === rest(last);
}

/** A threshold bears on nothing else, so its slider need not wait for the search or for any job. */
async function withThresholds(last: Shown, plain: Options, engine: Engine): Promise<Shown> {
  const { settings, models } = await engine.analyze(changed(plain, withoutSearch));
  const { report, options } = last;
  const moved = {
    ...report,
    settings: changed(report.settings, { threshold: settings.threshold }),
    models: report.models.map((model, at) =>
      changed(model, { thresholds: models[at]?.thresholds }),
    ),
  };
  return {
    options: changed(options, { threshold: plain.threshold }),
    report: { ...moved, paragraphs: paragraphsOf(moved) },
  };
}

export async function reportInPasses(asked: Options, work: Work): Promise<Shown> {
  const { engine, signal, showEarly } = work;
  const jobs = jobsOf(asked).map(([job]) => job);
  const plain = without(asked, jobs);
  if (work.last && movesOnlyThreshold(asked, work.last.options))
    return withThresholds(work.last, plain, engine);
  // A bootstrap's p-values can move the verdict, so nothing is shown before them.
  const showsEarly = jobs.every((job) => job === "validate");
  if (showsEarly && hasLongSearch(plain, work.table)) {
    const options = changed(plain, withoutSearch);
    const early = await engine.analyze(options);
    // It would say that the columns were not searched, while they are.
    const notes = early.notes.filter(({ code }) => code !== "other-columns");
    showEarly({ report: { ...early, notes }, options, awaits: "search" });
  }
  if (!showsEarly && !asked.formula)
    return { report: await overWorkers(asked, work), options: asked };

  const report = await engine.analyze(plain);
  signal.throwIfAborted();
  const shown = { report, options: plain };
  const seconds = validationSeconds(report) ?? Number.POSITIVE_INFINITY;
  const isUnasked =
    asked.validate === undefined && work.validatesUnasked && seconds <= unaskedSeconds;
  if (jobs.length === 0 && !isUnasked) return shown;

  const isInstant = showsEarly && isUnasked && seconds <= instantSeconds;
  if (showsEarly && !isInstant) showEarly({ ...shown, awaits: "validation" });
  const options = isUnasked ? { ...asked, validate: validationRuns } : asked;
  try {
    return { options, report: await overWorkers(options, work, isInstant ? 1 : undefined) };
  } catch (error) {
    if (isInstant) showEarly({ ...shown, awaits: "validation" });
    throw error;
  }
}
