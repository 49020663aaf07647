import { optionNames, optionTable } from "../api/option_table.ts";
import type { Options } from "../api/options.ts";
import type { Report } from "../api/report.ts";
import type { SimulationOptions, SimulationReport } from "../api/simulation.ts";
import type { Engine, Progress, RunResult } from "./engine.ts";

/**
 * Engines in whatever hosts them. Each run has its own random stream and results are joined in
 * order of run, so the number of engines changes nothing.
 */
export type Pool = readonly [Engine, ...Engine[]];

export interface Watch<Update> {
  onUpdate?(update: Update): void;
  /** Stops the dealing of runs. To stop those under way too, end the engines' hosts. */
  signal?: AbortSignal;
}

// Long enough to hide the cost of a call, short enough for smooth progress and an even finish.
const batchMilliseconds = 100;
const updateMilliseconds = 250;

/** Deals runs 0 … total − 1 to whichever engine is free. `onBatch` gets those finished so far. */
async function spread<Result>(
  pool: Pool,
  total: number,
  signal: AbortSignal | undefined,
  run: (engine: Engine, first: number, count: number) => Promise<Result>,
  onBatch: (inOrder: () => Result[], done: number, engine: Engine) => void | Promise<void>,
): Promise<Result[]> {
  const batches: { result?: Result }[] = [];
  const inOrder = () => batches.flatMap(({ result }) => (result === undefined ? [] : [result]));
  let next = 0;
  let done = 0;

  async function work(engine: Engine) {
    for (let size = 1; next < total; ) {
      const first = next;
      const count = Math.min(size, Math.ceil((total - next) / pool.length));
      const batch: { result?: Result } = {};
      batches.push(batch);
      next += count;
      const start = performance.now();
      batch.result = await run(engine, first, count);
      const fitting = (count * batchMilliseconds) / (performance.now() - start);
      size = Math.max(1, Math.floor(Math.min(fitting, 4 * count)));
      signal?.throwIfAborted();
      done += count;
      await onBatch(inOrder, done, engine);
    }
  }

  try {
    await Promise.all(pool.map(work));
  } finally {
    next = total;
  }
  return inOrder();
}

/** The jobs that these options ask for, each with its number of runs. */
export function jobsOf(options: Options): [job: keyof Options, runs: number][] {
  return optionNames
    .filter((name) => optionTable[name].isJob && Number(options[name]) > 0)
    .map((name) => [name, Number(options[name])]);
}

/** The first engine's report, with each job spread over all. Each must hold the table. */
export async function analyzeOver(
  pool: Pool,
  options: Options,
  { onUpdate, signal }: Watch<Progress> = {},
): Promise<Report> {
  const batches: Record<string, RunResult[]> = {};
  const jobs = jobsOf(options);
  const all = jobs.reduce((sum, [, runs]) => sum + runs, 0);
  let earlier = 0;
  for (const [job, runs] of jobs) {
    batches[job] = await spread(
      pool,
      runs,
      signal,
      (engine, first, count) => engine.runBatch(job, options, first, count),
      (_, done) => onUpdate?.({ stage: "resampling", fraction: (earlier + done) / all }),
    );
    earlier += runs;
  }
  return pool[0].analyze(options, batches);
}

/** A simulation's report. `onUpdate` gets that of the runs so far, a few times a second. */
export async function simulateOver(
  pool: Pool,
  options: SimulationOptions,
  { onUpdate, signal }: Watch<SimulationReport> = {},
): Promise<SimulationReport> {
  const { settings } = await pool[0].summarizeRuns(options, []);
  let nextUpdate = 0;
  const batches = await spread(
    pool,
    settings.runs,
    signal,
    (engine, first, count) => engine.runBatch("simulation", options, first, count),
    async (inOrder, _, engine) => {
      const start = performance.now();
      if (!onUpdate || start < nextUpdate) return;
      nextUpdate = Number.POSITIVE_INFINITY;
      onUpdate(await engine.summarizeRuns(options, inOrder().flat()));
      // A summary grows dearer with the runs; keep it to a tenth of one engine's time.
      nextUpdate = start + Math.max(updateMilliseconds, 10 * (performance.now() - start));
    },
  );
  return pool[0].summarizeRuns(options, batches.flat());
}
