import { expose } from "comlink";
import { type Answer, answerOf } from "../../wasm/api/refusal.ts";
import type { Engine, Progress } from "../../wasm/engine/engine.ts";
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

  call(method: keyof Engine, values: unknown[]): Promise<Answer<unknown>> {
    isIdle = false;
    const given = values.map((value) =>
      readThroughPage && value instanceof Blob ? servedSource(value, readThroughPage) : value,
    );
    return answerOf(() => Reflect.apply(engine[method], engine, given));
  },
};

export type WorkerCalls = typeof calls;

expose(calls);
