import type { Figure } from "../document/figure.ts";
import { figureSvg } from "./svg.ts";

/** Hands a file made in this page to the browser's downloads. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  // The browser may still be asking where to put it.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

const mediaTypes: Record<string, string> = {
  csv: "text/csv",
  html: "text/html",
  json: "application/json",
  svg: "image/svg+xml",
};

export function saveText(name: string, text: string): void {
  const ending = name.slice(name.lastIndexOf(".") + 1);
  // Without the mark, Excel reads a CSV file in the system's old encoding.
  const mark = ending === "csv" ? "\ufeff" : "";
  saveFile(name, new Blob([mark, text], { type: mediaTypes[ending] }));
}

/** "ward 3.csv.gz" and "roc.svg" give "ward-3-roc.svg". */
export function fileNameFor(dataName: string | undefined, ending: string): string {
  const stem = (dataName ?? "").replace(/(\.\w{1,4})?(\.gz)?$/i, "");
  const safe = (text: string) => text.replace(/[^\p{L}\p{N}_.]+/gu, "-").replace(/^[-.]+|-+$/g, "");
  return `${[...safe(stem)].slice(0, 60).join("") || "lackfit"}-${safe(ending)}`;
}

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
