import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../wasm/api/refusal.ts";
import type { Engine } from "../wasm/engine/engine.ts";
import { createEngine } from "../wasm/engine/session.ts";
import { sourceOf } from "./table_file.ts";

const ready = createEngine().then(async (engine) => {
  if (workerData) await engine.setInput(sourceOf(workerData));
  return engine;
});

// Any failure but a refusal ends the thread, and reaches the parent as its error.
parentPort?.on("message", async ([method, args]: [keyof Engine, unknown[]]) => {
  const engine = await ready;
  try {
    parentPort?.postMessage({ value: await Reflect.apply(engine[method], engine, args) });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    parentPort?.postMessage({ refusal: error.detail });
  }
});
