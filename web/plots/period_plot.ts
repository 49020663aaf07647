import * as Plot from "@observablehq/plot";
import { type Canvas, referenceStyle } from "./canvas.ts";
import { backdrop, drawPlot, innerWidth } from "./draw_plot.ts";
import { percentTick, textWidth } from "./labels.ts";
import type { LegendItem } from "./legend.ts";

export interface PeriodData {
  /** Each period's figure, if it is known, and the same in words. */
  points: { label: string; value?: number; lower?: number; upper?: number; text: string }[];
  title: string;
  /** The ends are each point's interval, a band that should hold it, or absent on a running line. */
  style: "intervals" | "band" | "line";
  reference?: number;
  /** The period at which a break begins, or which is off alone. */
  marked?: { label: string; isBreak: boolean };
}

/** One figure over the periods, in their order. */
export function periodPlot(data: PeriodData, canvas: Canvas): SVGSVGElement {
  const { points, title, style, reference, marked } = data;
  const { palette } = canvas;
  const width = innerWidth(canvas);
  const known = points.flatMap(({ value, ...point }, x) =>
    value === undefined ? [] : { ...point, x, value },
  );
  const at = points.findIndex(({ label }) => label === marked?.label);
  const colour = ({ x, value, lower = value, upper = value }: (typeof known)[number]) =>
    (marked?.isBreak ? x >= at : x === at) || value < lower || value > upper
      ? palette["series-2"]
      : palette.text;
  const values = [...known.map(({ value }) => value), reference ?? 0];
  // A period of a few rows must not flatten the rest.
  const top = Math.min(
    style === "intervals" ? 1.5 * Math.max(...values) : Infinity,
    Math.max(...values, ...known.map(({ upper = 0 }) => upper)),
  );
  const widest = Math.max(...points.map(({ label }) => textWidth(label)));
  const stride = Math.ceil((points.length * (widest + 14)) / width);
  const ends = { y1: "lower", y2: ({ upper = 0 }) => Math.min(upper, top) };
  const hasEnds = known.filter(({ upper }) => upper !== undefined);
  const keys: LegendItem[] =
    style === "band"
      ? [
          { label: "Observed", dot: palette.text },
          { label: "What the economy allows", band: palette.accent },
        ]
      : [{ label: "As predicted", line: referenceStyle(palette) }];
  if (marked) {
    const label = marked.isBreak ? `Since ${marked.label}` : marked.label;
    keys.push({ label, dot: palette["series-2"] });
  }
  return drawPlot(canvas, {
    innerHeight: Math.round(Math.min(0.6 * width, 230)),
    x: {
      label: null,
      domain: [-0.5, points.length - 0.5],
      ticks: points.map((_, x) => x).filter((x) => (x - Math.max(at, 0)) % stride === 0),
      tickFormat: (x: number) => points[x]?.label ?? "",
    },
    y: {
      label: title,
      domain: [Math.min(0, ...values), 1.04 * top || 1],
      ...(style === "band" && { tickFormat: percentTick }),
    },
    legend: keys,
    marks: [
      backdrop(canvas),
      style === "band"
        ? Plot.rect(hasEnds, {
            className: "band",
            x1: ({ x }) => x - 0.4,
            x2: ({ x }) => x + 0.4,
            ...ends,
            fill: palette.accent,
            fillOpacity: 0.2,
          })
        : Plot.ruleX(hasEnds, {
            className: "intervals",
            x: "x",
            ...ends,
            stroke: colour,
            strokeOpacity: 0.6,
          }),
      Plot.ruleY(reference === undefined ? [] : [reference], referenceStyle(palette)),
      Plot.ruleX(marked?.isBreak ? [at - 0.5] : [], {
        className: "break",
        stroke: palette["series-2"],
      }),
      Plot.line(style === "line" ? known : [], {
        x: "x",
        y: "value",
        stroke: palette.accent,
        strokeWidth: 2,
      }),
      Plot.dot(known, {
        className: "points",
        x: "x",
        y: "value",
        r: style === "line" ? 2 : 3,
        fill: colour,
      }),
    ],
    tips: known.map(({ x, value, label, text }) => ({ x, y: value, lines: [label, text] })),
  });
}
