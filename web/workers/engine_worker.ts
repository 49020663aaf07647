import { expose } from "comlink";
import { Refusal } from "../../wasm/api/refusal.ts";
import type { Engine, Progress } from "../../wasm/engine/engine.ts";
import type { Answer } from "../../wasm/engine/native.ts";
import { createEngine } from "../../wasm/engine/session.ts";
import type { ByteSource } from "../../wasm/input/byte_source.ts";
import { rehearse } from "./rehearsal.ts";

const progressMilliseconds = 50;

let engine: Engine;
/** No call has come yet. */
let isIdle = true;
/** Set where this worker cannot read a table for itself. */
let readThroughPage: ByteSource["read"] | undefined;

/** In WebKit, the worker of a page from a disk can read no Blob or File. */
const readsBlobs = () =>
  new Blob(["probe"]).arrayBuffer().then(
    () => true,
    () => false,
  );

function servedSource({ size }: Blob, read: ByteSource["read"]): ByteSource {
  return { size, read: (start, end) => read(start, end) };
}

const calls = {
  async start(onProgress: (progress: Progress) => void, read: ByteSource["read"]): Promise<void> {
    if (!(await readsBlobs())) readThroughPage = read;
    let last = { stage: "", time: 0 };
    engine = await createEngine((progress) => {
      const time = performance.now();
      if (progress.stage === last.stage && time - last.time < progressMilliseconds) return;
      last = { stage: progress.stage, time };
      onProgress(progress);
    });
    // A call that was waiting for the start comes well within this time. A failure here costs only speed.
    setTimeout(() => isIdle && rehearse(() => isIdle).catch(() => {}), 100);
  },

  /** A refusal is answered, not thrown: a thrown one would lose its detail on the way out. */
  async call(method: keyof Engine, values: unknown[]): Promise<Answer<unknown>> {
    isIdle = false;
    try {
      const given = values.map((value) =>
        readThroughPage && value instanceof Blob ? servedSource(value, readThroughPage) : value,
      );
      return { value: await Reflect.apply(engine[method], engine, given) };
    } catch (error) {
      if (error instanceof Refusal) return { refusal: error.detail };
      throw error;
    }
  },
};

export type WorkerCalls = typeof calls;

expose(calls);
