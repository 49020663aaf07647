import * as Plot from "@observablehq/plot";
import type { Incidence } from "../../wasm/api/report.ts";
import { formatRisk } from "../../wasm/words/digits.ts";
import { formatCount } from "../../wasm/words/format.ts";
import { type Canvas, seriesStyle } from "./canvas.ts";
import { backdrop, drawPlot } from "./draw_plot.ts";
import { numberTick, percentTick } from "./labels.ts";
import { stopsOf } from "./points.ts";

export interface IncidenceData extends Incidence {
  /** One for each band. */
  names: string[];
  unit?: string;
}

const lineHeight = 16;

/** The observed risk over time in each band of predicted risk, with the numbers at risk beneath. */
export function incidencePlot(data: IncidenceData, canvas: Canvas): SVGSVGElement {
  const { times, bands, names, unit } = data;
  const { palette } = canvas;
  const horizon = times.at(-1) ?? 1;
  const stops = stopsOf(data);
  const top = Math.max(1e-6, ...bands.flatMap(({ risks, predicted }) => [...risks, predicted]));
  const beneath = (row: number) => ({ frameAnchor: "bottom", dy: 62 + lineHeight * row }) as const;
  return drawPlot(canvas, {
    innerHeight: Math.round(Math.min(0.55 * canvas.width, 260)),
    beneath: 8 + lineHeight * (bands.length + 1),
    x: {
      label: unit ? `Time (${unit})` : "Time",
      domain: [0, horizon],
      ticks: stops.map((at) => times[at] ?? 0),
      tickFormat: (time: number) => numberTick(Number(time.toPrecision(4))),
      insetRight: 12,
    },
    y: { label: "Observed risk (%)", domain: [0, 1.05 * top], tickFormat: percentTick },
    legend: [
      ...names.map((label, index) => ({ label, line: seriesStyle(index, palette) })),
      { label: "Mean prediction", dot: palette.muted },
    ],
    marks: [
      backdrop(canvas),
      Plot.text(["Numbers at risk"], {
        ...beneath(0),
        frameAnchor: "bottom-left",
        fill: palette.muted,
      }),
      bands.map(({ risks, predicted, atRisk }, index) => {
        const style = seriesStyle(index, palette);
        return [
          Plot.line(risks, {
            className: "curve",
            x: (_, at) => times[at],
            y: (risk) => risk,
            ...style,
          }),
          Plot.dot([predicted], { x: horizon, y: (risk) => risk, r: 4, dx: 7, fill: style.stroke }),
          Plot.text(stops, {
            className: "at-risk",
            x: (at) => times[at],
            text: (at) => formatCount(atRisk[at] ?? 0),
            ...beneath(index + 1),
            fill: style.stroke,
          }),
        ];
      }),
    ],
    tips: bands.flatMap(({ risks, atRisk }, index) =>
      risks.map((y, at) => ({
        x: times[at] ?? 0,
        y,
        lines: [
          names[index] ?? "",
          `Observed: ${formatRisk(y)}`,
          `At risk: ${formatCount(atRisk[at] ?? 0)}`,
        ],
      })),
    ),
  });
}
