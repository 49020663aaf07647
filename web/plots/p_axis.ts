import * as Plot from "@observablehq/plot";
import { pPhrase } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { backdrop } from "./draw_plot.ts";
import { logTicks, numberTick } from "./labels.ts";
import { referenceStyle } from "./series.ts";

/** A logarithmic axis for p-values, with a line at alpha. The tiniest rest on its floor. */
export function pAxis<Point extends { p: number }>(points: Point[], alpha: number, canvas: Canvas) {
  const least = Math.min(...points.map(({ p }) => p));
  const wanted = Math.min(alpha / 2, Math.max(least, 1e-4));
  const floor = Number(`1e${Math.floor(Math.log10(wanted))}`);
  const ticks = logTicks(floor, 1, 7);
  const line = referenceStyle(canvas.palette);
  const scale: Plot.ScaleOptions = {
    type: "log",
    domain: [floor, 1],
    label: "p-value",
    labelOffset: 68,
    ticks,
    tickFormat: (tick: number) => (tick === floor && least < floor ? "≤ " : "") + numberTick(tick),
  };
  const place = ({ p }: Point) => Math.max(p, floor);
  const tip = (point: Point, x: number, name: string) => ({
    x,
    y: place(point),
    lines: [name, pPhrase(point.p, alpha)],
  });
  return {
    scale,
    marginLeft: 72,
    place,
    tip,
    marks: [backdrop(canvas, ticks), Plot.ruleY([alpha], { className: "alpha", ...line })],
    legend: { label: `p = ${alpha}`, line },
  };
}
