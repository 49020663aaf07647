import { proxy, transfer, wrap } from "comlink";
import { type Answer, type Refusal, refusal, valueIn } from "../../wasm/api/refusal.ts";
import { type Engine, type Progress, remoteEngine } from "../../wasm/engine/engine.ts";
import { isOutOfMemory, outOfMemory } from "../../wasm/engine/out_of_memory.ts";
import { oldestBrowsers } from "./browser_support.ts";
import type { WorkerCalls } from "./engine_worker.ts";
import EngineWorker from "./engine_worker.ts?worker&inline";

export interface WorkerEngine extends Engine {
  /** Ends the worker at once, whatever it is doing. Calls under way reject. */
  end(): void;
}

function cannotStart(cause: unknown): Refusal {
  if (isOutOfMemory(cause)) return outOfMemory();
  const said = cause instanceof Error ? cause.message : cause;
  return refusal(
    "engine-unavailable",
    "This browser would not run the calculator's engine. It needs WebAssembly and web workers: " +
      `try ${oldestBrowsers} or later, without a lockdown mode. Inside another ` +
      "site, that site's content security policy must allow script-src 'wasm-unsafe-eval' and " +
      `worker-src blob:.${said ? ` The browser said: ${said}` : ""}`,
  );
}

function newWorker(): Worker {
  try {
    return new EngineWorker();
  } catch (cause) {
    throw cannotStart(cause);
  }
}

/** An Engine in a worker of its own. If it cannot start, this or its every call refuses. */
export function workerEngine(onProgress: (progress: Progress) => void): WorkerEngine {
  const worker = newWorker();
  const remote = wrap<WorkerCalls>(worker);
  const waiting = new Set<(reason: unknown) => void>();
  let endedBy: unknown;
  let table = new Blob();

  async function read(start: number, end: number) {
    const bytes = new Uint8Array(await table.slice(start, end).arrayBuffer());
    return transfer(bytes, [bytes.buffer]);
  }

  function end(reason: unknown) {
    endedBy ??= reason;
    worker.terminate();
    for (const reject of waiting) reject(endedBy);
    waiting.clear();
  }

  // A worker that a policy forbids says so only by this event.
  worker.addEventListener("error", (event) => end(cannotStart(event.message)));
  const started = remote
    .start(
      proxy((progress) => endedBy || onProgress(progress)),
      proxy(read),
    )
    .catch((cause) => end(cannotStart(cause)));

  const engine = remoteEngine(
    (method, values) =>
      new Promise((resolve, reject) => {
        if (endedBy) return reject(endedBy);
        waiting.add(reject);
        started
          .then(async (): Promise<Answer<unknown>> => remote.call(method, values))
          .then(valueIn)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
  );

  return {
    ...engine,
    setInput(input) {
      table = input instanceof Blob ? input : new Blob();
      return engine.setInput(input);
    },
    end: () => end(new DOMException("The work was cancelled.", "AbortError")),
  };
}
