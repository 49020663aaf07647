import * as Plot from "@observablehq/plot";
import type { LargeSamplePlots } from "../../wasm/api/results.ts";
import { formatCount, pPhrase } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { backdrop, drawPlot } from "./draw_plot.ts";
import { referenceStyle, seriesStyle } from "./series.ts";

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
