import { parentPort, workerData } from "node:worker_threads";
import { answerOf } from "../wasm/api/refusal.ts";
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
  parentPort?.postMessage(await answerOf(() => Reflect.apply(engine[method], engine, args)));
});
