import { html, nothing } from "lit";
import type { Figure } from "../document/figure.ts";
import type { Canvas } from "../plots/canvas.ts";
import { plots } from "../plots/plots.ts";

/** In pixels, in a saved file. In the page a plot is as wide as its place. */
export const figureWidths = { small: 280, medium: 400, large: 560, wide: 840 };

export const drawPlotOf = ({ plot, data }: Figure, canvas: Canvas): SVGSVGElement =>
  plots[plot](data as never, canvas);

/** A `bare` one has no table of numbers after it. */
export function drawFigure(figure: Figure, canvas: Canvas, bare = false): SVGSVGElement {
  const svg = drawPlotOf(figure, canvas);
  svg.setAttribute("role", "img");
  const numbers = bare ? "" : ". Its numbers follow as a table.";
  svg.setAttribute("aria-label", figure.title + numbers);
  return svg;
}

export function figureView({ name, title, caption, size }: Figure, plot: unknown, tools: unknown) {
  // Among small panels, the title is a name to look for, so it stands above.
  const parts =
    size === "small"
      ? html`<figcaption class="small"><b>${title}</b> ${caption ?? nothing}</figcaption>${plot}`
      : html`${plot}<figcaption class="small"><b>${title}.</b> ${caption ?? nothing}</figcaption>`;
  return html`<div class="figure" data-size=${size} data-figure=${name}>
    <figure>${parts}</figure>
    ${tools}
  </div>`;
}
