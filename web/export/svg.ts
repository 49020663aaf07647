import type { Figure } from "../document/figure.ts";
import { drawPlotOf, figureWidths } from "../html/figure_view.ts";
import { type Canvas, paperPalette } from "../plots/canvas.ts";
import { wrapped } from "../plots/labels.ts";
import { lowered, svgElement, titleElement } from "../plots/svg_element.ts";
import { markupOf } from "./markup.ts";

interface SvgOptions {
  title: string;
  width: number;
  /** Whether the title is written above the plot, which otherwise would not say what it is of. */
  headed?: boolean;
}

function addHeading(svg: SVGSVGElement, lines: string[], document: Document) {
  const headingHeight = 5 + 15 * lines.length;
  const plot = lowered(svg, headingHeight, document);
  svg.append(titleElement(document, lines, "50%", 17), plot);
  const height = Number(svg.getAttribute("height")) + headingHeight;
  svg.setAttribute("height", String(height));
  svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${height}`);
}

/** A plot as a file that needs no style sheet: dark on white, in a font that journals accept. */
export function svgFile(
  plot: (canvas: Canvas) => SVGSVGElement,
  { title, width, headed }: SvgOptions,
  document: Document,
): string {
  const svg = plot({ document, width, palette: paperPalette, hover: false });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-family", "Helvetica, Arial, sans-serif");
  svg.setAttribute("color", paperPalette.text);
  if (headed) addHeading(svg, wrapped(title, 0.85 * width), document);
  const paper = { width: "100%", height: "100%", fill: paperPalette.background };
  svg.prepend(svgElement(document, "title", {}, title), svgElement(document, "rect", paper));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${markupOf(svg)}\n`;
}

export function figureSvg(figure: Figure, document: Document): string {
  const { title, size } = figure;
  return svgFile(
    (canvas) => drawPlotOf(figure, canvas),
    { title, width: figureWidths[size], headed: size === "small" },
    document,
  );
}
