import { once } from "node:events";
import { availableParallelism, totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { valueIn } from "../wasm/api/refusal.ts";
import { type Engine, remoteEngine } from "../wasm/engine/engine.ts";
import type { Pool } from "../wasm/engine/pool.ts";
import { sizeOf, type TableFile } from "./table_file.ts";

/** An engine in a thread of its own, which takes one call at a time and ends with the process. */
function engineInThread(table?: TableFile): Engine {
  const script = new URL(/* @vite-ignore */ "worker.cjs", import.meta.url);
  const worker = new Worker(script, { workerData: table });
  const crash = new Promise<never>((_, reject) => worker.on("error", reject));
  crash.catch(() => {});
  return remoteEngine(async (method, values) => {
    worker.postMessage([method, values]);
    const [answer] = await Promise.race([once(worker, "message"), crash]);
    return valueIn(answer);
  });
}

/** A thread for each core, as far as half of the memory goes: each holds its own data. */
function defaultThreads(bytesEach: number): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  const affordable = Math.floor(memory / 2 / Math.min(1e8 + bytesEach, 4e9));
  return Math.max(1, Math.min(availableParallelism(), affordable, 16));
}

interface Work {
  threads?: number;
  table?: TableFile;
  /** For a simulation, which has no table. */
  rows?: number;
}

export function threadPool({ threads, table, rows = 0 }: Work): Pool {
  const count = threads ?? defaultThreads(table ? 10 * sizeOf(table) : 200 * Math.max(rows, 0));
  const others = Array.from({ length: count - 1 }, () => engineInThread(table));
  return [engineInThread(table), ...others];
}
