import * as Plot from "@observablehq/plot";
import type { LargeSamplePlots } from "../../wasm/api/results.ts";
import { formatCount, pPhrase } from "../../wasm/words/format.ts";
import { type Canvas, referenceStyle, seriesStyle } from "./canvas.ts";
import { backdrop, drawPlot } from "./draw_plot.ts";
import { countAxis, logTicks, numberTick } from "./labels.ts";

/** A logarithmic axis for p-values, with a line at alpha. The tiniest rest on its floor. */
function pAxis<Point extends { p: number }>(points: Point[], alpha: number, canvas: Canvas) {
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

interface GroupCountData {
  points: { groups: number; p: number }[];
  chosen: number;
  alpha: number;
}

/** The Hosmer–Lemeshow p-value against the number of groups asked for. */
export function groupCountPlot({ points, chosen, alpha }: GroupCountData, canvas: Canvas) {
  const { palette } = canvas;
  const axis = pAxis(points, alpha, canvas);
  const at = { x: "groups", y: axis.place };
  const own = points.filter(({ groups }) => groups === chosen);
  return drawPlot(canvas, {
    marginLeft: axis.marginLeft,
    x: { label: "Number of groups", inset: 10, tickFormat: (tick) => (tick % 1 ? "" : `${tick}`) },
    y: axis.scale,
    legend: [...own.map(() => ({ label: "This report", dot: palette.text })), axis.legend],
    marks: [
      axis.marks,
      Plot.line(points, { ...at, stroke: palette.accent, strokeWidth: 1 }),
      Plot.dot(points, { className: "points", ...at, r: 2.5, fill: palette.accent }),
      Plot.dot(own, { className: "chosen", ...at, r: 4.5, fill: palette.text }),
    ],
    tips: points.map((point) => axis.tip(point, point.groups, `${point.groups} groups`)),
  });
}

type Point = LargeSamplePlots["pAgainstN0"][number];

interface N0Data {
  points: Point[];
  own: Point;
  alpha: number;
}

/** The large-sample p-value against n0, which sets the tolerance. */
export function n0Plot({ points, own, alpha }: N0Data, canvas: Canvas): SVGSVGElement {
  const all = [own, ...points];
  const axis = pAxis(all, alpha, canvas);
  const at = { x: "n0", y: axis.place };
  return drawPlot(canvas, {
    marginLeft: axis.marginLeft,
    x: { ...countAxis(all.map(({ n0 }) => n0)), label: "n0 (larger is stricter)" },
    y: axis.scale,
    legend: [{ label: "This report", dot: canvas.palette.text }, axis.legend],
    marks: [
      axis.marks,
      Plot.line(points, { className: "curve", ...at, ...seriesStyle(0, canvas.palette) }),
      Plot.dot([own], { className: "chosen", ...at, r: 4, fill: canvas.palette.text }),
    ],
    tips: all.map((point) => axis.tip(point, point.n0, `n0 = ${formatCount(point.n0)}`)),
  });
}

interface ClassicPData {
  lines: LargeSamplePlots["pAgainstClassic"];
  /** These data's two p-values. */
  own?: { classic: number; p: number };
  alpha: number;
}

/** The large-sample p-value against the classic one, for several N. */
export function classicPPlot({ lines, own, alpha }: ClassicPData, canvas: Canvas): SVGSVGElement {
  const { palette } = canvas;
  const at = { x: "classic", y: "p" };
  const series = [...lines.filter((line) => line.own), ...lines.filter((line) => !line.own)].map(
    (line, index) => ({
      points: line.points,
      label: `N = ${formatCount(line.n)}${line.own ? " (these data)" : ""}`,
      line: { ...seriesStyle(index, palette), strokeWidth: line.own ? 2.5 : 1.25 },
    }),
  );
  return drawPlot(canvas, {
    x: { label: "Classic p-value", domain: [0, 1] },
    y: { label: "Large-sample p-value", domain: [0, 1] },
    legend: [...series, { label: `p = ${alpha}`, line: referenceStyle(palette) }],
    marks: [
      backdrop(canvas),
      Plot.ruleY([alpha], { className: "alpha", ...referenceStyle(palette) }),
      series.map(({ points, line }) => Plot.line(points, { className: "curve", ...at, ...line })),
      Plot.dot(own ? [own] : [], { className: "chosen", ...at, r: 4, fill: palette.text }),
    ],
    tips: series.flatMap(({ points, label }) =>
      points.map(({ classic, p }) => ({
        x: classic,
        y: p,
        lines: [label, `Classic ${pPhrase(classic, alpha)}`, `Large-sample ${pPhrase(p, alpha)}`],
      })),
    ),
  });
}
