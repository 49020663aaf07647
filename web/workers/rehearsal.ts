import type { Report } from "../../wasm/api/report.ts";
import { createEngine } from "../../wasm/engine/session.ts";
import { Random } from "../examples/random.ts";

const rows = 40_000;
const predictors = ["a", "b", "c", "d", "e", "f"];

/**
 * Analyses a made-up table and forgets it. A browser compiles WebAssembly as it runs, and optimises
 * only what has run for a while, so the reader's own file then meets the fast code.
 */
export async function rehearse(): Promise<Report[]> {
  const random = new Random(1);
  const lines = [`y,p,${predictors}`];
  while (lines.length <= rows) {
    const values = predictors.map(() => Math.round(1e4 * (random.uniform() - 0.5)) / 1e4);
    const p = 0.3 + (values[0] ?? 0) / 2 + random.uniform() / 10;
    lines.push(`${random.bernoulli(p)},${p},${values}`);
  }
  const engine = await createEngine();
  await engine.setInput(new Blob([lines.join("\n")]));
  await engine.preview({});
  const supplied = { outcome: "y", prob: "p", sample: "external" } as const;
  return [
    await engine.analyze({ formula: `y ~ ${predictors.join(" + ")}` }),
    await engine.analyze(supplied),
    await engine.analyze({ ...supplied, groups: 12 }),
    await engine.analyze({ ...supplied, groups: 15 }),
  ];
}
