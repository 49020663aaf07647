// Browsers compile a function well only after it has run a while, and a call under way stays slow.
// So the first large table would run mostly on the quick, poor code, unless another went before it.

import type { Options } from "../../wasm/api/options.ts";
import { createEngine } from "../../wasm/engine/session.ts";

const rows = 30_000;
const pieces: Options[] = [
  { outcome: "y", prob: "p", sample: "external" },
  { formula: "y ~ a + b + c" },
];

function madeUpTable(): string {
  const lines = Array.from({ length: rows }, (_, row) => {
    const [draw = 0, ...x] = [2, 3, 5, 7].map((prime) => (row * Math.sqrt(prime)) % 1);
    const risk = 1 / (1 + Math.exp(x.reduce((sum, one) => sum + one, -1)));
    return `${Number(draw < risk)},${risk},${x.map((one) => one.toFixed(4))}`;
  });
  return `y,p,a,b,c\n${lines.join("\n")}`;
}

/** Analyses a made-up table in an engine of its own, a piece at a time, while `isIdle`. */
export async function rehearse(isIdle: () => boolean): Promise<void> {
  const engine = await createEngine();
  await engine.setInput(madeUpTable());
  for (const options of pieces) {
    await new Promise((resume) => setTimeout(resume));
    if (!isIdle()) return;
    await engine.analyze(options);
  }
}
