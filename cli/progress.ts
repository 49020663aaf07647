import type { Progress } from "../wasm/engine/engine.ts";

const quietMilliseconds = 1000;
const redrawMilliseconds = 200;
const eraseLine = "\r\x1b[K";

let nextDraw = quietMilliseconds;
let isShown = false;

/** Long work says how far it is, but only to a terminal. */
export function showProgress({ stage, fraction }: Progress) {
  if (performance.now() < nextDraw || !process.stderr.isTTY) return;
  nextDraw = performance.now() + redrawMilliseconds;
  isShown = true;
  process.stderr.write(`${eraseLine}${stage} ${Math.floor(100 * fraction)} %`);
}

export function clearProgress() {
  if (isShown) process.stderr.write(eraseLine);
}
