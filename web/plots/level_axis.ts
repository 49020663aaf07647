import type * as Plot from "@observablehq/plot";
import { wrapped } from "./labels.ts";

/** Levels stand at 0, 1, 2 …, and as many are named as there is room for, `named` among them. */
export function levelAxis(levels: string[], width: number, named = 0): Plot.ScaleOptions {
  const stride = Math.ceil(levels.length / (width / 40));
  const lines = levels.map((level) => wrapped(level, (stride * width) / levels.length - 6, 4));
  return {
    labelOffset: 26 + 12 * lines.reduce((most, { length }) => Math.max(most, length), 1),
    domain: [-0.5, levels.length - 0.5],
    ticks: levels.map((_, index) => index).filter((index) => (index - named) % stride === 0),
    tickFormat: (index: number) => lines[index]?.join("\n") ?? "",
  };
}
