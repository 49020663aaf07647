import * as Plot from "@observablehq/plot";
import { runnerImport } from "vite";
import { write } from "../../scripts/files.js";
import { fromRoot } from "../../scripts/programs.js";

export const load = async (file) => (await runnerImport(fromRoot(file))).module;
const { emptyDocument } = await load("web/export/headless.ts");
const { svgFile } = await load("web/export/svg.ts");
const { backdrop, drawPlot } = await load("web/plots/draw_plot.ts");
const { referenceStyle, seriesStyle } = await load("web/plots/canvas.ts");

export const whole = (count) => count.toLocaleString("en-US");

/** A rate and its Monte Carlo error, in per cent. */
export const percent = (rate, error) => `${(100 * rate).toFixed(1)} ±${(100 * error).toFixed(1)}`;

export const rejections = (test) => percent(test.rejectionRate, test.rejectionError);

export function table(headings, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(headings), line(headings.map(() => "---")), ...rows.map(line)].join("\n");
}

/** Saves lines of [x, y] points as an SVG, and returns the Markdown that shows it. */
export function linePlot(name, title, { x, y, reference, lines }) {
  const draw = (canvas) => {
    const styles = lines.map((_, index) => seriesStyle(index, canvas.palette));
    return drawPlot(canvas, {
      x,
      y,
      legend: lines.map(({ label }, index) => ({ label, line: styles[index] })),
      marks: [
        backdrop(canvas),
        Plot.ruleY([reference], referenceStyle(canvas.palette)),
        lines.map(({ points }, index) => [
          Plot.line(points, styles[index]),
          Plot.dot(points, { r: 2.5, fill: styles[index].stroke }),
        ]),
      ],
    });
  };
  write(`docs/images/${name}.svg`, svgFile(draw, { title, width: 420 }, emptyDocument()));
  return `![${title}](images/${name}.svg)`;
}
