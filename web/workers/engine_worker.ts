import { expose } from "comlink";
import { Refusal } from "../../wasm/api/refusal.ts";
import type { Engine, Progress } from "../../wasm/engine/engine.ts";
import type { Answer } from "../../wasm/engine/native.ts";
import { createEngine } from "../../wasm/engine/session.ts";

const progressMilliseconds = 50;

let engine: Engine;

const calls = {
  async start(onProgress: (progress: Progress) => void): Promise<void> {
    let last = { stage: "", time: 0 };
    engine = await createEngine((progress) => {
      const time = performance.now();
      if (progress.stage === last.stage && time - last.time < progressMilliseconds) return;
      last = { stage: progress.stage, time };
      onProgress(progress);
    });
  },

  /** A refusal is answered, not thrown: a thrown one would lose its detail on the way out. */
  async call(method: keyof Engine, values: unknown[]): Promise<Answer<unknown>> {
    try {
      return { value: await Reflect.apply(engine[method], engine, values) };
    } catch (error) {
      if (error instanceof Refusal) return { refusal: error.detail };
      throw error;
    }
  },
};

export type WorkerCalls = typeof calls;

expose(calls);
