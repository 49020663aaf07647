import { Refusal, type RefusalDetail, refusal } from "../../wasm/api/refusal.ts";
import type { Progress } from "../../wasm/engine/engine.ts";
import { isOutOfMemory, outOfMemory } from "../../wasm/engine/out_of_memory.ts";
import { Workers } from "./workers.ts";

/** Work shorter than this shows no progress, which would only flicker. */
const quietMilliseconds = 300;
/** An outdated job gets this long to finish, since ending its worker costs the loaded table. */
const graceMilliseconds = 1000;

/** After these, the worker is of no more use. */
const fatalCodes = ["engine-unavailable", "out-of-memory", "internal-error"];

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (isOutOfMemory(error)) return outOfMemory();
  const { name, message = String(error) } = Object(error);
  if (name === "NotReadableError" || name === "NotFoundError") {
    return refusal(
      "unreadable-file",
      "The file cannot be read. It may be a folder, or have been changed or moved since it was " +
        "chosen. Choose it again.",
    );
  }
  return refusal(
    "internal-error",
    `lackfit failed, through a fault of its own and not of your data: ${message}`,
  );
}

/** It must check the signal before it shows anything. What it returns is called once it has ended. */
type Job = (signal: AbortSignal) => Promise<(() => void) | undefined>;

/** Runs one job at a time on an element's workers. A new job supersedes the one under way. */
export class Runner {
  readonly workers = new Workers((progress) => this.#countsRuns || this.#show(progress));
  progress?: Progress;
  /** The job has gone on long enough to show its progress. */
  slow = false;
  /** The job has put a first result on show, and is adding to it. */
  refining = false;
  /** The last job was cancelled. */
  stopped = false;
  /** Why the last job to end failed, if it did. */
  refusal?: RefusalDetail;

  readonly redraw: () => void;
  readonly #onRefusal: (refusal: RefusalDetail) => void;
  #current?: AbortController;
  #countsRuns = false;
  #lastJob: Promise<void> = Promise.resolve();

  constructor(redraw: () => void, onRefusal: (refusal: RefusalDetail) => void) {
    this.redraw = redraw;
    this.#onRefusal = onRefusal;
  }

  get busy(): boolean {
    return this.#current !== undefined;
  }

  run(job: Job): void {
    this.#current?.abort();
    this.#current = new AbortController();
    this.stopped = false;
    this.refining = false;
    this.#lastJob = this.#runAfter(this.#lastJob, job, this.#current.signal);
    this.redraw();
  }

  /** For a job spread over workers, where one worker's own progress is no measure of the whole. */
  countRuns(progress: Progress): void {
    this.#countsRuns = true;
    this.#show(progress);
  }

  /** Called by a job once it has a first result to show. */
  refine(): void {
    this.refining = true;
    this.refusal = undefined;
    this.progress = undefined;
    this.redraw();
  }

  cancel(): void {
    this.clear();
    this.stopped = true;
  }

  /** Drops the job under way, and what the last one left. */
  clear(): void {
    if (this.#current) this.workers.end();
    this.#current?.abort();
    this.#settle(undefined);
  }

  async #runAfter(last: Promise<void>, job: Job, signal: AbortSignal) {
    const slowTimer = setTimeout(() => {
      this.slow ||= !signal.aborted;
      this.redraw();
    }, quietMilliseconds);
    const graceTimer = setInterval(() => {
      // The next job would most likely have to read the same columns again.
      if (this.progress?.stage !== "reading") this.workers.end();
    }, graceMilliseconds);
    await last;
    clearInterval(graceTimer);
    try {
      signal.throwIfAborted();
      this.progress = undefined;
      this.#countsRuns = false;
      const conclude = await job(signal);
      signal.throwIfAborted();
      this.#settle(undefined);
      conclude?.();
    } catch (error) {
      if (signal.aborted) return;
      const { detail } = asRefusal(error);
      if (fatalCodes.includes(detail.code)) this.workers.end();
      this.#settle(detail);
      this.#onRefusal(detail);
    } finally {
      clearTimeout(slowTimer);
    }
  }

  #show(progress: Progress): void {
    this.progress = progress;
    if (this.slow) this.redraw();
  }

  #settle(refusal: RefusalDetail | undefined): void {
    this.#current = undefined;
    this.progress = undefined;
    this.slow = false;
    this.refining = false;
    this.stopped = false;
    this.refusal = refusal;
    this.redraw();
  }
}
