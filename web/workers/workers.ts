import type { Engine, Progress } from "../../wasm/engine/engine.ts";
import type { Pool } from "../../wasm/engine/pool.ts";
import { type WorkerEngine, workerEngine } from "./worker_engine.ts";

const mostWorkers = 8;
/** Each worker holds its own copy of the table. */
const mostTableBytes = 400e6;

/** One element's workers: a main one that keeps the table, and helpers for the length of a job. */
export class Workers {
  readonly #onProgress: (progress: Progress) => void;
  #main?: { engine: WorkerEngine; table: Blob | null };
  #helpers: WorkerEngine[] = [];

  constructor(onProgress: (progress: Progress) => void) {
    this.#onProgress = onProgress;
  }

  /** Starts the main worker ahead of need. */
  warmUp(): void {
    try {
      this.#started();
    } catch {
      // The first job meets the same failure, and reports it.
    }
  }

  async holding(table: Blob | null): Promise<Engine> {
    const main = this.#started();
    if (main.table !== table) {
      main.table = table;
      await main.engine.setInput(table);
    }
    return main.engine;
  }

  holds(table: Blob | null): boolean {
    return this.#main?.table === table;
  }

  /** Runs the job on as many workers as the cores and the table's size allow, up to `most`. */
  async pooled<T>(
    table: Blob | null,
    job: (pool: Pool) => Promise<T>,
    most = mostWorkers,
  ): Promise<T> {
    const main = await this.holding(table);
    const fitting = Math.floor(mostTableBytes / (table?.size ?? 0));
    const size = Math.min(navigator.hardwareConcurrency || 1, most, fitting);
    const helpers = Array.from({ length: size - 1 }, () => workerEngine(() => {}));
    this.#helpers = helpers;
    try {
      await Promise.all(helpers.map((helper) => helper.setInput(table)));
      return await job([main, ...helpers]);
    } finally {
      for (const helper of helpers) helper.end();
    }
  }

  /** Ends them all at once. The next job starts afresh. */
  end(): void {
    for (const engine of [this.#main?.engine, ...this.#helpers]) engine?.end();
    this.#main = undefined;
    this.#helpers = [];
  }

  #started() {
    this.#main ??= { engine: workerEngine(this.#onProgress), table: null };
    return this.#main;
  }
}
