/** Lines that stand together. Blocks are set apart by an empty line. */
export type Block = string[];

const pageWidth = 100;

export const isTooWide = (block: Block) => block.some((line) => widthOf(line) > pageWidth);

/** Columns taken on a terminal: none for a combining mark, two for an East Asian character. */
function widthOf(text: string): number {
  const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
  return text.replace(/[\u0300-\u036f]/g, "").replace(wide, "..").length;
}

export function wrapped(text: string, indent = "", firstIndent = indent): Block {
  const [first, ...words] = text.split(" ");
  const lines: string[] = [];
  let line = firstIndent + first;
  for (const word of words) {
    if (widthOf(line) + 1 + widthOf(word) > pageWidth) {
      lines.push(line);
      line = indent + word;
    } else {
      line += ` ${word}`;
    }
  }
  return [...lines, line];
}

/**
 * A table whose `numeric` columns are set right. A column with nothing below
 * its heading is left out, and so is a table with no rows.
 */
export function table(headings: string[], rows: string[][], numeric: boolean[]): Block {
  if (rows.length === 0) return [];
  const columns = headings
    .map((heading, at) => {
      const width = rows.reduce((most, row) => Math.max(most, widthOf(row[at] ?? "")), 0);
      return { at, isEmpty: width === 0, width: Math.max(width, widthOf(heading)) };
    })
    .filter(({ isEmpty }) => !isEmpty);
  return [headings, ...rows].map((row) => {
    const cells = columns.map(({ at, width }) => {
      const cell = row[at] ?? "";
      const padding = " ".repeat(width - widthOf(cell));
      return numeric[at] ? padding + cell : cell + padding;
    });
    return `  ${cells.join("  ")}`.trimEnd();
  });
}

export function joinBlocks(blocks: Block[]): string {
  const texts = blocks.filter((block) => block.length > 0).map((block) => block.join("\n"));
  return `${texts.join("\n\n").replaceAll("\u00a0", " ")}\n`;
}
