import type { Figure } from "../document/figure.ts";
import { pngOf } from "../export/png.ts";
import { fileNameFor, saveFile, saveText } from "../export/save_file.ts";
import { figureSvg } from "../export/svg.ts";

export const figureFormats = ["SVG", "PNG"] as const;

export async function saveFigure(
  figure: Figure,
  format: (typeof figureFormats)[number],
  dataName?: string,
) {
  const name = fileNameFor(dataName, `${figure.name}.${format.toLowerCase()}`);
  const svg = figureSvg(figure, document);
  if (format === "SVG") saveText(name, svg);
  else saveFile(name, await pngOf(svg));
}
