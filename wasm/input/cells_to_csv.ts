import type { Chunks } from "./byte_source.ts";

/** A sheet's cells, whose headings and numbers are found as a text's are. */
export interface Grid {
  rows: number;
  row(index: number): unknown[];
}

const chunkLetters = 1 << 18;

function numberText(value: number, decimal: string): string {
  // A fourth decimal keeps 1.234 from ever being taken for a thousand.
  const text = String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
  return decimal === "," ? `"${text.replace(".", ",")}"` : text;
}

function cellText(cell: unknown, decimal: string): string {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "number") return numberText(cell, decimal);
  const text = cell instanceof Date ? (cell.toJSON() ?? "") : String(cell).normalize();
  // One line a row, so that a message's line is the sheet's row.
  return `"${text.replace(/\r\n|[\r\n]/g, " ").replaceAll('"', '""')}"`;
}

function lineOf(grid: Grid, index: number, decimal: string): string {
  const cells = grid.row(index).map((cell) => cellText(cell, decimal));
  return `${cells.join(",")}\n`;
}

export async function* csvChunks(grid: Grid, decimal = "."): Chunks {
  const encoder = new TextEncoder();
  let text = "";
  for (let index = 0; index < grid.rows; index += 1) {
    text += lineOf(grid, index, decimal);
    if (text.length < chunkLetters && index + 1 < grid.rows) continue;
    yield encoder.encode(text);
    text = "";
  }
}

/** From a hundred rows, evenly spaced. */
export function estimatedBytes(grid: Grid): number {
  const count = Math.min(grid.rows, 100);
  let letters = 0;
  for (let at = 0; at < count; at += 1) {
    letters += lineOf(grid, Math.floor((at * grid.rows) / count), ".").length;
  }
  return count > 0 ? Math.ceil((letters / count) * grid.rows) : 0;
}
