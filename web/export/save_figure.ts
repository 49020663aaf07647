import type { Figure } from "../document/figure.ts";
import { fileNameFor, saveFile, saveText } from "./save_file.ts";
import { figureSvg } from "./svg.ts";

/** Four pixels for each of the screen's: 384 to the inch, above the 300 that journals ask for. */
const scale = 4;
/** Browsers refuse a canvas with a longer side. */
const longestSide = 16_000;

async function pngOf(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode().catch(() => {
    throw new Error("This page's policy does not allow making a PNG. Save the SVG instead.");
  });
  const factor = Math.min(scale, longestSide / image.height);
  const canvas = new OffscreenCanvas(
    Math.round(factor * image.width),
    Math.round(factor * image.height),
  );
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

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
