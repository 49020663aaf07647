import { type CalibrationData, calibrationLegend } from "./calibration_data.ts";
import { calibrationPlot } from "./calibration_plot.ts";
import type { Canvas } from "./canvas.ts";
import { textWidth, wrapped } from "./labels.ts";
import { drawLegend } from "./legend.ts";
import { lowered, svgElement, titleElement } from "./svg_element.ts";

interface PaperPanel {
  title: string;
  /** Names and values, written beneath it. */
  statistics: [string, string][];
  data: CalibrationData;
}

export interface PaperData {
  panels: PaperPanel[];
  /** How many stand side by side, where there is room. */
  columns: number;
}

const narrowest = 250;
const lineHeight = 15;
/** Where a plot's square starts. */
const indent = 60;

/** The widest that a panel is drawn, by the number of columns. */
const widest = [460, 360, 280];

function words(text: string, attributes: Record<string, string | number>, document: Document) {
  return svgElement(document, "text", { "text-anchor": "start", ...attributes }, text);
}

function drawPanel(
  { statistics, data }: PaperPanel,
  title: string[],
  titleHeight: number,
  canvas: Canvas,
) {
  const { document, palette } = canvas;
  const plot = calibrationPlot({ ...data, panel: true }, canvas);
  const bottom = titleHeight + Number(plot.getAttribute("height"));
  const tab = indent + 8 + 0.85 * Math.max(0, ...statistics.map(([name]) => textWidth(name)));
  const table = svgElement(document, "g", { "data-mark": "measures", "font-size": 11 });
  statistics.forEach(([name, value], index) => {
    const y = bottom + (index + 1) * lineHeight;
    table.append(
      words(name, { x: indent, y, fill: palette.muted }, document),
      words(value, { x: tab, y }, document),
    );
  });
  const heading = titleElement(document, title, 4, 20);
  heading.setAttribute("text-anchor", "start");
  const element = svgElement(document, "g", { "data-mark": "panel" });
  element.append(heading, lowered(plot, titleHeight, document), table);
  return { element, height: bottom + statistics.length * lineHeight + 12 };
}

/** Calibration plots on the same axes as one picture, with one legend. */
export function paperPlot({ panels, columns: wanted }: PaperData, given: Canvas): SVGSVGElement {
  const { document, palette } = given;
  const columns = Math.max(1, Math.min(wanted, Math.floor(given.width / narrowest)));
  const cell = Math.floor(Math.min(given.width / columns, widest[columns - 1] ?? narrowest));
  const width = cell * columns;
  const keys = new Map(
    panels.flatMap(({ data }) => calibrationLegend(data, palette)).map((key) => [key.label, key]),
  );
  const legend = drawLegend([...keys.values()], 4, { ...given, width });
  const titles = panels.map(({ title }) => wrapped(title, 0.85 * cell));
  const titleHeight = 7 + lineHeight * Math.max(1, ...titles.map(({ length }) => length));
  const drawn = panels.map((panel, at) =>
    drawPanel(panel, titles[at] ?? [], titleHeight, { ...given, width: cell, hover: false }),
  );
  const rowHeight = Math.max(0, ...drawn.map(({ height }) => height));
  drawn.forEach(({ element }, index) => {
    const x = (index % columns) * cell;
    const y = legend.height + Math.floor(index / columns) * rowHeight;
    element.setAttribute("transform", `translate(${x},${y})`);
  });
  const height = legend.height + Math.ceil(panels.length / columns) * rowHeight;
  const svg = svgElement(document, "svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    fill: "currentColor",
    "font-size": 12,
    "text-anchor": "middle",
  });
  svg.append(legend.element, ...drawn.map(({ element }) => element));
  return svg as SVGSVGElement;
}
